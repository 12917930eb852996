package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Kernels.LEAF;
import static io.polybasis.transforms.internal.kernel.SmallMatrix.PANEL;

import io.polybasis.transforms.internal.work.Scratch;

/**
 * Plain kernels that run across many small problems at once. Entry k of every problem is copied
 * into row k, so that each step is one long loop at a single index, which C2 vectorises. All rows
 * come from one table, and so share their alignment.
 */
final class AcrossLanes {
  /** With fewer problems than this, the loops' set-up costs more than vectors gain. */
  static final int MIN_LANES = 32;

  /**
   * The band's rows in hand at once: with their rows of x and h, they fill the first-level cache.
   */
  private static final int ROWS_IN_CACHE = 4;

  private final double[][] rows;
  private final int lanes;

  private AcrossLanes(Scratch scratch, int rowCount, int lanes) {
    rows = scratch.rows(rowCount);
    this.lanes = lanes;
  }

  /** As {@link Kernels#addProducts}, for at most a row's length of vectors. */
  static void addProducts(SmallMatrix a, Slices in, Slices out, int count) {
    try (Scratch scratch = Scratch.open()) {
      int x = a.height;
      AcrossLanes work = new AcrossLanes(scratch, x + a.width, count);
      work.load(x, a.width, 0, count, in.array, in.offset, in.stride);
      work.multiply(a, x);
      work.unload(a.height, 0, count, out.array, out.offset, out.stride);
    }
  }

  /** As {@link Kernels#addMixtures}, for at most a row's length of vectors in all. */
  static void addMixtures(
      Mixtures a, int first, int count, Slices in, Slices out, int copies, int copyStride) {
    int x = PANEL;
    int weights = x + PANEL;
    int stacked = weights + 1;
    try (Scratch scratch = Scratch.open()) {
      AcrossLanes work = new AcrossLanes(scratch, stacked + a.terms.width, copies * count);
      double[][] rows = work.rows;
      for (int copy = 0; copy < copies; copy++) {
        work.load(
            x, PANEL, copy * count, count, in.array, in.offset + copy * copyStride, in.stride);
      }
      for (int m = 0; m < a.weights.length; m++) {
        for (int copy = 0; copy < copies; copy++) {
          System.arraycopy(a.weights[m], first, rows[weights], copy * count, count);
        }
        for (int k = a.starts[m]; k < a.starts[m + 1]; k++) {
          multiply(rows[weights], rows[x + k - a.starts[m]], rows[stacked + k], work.lanes);
        }
      }
      work.clear(stacked + a.starts[a.weights.length], stacked + a.terms.width);
      work.multiply(a.terms, stacked);
      for (int copy = 0; copy < copies; copy++) {
        work.unload(
            PANEL, copy * count, count, out.array, out.offset + copy * copyStride, out.stride);
      }
    }
  }

  /** The first rows become A times the rows from x on. Only A's nonzero entries cost anything. */
  private void multiply(SmallMatrix a, int x) {
    for (int i = 0; i < a.height; i++) {
      clear(i, i + 1);
      int start = a.start(i);

      int[] columns = a.nonzeros(i);
      for (int e = 0; e < columns.length; e += 4) {
        RowLoops.addFour(
            a.values[start + columns[e] * PANEL],
            rows[x + columns[e]],
            a.values[start + columns[e + 1] * PANEL],
            rows[x + columns[e + 1]],
            a.values[start + columns[e + 2] * PANEL],
            rows[x + columns[e + 2]],
            a.values[start + columns[e + 3] * PANEL],
            rows[x + columns[e + 3]],
            rows[i],
            lanes);
      }
    }
  }

  /** As {@link Kernels#addBand}, for at most a row's length of leaves in all. */
  static void addBand(
      Symbols symbols, int[] shifts, double[] x, double[] y, int stride, int from, int to) {
    double[] h = symbols.h;
    int leaves = (to - from) / LEAF;
    int xs = LEAF;
    int hs = xs + 2 * LEAF;
    try (Scratch scratch = Scratch.open()) {
      AcrossLanes work = new AcrossLanes(scratch, hs + 3 * LEAF, shifts.length * leaves);
      for (int p = 0; p < shifts.length; p++) {
        int lane = p * leaves;
        work.load(xs, LEAF, lane, leaves, x, p * stride + from, LEAF);
        work.load(hs, 2 * LEAF, lane, leaves, h, shifts[p] + 2 * from, 2 * LEAF);
        // A leaf's neighbour is the next lane, so the rest of the rows are shifted copies.
        for (int k = 0; k < LEAF; k++) {
          work.shift(xs + k, xs + LEAF + k, lane, leaves, x[p * stride + to + k]);
          work.shift(hs + k, hs + 2 * LEAF + k, lane, leaves, h[shifts[p] + 2 * to + k]);
        }
      }
      for (int row = 0; row < LEAF; row += ROWS_IN_CACHE) {
        work.multiplyBand(symbols.t, hs, xs, row);
      }
      for (int p = 0; p < shifts.length; p++) {
        work.unload(LEAF, p * leaves, leaves, y, p * stride + from, LEAF);
      }
    }
  }

  private void multiplyBand(double[] t, int h, int x, int row) {
    clear(row, row + ROWS_IN_CACHE);
    for (int j = 2 * LEAF - 1; j >= row; j -= 3) {
      // Columns left of the diagonal meet zeros of t, and any finite row will do for them.
      for (int i = row; i < Math.min(row + ROWS_IN_CACHE, j + 1); i++) {
        int at = t.length - Kernels.TILE - 1 + i - j;
        int j1 = Math.max(j - 1, 0);
        int j2 = Math.max(j - 2, 0);
        addThree(
            t[at],
            rows[h + i + j],
            rows[x + j],
            t[at + 1],
            rows[h + i + j1],
            rows[x + j1],
            t[at + 2],
            rows[h + i + j2],
            rows[x + j2],
            rows[i],
            lanes);
      }
    }
  }

  /**
   * As for {@link RowLoops#addFour}, the arguments stand apart. With a fourth term it stays scalar.
   */
  private static void addThree(
      double t0,
      double[] h0,
      double[] x0,
      double t1,
      double[] h1,
      double[] x1,
      double t2,
      double[] h2,
      double[] x2,
      double[] y,
      int count) {
    for (int c = 0; c < count; c++) {
      y[c] += t0 * h0[c] * x0[c] + t1 * h1[c] * x1[c] + t2 * h2[c] * x2[c];
    }
  }

  private static void multiply(double[] a, double[] b, double[] product, int count) {
    for (int c = 0; c < count; c++) {
      product[c] = a[c] * b[c];
    }
  }

  private void clear(int from, int to) {
    for (int i = from; i < to; i++) {
      Scratch.clear(rows[i], 0, lanes);
    }
  }

  private void shift(int row, int into, int lane, int count, double last) {
    System.arraycopy(rows[row], lane + 1, rows[into], lane, count - 1);
    rows[into][lane + count - 1] = last;
  }

  /**
   * rows[row + k][lane + v] = flat[at + v·step + k], four rows at a time for each cache line read.
   */
  private void load(int row, int length, int lane, int count, double[] flat, int at, int step) {
    for (int k = 0; k < length; k += 4) {
      int k1 = Math.min(k + 1, length - 1);
      int k2 = Math.min(k + 2, length - 1);
      int k3 = Math.min(k + 3, length - 1);
      double[] r0 = rows[row + k];
      double[] r1 = rows[row + k1];
      double[] r2 = rows[row + k2];
      double[] r3 = rows[row + k3];
      for (int v = lane, i = at; v < lane + count; v++, i += step) {
        r0[v] = flat[i + k];
        r1[v] = flat[i + k1];
        r2[v] = flat[i + k2];
        r3[v] = flat[i + k3];
      }
    }
  }

  /** The reverse for the first rows, a multiple of four, adding to the flat array. */
  private void unload(int length, int lane, int count, double[] flat, int at, int step) {
    for (int k = 0; k < length; k += 4) {
      double[] r0 = rows[k];
      double[] r1 = rows[k + 1];
      double[] r2 = rows[k + 2];
      double[] r3 = rows[k + 3];
      for (int v = lane, i = at + k; v < lane + count; v++, i += step) {
        flat[i] += r0[v];
        flat[i + 1] += r1[v];
        flat[i + 2] += r2[v];
        flat[i + 3] += r3[v];
      }
    }
  }
}
