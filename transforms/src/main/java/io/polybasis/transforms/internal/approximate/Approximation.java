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
    return Expansion.chebyshev(
        AdaptiveChebyshev.approximate(
            f, Probe.of(f, Interval.UNIT), tolerance, absoluteTolerance, 0));
  }

  /** The same on an interval, in a basis that can hold it. */
  public static Expansion of(
      ScaledFamily basis,
      DoubleUnaryOperator f,
      Interval interval,
      double tolerance,
      double absoluteTolerance) {
    Pullback pulledBack = new Pullback(interval, f);
    Pullback.Estimate largest = pulledBack.largest();
    double error = largest.error() == 0 ? 0 : largest.error() / largest.value();
    if (PEAK_OVER_ESTIMATE * error > Math.max(tolerance, Conditioning.HARMLESS)
        && PEAK_OVER_ESTIMATE * largest.error() > absoluteTolerance) {
      throw new ArithmeticException(
          "f is too fast or too noisy for the few doubles of %s: its values at them do not fix it to the tolerance, though a larger one may do"
              .formatted(interval));
    }
    Expansion series =
        Expansion.chebyshev(
            AdaptiveChebyshev.approximate(
                Arguments.finite(pulledBack),
                Probe.of(f, interval),
                Math.max(tolerance, error),
                absoluteTolerance,
                PEAK_OVER_ESTIMATE * error));
    double size = series.magnitude();
    return Conditioning.convert(
        series,
        interval,
        basis,
        size,
        Math.max(tolerance, absoluteTolerance / Math.max(size, Double.MIN_NORMAL)));
  }
}
