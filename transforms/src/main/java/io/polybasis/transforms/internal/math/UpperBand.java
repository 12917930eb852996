package io.polybasis.transforms.internal.math;

/**
 * An upper triangular matrix with few diagonals. Its products work in place, on a leading block.
 */
public final class UpperBand {
  /** Over a run of zeros a solution decays. Below this it would soon be subnormal, and slow. */
  private static final double TINY = 0x1p-700;

  /** Row after row, each from its diagonal on. */
  private final double[] entries;

  private final int width;

  /** Shares the array. */
  public UpperBand(double[] entries, int width) {
    this.entries = entries;
    this.width = width;
  }

  public int width() {
    return width;
  }

  public long bytes() {
    return 8L * entries.length;
  }

  /** x ← Rx. */
  public void multiply(double[] x, int size) {
    for (int i = 0; i < size; i++) {
      x[i] = entries[i * width] * x[i] + offDiagonal(i, x, size);
    }
  }

  /** x ← R⁻¹x. */
  public void solve(double[] x, int size) {
    for (int i = size - 1; i >= 0; i--) {
      x[i] = flushed((x[i] - offDiagonal(i, x, size)) / entries[i * width]);
    }
  }

  /** x ← Rᵀx. */
  public void multiplyTransposed(double[] x, int size) {
    for (int i = size - 1; i >= 0; i--) {
      addOffDiagonal(i, x[i], x, size);
      x[i] *= entries[i * width];
    }
  }

  /** x ← R⁻ᵀx. */
  public void solveTransposed(double[] x, int size) {
    for (int i = 0; i < size; i++) {
      x[i] = flushed(x[i] / entries[i * width]);
      addOffDiagonal(i, -x[i], x, size);
    }
  }

  private static double flushed(double value) {
    return Math.abs(value) < TINY ? 0 : value;
  }

  /** The small terms come first. So do the old ones, which a solve need not wait for. */
  private double offDiagonal(int row, double[] x, int size) {
    double[] r = entries;
    int at = row * width;
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int t = Math.min(width, size - row) - 1;
    for (; t >= 4; t -= 4) {
      s3 += r[at + t] * x[row + t];
      s2 += r[at + t - 1] * x[row + t - 1];
      s1 += r[at + t - 2] * x[row + t - 2];
      s0 += r[at + t - 3] * x[row + t - 3];
    }
    double sum = ((s3 + s2) + s1) + s0;
    for (; t >= 1; t--) {
      sum += r[at + t] * x[row + t];
    }
    return sum;
  }

  private void addOffDiagonal(int row, double factor, double[] x, int size) {
    int at = row * width;
    for (int t = 1, end = Math.min(width, size - row); t < end; t++) {
      x[row + t] += factor * entries[at + t];
    }
  }
}
