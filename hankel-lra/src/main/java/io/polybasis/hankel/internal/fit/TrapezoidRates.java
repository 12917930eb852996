package io.polybasis.hankel.internal.fit;

import java.util.stream.DoubleStream;

/**
 * The rates of the trapezoid rule for ∫ e^(−yt) w(y) dy, after y = y₀·exp(u − e^(−u)).
 *
 * <p>In ln y the integrand is analytic within π/2 of the real axis, so a step h leaves an error of
 * e^(−π²/h). Below y₀ it is nearly a polynomial in y, and the second exponential thins the rates.
 */
final class TrapezoidRates {
  /** The rule is this many powers of e better than the tolerance. More gives more rates. */
  private static final double MARGIN = 6;

  /** n·y₀. */
  private static final double SLOW_EXPONENT = 1;

  /** Below this u, no two rates differ enough to help a regression. */
  private static final double FIRST = -1.6;

  private TrapezoidRates() {}

  static double[] of(long n, double tolerance) {
    double exponent = MARGIN - Math.log(tolerance);
    double step = Math.PI * Math.PI / exponent;
    double slow = SLOW_EXPONENT / (double) n;
    return DoubleStream.iterate(FIRST, u -> u + step)
        .map(u -> slow * Math.exp(u - Math.exp(-u)))
        .takeWhile(rate -> rate < exponent)
        .toArray();
  }
}
