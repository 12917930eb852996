package io.polybasis.transforms.internal.math;

/**
 * A diagonal matrix. It is applied while data moves between the caller's array and an engine's work
 * array, so that it costs no pass of its own.
 */
public sealed interface Diagonal {
  double at(int i);

  /** work[offset + k] = d(i)·x[i] for i = start + k·step and k < count. */
  void gather(double[] x, int start, int step, int count, double[] work, int offset);

  /** y[i] = d(i)·work[offset + k] for i = start + k·step and k < count. */
  void scatter(double[] work, int offset, int count, double[] y, int start, int step);

  long bytes();

  /** Any entries. */
  final class Table implements Diagonal {
    private final double[] values;

    public Table(double[] values) {
      this.values = values;
    }

    @Override
    public double at(int i) {
      return values[i];
    }

    @Override
    public void gather(double[] x, int start, int step, int count, double[] work, int offset) {
      for (int k = 0, i = start; k < count; k++, i += step) {
        work[offset + k] = values[i] * x[i];
      }
    }

    @Override
    public void scatter(double[] work, int offset, int count, double[] y, int start, int step) {
      for (int k = 0, i = start; k < count; k++, i += step) {
        y[i] = values[i] * work[offset + k];
      }
    }

    @Override
    public long bytes() {
      return 8L * values.length;
    }
  }

  /** d(0) = first, and d(i) = intercept + slope·i after it. */
  record Affine(double first, double intercept, double slope) implements Diagonal {
    @Override
    public double at(int i) {
      return i == 0 ? first : intercept + slope * i;
    }

    @Override
    public void gather(double[] x, int start, int step, int count, double[] work, int offset) {
      for (int k = 0, i = start; k < count; k++, i += step) {
        work[offset + k] = at(i) * x[i];
      }
    }

    @Override
    public void scatter(double[] work, int offset, int count, double[] y, int start, int step) {
      for (int k = 0, i = start; k < count; k++, i += step) {
        y[i] = at(i) * work[offset + k];
      }
    }

    @Override
    public long bytes() {
      return 0;
    }
  }
}
