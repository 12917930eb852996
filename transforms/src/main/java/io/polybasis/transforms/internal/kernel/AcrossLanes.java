package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Kernels.LEAF;

import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;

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
      int x = a.rows;
      AcrossLanes work = new AcrossLanes(scratch, x + a.columns, count);
      work.clear(0, a.rows);
      work.load(x, a.columns, 0, count, in.array, in.offset, in.stride);
      work.addProduct(a, x);
      work.unload(a.rows, 0, count, out.array, out.offset, out.stride);
    }
  }

  /** As {@link Kernels#addMixtures}, for at most a row's length of vectors in all. */
  static void addMixtures(
      Mixtures a, int first, int count, Slices in, Slices out, int copies, int copyStride) {
    int height = a.terms[0].height;
    int width = a.terms[0].values.length / height;
    int x = height;
    int scaled = x + width;
    int weights = scaled + width;
    try (Scratch scratch = Scratch.open()) {
      AcrossLanes work = new AcrossLanes(scratch, weights + 1, copies * count);
      double[][] rows = work.rows;
      work.clear(0, height);
      for (int copy = 0; copy < copies; copy++) {
        work.load(
            x, width, copy * count, count, in.array, in.offset + copy * copyStride, in.stride);
      }
      for (int m = a.terms.length - 1; m >= 0; m--) {
        for (int copy = 0; copy < copies; copy++) {
          System.arraycopy(a.weights[m], first, rows[weights], copy * count, count);
        }
        for (int k = 0; k < a.terms[m].columns; k++) {
          multiply(rows[weights], rows[x + k], rows[scaled + k], work.lanes);
        }
        work.addProduct(a.terms[m], scaled);
      }
      for (int copy = 0; copy < copies; copy++) {
        work.unload(
            height, copy * count, count, out.array, out.offset + copy * copyStride, out.stride);
      }
    }
  }

  /** Adds A times the rows from x on to the first rows. */
  private void addProduct(SmallMatrix a, int x) {
    double[] w = a.values;
    int height = a.height;
    for (int i = 0; i < a.rows; i++) {
      int first = a.firstColumn(i, i + 1);
      int k = a.endColumn(i, i + 1) - 1;
      for (; k >= first + 3; k -= 4) {
        int at = k * height + i;
        RowLoops.addFour(
            w[at],
            rows[x + k],
            w[at - height],
            rows[x + k - 1],
            w[at - 2 * height],
            rows[x + k - 2],
            w[at - 3 * height],
            rows[x + k - 3],
            rows[i],
            lanes);
      }
      if (k >= first) {
        // The missing columns repeat the first, with weight 0.
        int second = Math.max(k - 1, first);
        double middle = second > first ? w[second * height + i] : 0;
        double last = k > first ? w[k * height + i] : 0;
        double[] lowest = rows[x + first];
        RowLoops.addFour(
            last,
            rows[x + k],
            middle,
            rows[x + second],
            w[first * height + i],
            lowest,
            0,
            lowest,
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
      Arrays.fill(rows[i], 0, lanes, 0);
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
