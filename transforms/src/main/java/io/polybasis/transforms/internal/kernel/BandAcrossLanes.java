package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Kernels.LEAF;

import io.polybasis.transforms.internal.work.Scratch;

/** The plain {@link Kernels#addBand}, on {@link LaneRows} with a lane for each leaf. */
final class BandAcrossLanes {
  /**
   * The outputs in hand at once have this many entries: with x and h, they fill the first cache.
   */
  private static final int ENTRIES_IN_CACHE = 2048;

  /** Where the rows of x and of h start, after those of y. */
  private static final int X = LEAF;

  private static final int H = X + 2 * LEAF;

  private BandAcrossLanes() {}

  /** For at most a row's length of leaves in all. */
  static void add(
      Symbols symbols, int[] shifts, double[] x, double[] y, int stride, int from, int to) {
    int problems = shifts.length;
    int lanes = problems * (to - from) / LEAF;
    try (Scratch scratch = Scratch.open()) {
      double[][] rows = scratch.rows(H + 3 * LEAF);
      LaneRows.load(leaves(x, from, LEAF, problems, stride), LEAF, lanes, rows, X);
      int leaves = lanes / problems;
      for (int p = 0; p < problems; p++) {
        shiftIn(rows, X, X + LEAF, p * leaves, leaves, x, p * stride + to);
      }
      // The problem with the lesser shift gets h, and the other the same rows from the second on.
      int lesser = shifts[0] <= shifts[problems - 1] ? 0 : 1;
      Slices h = leaves(symbols.h, shifts[lesser] + 2 * from, 2 * LEAF, problems, 0);
      LaneRows.load(h, lesser, 2 * LEAF, leaves, rows, H);
      shiftIn(rows, H, H + 2 * LEAF, lesser * leaves, leaves, symbols.h, shifts[lesser] + 2 * to);
      for (int k = H; problems == 2 && k + 1 < H + 3 * LEAF; k++) {
        System.arraycopy(rows[k + 1], lesser * leaves, rows[k], (1 - lesser) * leaves, leaves);
      }
      LaneRows.clear(rows, 0, LEAF, lanes);
      int height = Math.min(LEAF, Integer.highestOneBit(ENTRIES_IN_CACHE / lanes));
      for (int top = 0; top < LEAF; top += height) {
        for (int j = 2 * LEAF - 1; j >= top; j -= 3) {
          addThree(symbols, rows, top, Math.min(top + height, j + 1), j, lanes);
        }
      }
      LaneRows.unload(rows, LEAF, lanes, leaves(y, from, LEAF, problems, stride), 0, true);
    }
  }

  /**
   * A leaf's neighbour is the next lane, so its rows are shifted copies, with one new entry each.
   */
  private static void shiftIn(
      double[][] rows, int from, int to, int lane, int count, double[] last, int at) {
    for (int k = 0; k < LEAF; k++) {
      System.arraycopy(rows[from + k], lane + 1, rows[to + k], lane, count - 1);
      rows[to + k][lane + count - 1] = last[at + k];
    }
  }

  private static Slices leaves(double[] array, int from, int step, int problems, int apart) {
    Slices leaves = new Slices(array);
    return problems == 1 ? leaves.aim(from, step) : leaves.aimAtPairs(from, step, apart);
  }

  /** Some rows' terms in column j and the two before. With a fourth, C2 leaves the loop scalar. */
  private static void addThree(
      Symbols symbols, double[][] rows, int from, int to, int j, int lanes) {
    // Columns left of the diagonal meet zeros of t, and any finite row will do for them.
    double[] x0 = rows[X + j];
    double[] x1 = rows[X + Math.max(j - 1, 0)];
    double[] x2 = rows[X + Math.max(j - 2, 0)];
    double[] h0 = rows[H + from + j - 1];
    double[] h1 = rows[H + from + j - 2];
    double[] t = symbols.t;
    int diagonal = symbols.diagonal() - j;
    for (int i = from; i < to; i++) {
      double[] h2 = h1;
      h1 = h0;
      h0 = rows[H + i + j];
      double t0 = t[diagonal + i];
      double t1 = t[diagonal + i + 1];
      double t2 = t[diagonal + i + 2];
      double[] y = rows[i];
      for (int c = 0; c < lanes; c++) {
        y[c] += t0 * h0[c] * x0[c] + t1 * h1[c] * x1[c] + t2 * h2[c] * x2[c];
      }
    }
  }
}
