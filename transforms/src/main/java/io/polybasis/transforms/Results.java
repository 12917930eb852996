package io.polybasis.transforms;

import io.polybasis.transforms.internal.math.OutOfRange;
import java.util.Arrays;

/** Refuses coefficients that have left the range of doubles. */
final class Results {
  private Results() {}

  static boolean isZero(double[] c) {
    return Arrays.stream(c).allMatch(value -> value == 0);
  }

  static double[] finite(double[] result) {
    if (!Arrays.stream(result).allMatch(Double::isFinite)) {
      throw OutOfRange.overflow();
    }
    return result;
  }

  /** For a result that is not the zero polynomial. */
  static double[] nonZero(double[] result) {
    if (isZero(result)) {
      throw OutOfRange.underflow();
    }
    return result;
  }
}
