package io.polybasis.transforms.internal.approximate;

import io.polybasis.transforms.internal.evaluate.Conditioning;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.run.Arguments;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.function.DoubleUnaryOperator;

/** The series of a function. It is found in Chebyshev's basis, and converted. */
public final class Approximation {
  /**
   * The pullback's estimate is of its best orders, and a series must not follow its worst noise.
   */
  private static final double PEAK_OVER_ESTIMATE = 16;

  private Approximation() {}

  /** On [−1, 1], for a function that returns finite values or throws. */
  public static Expansion of(DoubleUnaryOperator f, double tolerance, double absoluteTolerance) {
    return chebyshev(f, tolerance, absoluteTolerance, 0);
  }

  /** The same on an interval, in a basis that can hold it. */
  public static Expansion of(
      ScaledFamily basis, DoubleUnaryOperator f, Interval interval, double tolerance) {
    Pullback pulledBack = new Pullback(interval, f);
    double error = pulledBack.error();
    if (PEAK_OVER_ESTIMATE * error > Math.max(tolerance, Conditioning.HARMLESS)) {
      throw new ArithmeticException(
          "f is too fast or too noisy for the few doubles of %s: its values at them do not fix it to the tolerance, though a larger one may do"
              .formatted(interval));
    }
    Expansion series =
        chebyshev(
            Arguments.finite(pulledBack),
            Math.max(tolerance, error),
            0,
            PEAK_OVER_ESTIMATE * error);
    return Conditioning.convert(series, basis, series.magnitude(), tolerance);
  }

  private static Expansion chebyshev(
      DoubleUnaryOperator f, double tolerance, double absoluteTolerance, double noise) {
    return Expansion.chebyshev(
        AdaptiveChebyshev.approximate(f, tolerance, absoluteTolerance, noise)
            .orElseThrow(() -> notConverged(tolerance, absoluteTolerance)));
  }

  private static ArithmeticException notConverged(double tolerance, double absoluteTolerance) {
    return new ArithmeticException(
        "no series met the tolerance "
            + tolerance
            + (absoluteTolerance > 0 ? " or the absolute tolerance " + absoluteTolerance : "")
            + " on "
            + AdaptiveChebyshev.MAX_SIZE
            + " points; f may be rough or noisy. If it is only rounding noise, give its size to"
            + " Series.approximate(basis, f, tolerance, absoluteTolerance)");
  }
}
