package io.polybasis.transforms.internal.kernel;

/**
 * The vector kernels' tiles on scalars, operation for operation, so that the two give the same
 * bits.
 */
final class FusedTiles {
  private FusedTiles() {}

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
}
