package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.work.Scratch;

/**
 * The vector kernels' arithmetic on scalars, operation for operation, so that the two give the same
 * bits.
 */
final class FusedKernels {
  private FusedKernels() {}

  /** As {@link Kernels#tiles}. */
  static void tiles(Symbols symbols, int shift, double[] x, double[] y, int row, int from, int to) {
    int beyond = Math.max(from, row + Kernels.TILE);
    for (int i = row; i < row + Kernels.TILE; i++) {
      if (beyond < to) {
        y[i] += sum(symbols, shift, x, i, beyond, to);
      }
      if (from == row) {
        y[i] += sum(symbols, shift, x, i, row, row + Kernels.TILE);
      }
    }
  }

  private static double sum(Symbols symbols, int shift, double[] x, int i, int from, int to) {
    double sum = 0;
    int diagonal = symbols.diagonal() + i;
    for (int end = to; end > from; end -= Kernels.TILE) {
      int start = Math.max(end - Kernels.TILE, i);
      for (int last = end - 1; last >= end - Kernels.SPACING; last--) {
        for (int j = last; j >= start; j -= Kernels.SPACING) {
          sum = Math.fma(symbols.t[diagonal - j] * symbols.h[shift + i + j], x[j], sum);
        }
      }
    }
    return sum;
  }

  /** As {@link Kernels#addProducts}. */
  static void addProducts(SmallMatrix a, Slices in, Slices out, int count) {
    for (int v = 0; v < count; v++) {
      for (int row = 0; row < a.height; row += SmallMatrix.GROUP) {
        addFourRows(a, row, in.array, in.start(v), 1, out.array, out.start(v) + row);
      }
    }
  }

  /** As {@link Kernels#multiply}. */
  static void multiply(SmallMatrix a, double[] in, int from, int step, double[] out) {
    Scratch.clear(out, 0, a.height);
    for (int row = 0; row < a.height; row += SmallMatrix.GROUP) {
      addFourRows(a, row, in, from, step, out, row);
    }
  }

  private static void addFourRows(
      SmallMatrix a, int row, double[] in, int from, int step, double[] out, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int start = a.start(row);
    for (int k = a.endColumn(row, SmallMatrix.GROUP) - 1; k >= 0; k--) {
      int at = start + k * SmallMatrix.PANEL;
      s0 = Math.fma(a.values[at], in[from + k * step], s0);
      s1 = Math.fma(a.values[at + 1], in[from + k * step], s1);
      s2 = Math.fma(a.values[at + 2], in[from + k * step], s2);
      s3 = Math.fma(a.values[at + 3], in[from + k * step], s3);
    }
    out[to] += s0;
    out[to + 1] += s1;
    out[to + 2] += s2;
    out[to + 3] += s3;
  }
}
