package io.polybasis.transforms.internal.precision;

/** The refusals of a result that doubles cannot hold. */
public final class OutOfRange {
  private OutOfRange() {}

  /** For an entry that is too large. */
  public static ArithmeticException overflow() {
    return new ArithmeticException("the result overflows: doubles cannot hold it");
  }

  /** For a result that is not zero, but would be in every entry. */
  public static ArithmeticException underflow() {
    return new ArithmeticException("the result underflows: doubles cannot hold it");
  }

  public static double finite(double result) {
    if (!Double.isFinite(result)) {
      throw overflow();
    }
    return result;
  }
}
