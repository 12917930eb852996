package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.work.Scratch;

/** A {@link SmallMatrix} with an array for each column, whose sums C2 vectorises by itself. */
final class Columns {
  /** With fewer rows, setting up those loops costs more than they gain. */
  static final int MIN_HEIGHT = 32;

  /** As in {@link Scratch}, so that the columns share their alignment. */
  private static final int PADDING = 6;

  private final double[][] columns;

  // For each four columns, the first row that matters and one past the last.
  private final int[] tops;
  private final int[] heights;

  Columns(SmallMatrix a) {
    heights = new int[(a.width + 3) / 4];
    tops = new int[heights.length];
    columns = new double[4 * heights.length][];
    // An array of arrays in one expression takes the JVM's slow path.
    for (int k = 0; k < columns.length; k++) {
      columns[k] = new double[a.height + PADDING];
    }
    for (int row = 0; row < a.height; row += SmallMatrix.PANEL) {
      for (int k = a.firstColumn(row, SmallMatrix.PANEL);
          k < a.endColumn(row, SmallMatrix.PANEL);
          k++) {
        System.arraycopy(
            a.values, a.start(row) + k * SmallMatrix.PANEL, columns[k], row, SmallMatrix.PANEL);
        tops[k / 4] = heights[k / 4] == 0 ? row : tops[k / 4];
        heights[k / 4] = row + SmallMatrix.PANEL;
      }
    }
  }

  /** As {@link Kernels#multiply}. */
  static void multiply(SmallMatrix a, double[] in, int from, int step, double[] out) {
    Columns own = a.columns();
    Scratch.clear(out, 0, a.height);
    int last = a.width - 1;
    for (int k = own.columns.length - 4; k >= 0; k -= 4) {
      // Any input will do for the zeros past the last column.
      own.addFour(
          k,
          in[from + k * step],
          in[from + Math.min(last, k + 1) * step],
          in[from + Math.min(last, k + 2) * step],
          in[from + Math.min(last, k + 3) * step],
          out);
    }
  }

  private void addFour(int k, double w0, double w1, double w2, double w3, double[] out) {
    double[] c0 = columns[k];
    double[] c1 = columns[k + 1];
    double[] c2 = columns[k + 2];
    double[] c3 = columns[k + 3];
    int height = heights[k >> 2];
    for (int i = tops[k >> 2]; i < height; i++) {
      out[i] += (w0 * c0[i] + w1 * c1[i]) + (w2 * c2[i] + w3 * c3[i]);
    }
  }
}
