package io.polybasis.transforms;

import java.util.Arrays;

/** Refuses coefficients that have left the range of doubles. */
final class Results {
  private Results() {}

  static boolean isZero(double[] c) {
    return Arrays.stream(c).allMatch(value -> value == 0);
  }

  static double[] finite(double[] result) {
    if (!Arrays.stream(result).allMatch(Double::isFinite)) {
      throw new ArithmeticException("the result overflows: doubles cannot hold it");
    }
    return result;
  }

  /** For a result that is not the zero polynomial. */
  static double[] nonZero(double[] result) {
    if (isZero(result)) {
      throw new ArithmeticException("the result underflows: doubles cannot hold it");
    }
    return result;
  }
}
