package io.polybasis.transforms.internal.math;

/**
 * A diagonal matrix. It is applied while data moves between the caller's array and an engine's work
 * array, so that it costs no pass of its own.
 */
public final class Diagonal {
  public static final Diagonal IDENTITY = affine(1, 1, 0);

  /** Null for a formula. */
  private final double[] values;

  private final double first;
  private final double intercept;
  private final double slope;

  private Diagonal(double[] values, double first, double intercept, double slope) {
    this.values = values;
    this.first = first;
    this.intercept = intercept;
    this.slope = slope;
  }

  /** Shares the array. */
  public static Diagonal table(double[] values) {
    return new Diagonal(values, 0, 0, 0);
  }

  /** d(0) = first, and d(i) = intercept + slope·i after it. */
  public static Diagonal affine(double first, double intercept, double slope) {
    return new Diagonal(null, first, intercept, slope);
  }

  public double at(int i) {
    return values != null ? values[i] : i == 0 ? first : formula(i);
  }

  /** The entries, or null if a formula gives them. */
  public double[] table() {
    return values;
  }

  /** Without a table, d(i) is intercept + slope·i from i = 1 on, with both operations rounded. */
  public double intercept() {
    return intercept;
  }

  public double slope() {
    return slope;
  }

  private double formula(double i) {
    return intercept + slope * i;
  }

  /** work[offset + k] = d(i)·x[i] for i = start + k·step and k < count, where step is ±1 or ±2. */
  public void gather(double[] x, int start, int step, int count, double[] work, int offset) {
    // C2 drops the bounds checks only where it sees the step as a constant.
    switch (step) {
      case 1 -> read(x, start, 1, count, work, offset);
      case 2 -> read(x, start, 2, count, work, offset);
      case -1 -> read(x, start, -1, count, work, offset);
      default -> read(x, start, -2, count, work, offset);
    }
    int zero = placeOfZero(start, step, count);
    if (zero >= 0) {
      work[offset + zero] = at(0) * x[0];
    }
  }

  private void read(double[] x, int start, int step, int count, double[] work, int offset) {
    if (values != null) {
      for (int k = 0; k < count; k++) {
        work[offset + k] = values[start + k * step] * x[start + k * step];
      }
      return;
    }
    // A running index would be one long chain of additions, and converting an int is slower still.
    double i = start;
    int k = 0;
    for (; k < count - 3; k += 4, i += 4 * step) {
      work[offset + k] = formula(i) * x[start + k * step];
      work[offset + k + 1] = formula(i + step) * x[start + (k + 1) * step];
      work[offset + k + 2] = formula(i + 2 * step) * x[start + (k + 2) * step];
      work[offset + k + 3] = formula(i + 3 * step) * x[start + (k + 3) * step];
    }
    for (; k < count; k++, i += step) {
      work[offset + k] = formula(i) * x[start + k * step];
    }
  }

  /** y[i] = d(i)·work[offset + k] for the same indices. */
  public void scatter(double[] work, int offset, int count, double[] y, int start, int step) {
    switch (step) {
      case 1 -> write(work, offset, count, y, start, 1);
      case 2 -> write(work, offset, count, y, start, 2);
      case -1 -> write(work, offset, count, y, start, -1);
      default -> write(work, offset, count, y, start, -2);
    }
    int zero = placeOfZero(start, step, count);
    if (zero >= 0) {
      y[0] = at(0) * work[offset + zero];
    }
  }

  private void write(double[] work, int offset, int count, double[] y, int start, int step) {
    if (values != null) {
      for (int k = 0; k < count; k++) {
        y[start + k * step] = values[start + k * step] * work[offset + k];
      }
      return;
    }
    double i = start;
    int k = 0;
    for (; k < count - 3; k += 4, i += 4 * step) {
      y[start + k * step] = formula(i) * work[offset + k];
      y[start + (k + 1) * step] = formula(i + step) * work[offset + k + 1];
      y[start + (k + 2) * step] = formula(i + 2 * step) * work[offset + k + 2];
      y[start + (k + 3) * step] = formula(i + 3 * step) * work[offset + k + 3];
    }
    for (; k < count; k++, i += step) {
      y[start + k * step] = formula(i) * work[offset + k];
    }
  }

  /** The k at which i is 0, or −1. */
  private static int placeOfZero(int start, int step, int count) {
    int k = step > 0 ? 0 : count - 1;
    return count > 0 && start + k * step == 0 ? k : -1;
  }

  public long bytes() {
    return values == null ? 0 : 8L * values.length;
  }
}
