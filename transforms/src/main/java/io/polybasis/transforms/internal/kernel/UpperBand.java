package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.work.Scratch;

/**
 * An upper triangular matrix with few diagonals. Its products take arrays that go on with zeros up
 * to {@link #room}.
 *
 * <p>Four rows form a panel, stored column by column, and share each load of the vector. Each
 * product reads the entries in one direction throughout, so that the processor prefetches them.
 */
public final class UpperBand {
  private static final int PANEL = 4;

  private final double[] entries;
  private final int width;

  /** Those of a panel. */
  private final int columns;

  /** The identity, with room for so many diagonals. */
  public UpperBand(int rows, int width) {
    this.width = width;
    columns = width + PANEL - 1;
    entries = new double[whole(rows) * columns];
    for (int i = 0; i < whole(rows); i++) {
      set(i, 0, 1);
    }
  }

  private static int whole(int rows) {
    return (rows + PANEL - 1) / PANEL * PANEL;
  }

  /** Sets the entry of a row that is so far right of the diagonal. */
  public void set(int row, int offset, double value) {
    int within = row % PANEL;
    entries[(row - within) * columns + PANEL * (within + offset) + within] = value;
  }

  public int width() {
    return width;
  }

  public int room(int size) {
    return size + columns;
  }

  public long bytes() {
    return 8L * entries.length;
  }

  /** y = Rx. */
  public void multiply(double[] x, double[] y, int size) {
    double[] r = entries;
    double[] sums = new double[PANEL];
    for (int i = whole(size) - PANEL; i >= 0; i -= PANEL) {
      int at = i * columns;
      rightOfTriangle(i, x, sums);
      y[i] =
          sums[0]
              + r[at + 12] * x[i + 3]
              + r[at + 8] * x[i + 2]
              + r[at + 4] * x[i + 1]
              + r[at] * x[i];
      y[i + 1] = sums[1] + r[at + 13] * x[i + 3] + r[at + 9] * x[i + 2] + r[at + 5] * x[i + 1];
      y[i + 2] = sums[2] + r[at + 14] * x[i + 3] + r[at + 10] * x[i + 2];
      y[i + 3] = sums[3] + r[at + 15] * x[i + 3];
    }
  }

  /** x ← R⁻¹x. */
  public void solve(double[] x, int size) {
    double[] r = entries;
    double[] sums = new double[PANEL];
    for (int i = whole(size) - PANEL; i >= 0; i -= PANEL) {
      int at = i * columns;
      rightOfTriangle(i, x, sums);
      double x3 = (x[i + 3] - sums[3]) * (1 / r[at + 15]);
      double x2 = (x[i + 2] - sums[2] - r[at + 14] * x3) * (1 / r[at + 10]);
      double x1 = (x[i + 1] - sums[1] - r[at + 13] * x3 - r[at + 9] * x2) * (1 / r[at + 5]);
      double x0 =
          (x[i] - sums[0] - r[at + 12] * x3 - r[at + 8] * x2 - r[at + 4] * x1) * (1 / r[at]);
      store(x, i, x0, x1, x2, x3);
    }
  }

  /** y = Rᵀx. */
  public void multiplyTransposed(double[] x, double[] y, int size) {
    Scratch.clear(y, 0, room(size));
    for (int i = 0; i < size; i += PANEL) {
      addTransposed(i, 0, 1, x, y);
    }
  }

  /** x ← R⁻ᵀx. */
  public void solveTransposed(double[] x, int size) {
    double[] r = entries;
    for (int i = 0; i < size; i += PANEL) {
      int at = i * columns;
      double x0 = x[i] * (1 / r[at]);
      double x1 = (x[i + 1] - r[at + 4] * x0) * (1 / r[at + 5]);
      double x2 = (x[i + 2] - r[at + 8] * x0 - r[at + 9] * x1) * (1 / r[at + 10]);
      double x3 =
          (x[i + 3] - r[at + 12] * x0 - r[at + 13] * x1 - r[at + 14] * x2) * (1 / r[at + 15]);
      store(x, i, x0, x1, x2, x3);
      addTransposed(i, PANEL, -1, x, x);
    }
  }

  /** Over a run of zeros a solution decays, and would soon be subnormal and slow. */
  private static void store(double[] x, int i, double x0, double x1, double x2, double x3) {
    double kept = Math.abs(x0) + Math.abs(x1) + Math.abs(x2) + Math.abs(x3) < Kernels.TINY ? 0 : 1;
    x[i] = kept * x0;
    x[i + 1] = kept * x1;
    x[i + 2] = kept * x2;
    x[i + 3] = kept * x3;
  }

  /** The small terms come first. So do the old ones, which a solve need not wait for. */
  private void rightOfTriangle(int row, double[] x, double[] sums) {
    double[] r = entries;
    int at = row * columns;
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int c = columns - 1; c >= PANEL; c--) {
      double value = x[row + c];
      s0 += r[at + PANEL * c] * value;
      s1 += r[at + PANEL * c + 1] * value;
      s2 += r[at + PANEL * c + 2] * value;
      s3 += r[at + PANEL * c + 3] * value;
    }
    sums[0] = s0;
    sums[1] = s1;
    sums[2] = s2;
    sums[3] = s3;
  }

  /** Adds a panel's rows from a column on, each times its entry of x and a sign. */
  private void addTransposed(int row, int from, double sign, double[] x, double[] y) {
    double[] r = entries;
    double x0 = sign * x[row];
    double x1 = sign * x[row + 1];
    double x2 = sign * x[row + 2];
    double x3 = sign * x[row + 3];
    for (int c = from; c < columns; c++) {
      int at = row * columns + PANEL * c;
      y[row + c] += (r[at] * x0 + r[at + 1] * x1) + (r[at + 2] * x2 + r[at + 3] * x3);
    }
  }
}
