package io.polybasis.hankel.internal.sample;

/** The input matrix, read one entry at a time. */
@FunctionalInterface
public interface MatrixEntries {
  double entry(long i, long j);

  /** Returns the value of entry (i, j), or throws if it is not finite. */
  static double requireFiniteEntry(long i, long j, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "entry (" + i + ", " + j + ") must be finite, but is " + value);
    }
    return value;
  }
}
