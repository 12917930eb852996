package io.polybasis.hankel;

import io.polybasis.hankel.internal.check.FrobeniusError;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The decomposition of a polynomial through a PSD factor of its Hankel matrix. */
final class SumOfSquares {
  private SumOfSquares() {}

  static double[][] decompose(double[] coefficients, HankelLra lra, double tolerance) {
    int n = Arguments.requireOddLength("coefficients", coefficients);
    Arguments.requireVector("coefficients", coefficients, coefficients.length);
    double[] symbol = new double[coefficients.length];
    Arrays.setAll(symbol, s -> coefficients[s] / (Math.min(s, 2 * n - 2 - s) + 1));
    PsdFactor factor = lra.approximateSymbol(symbol).psdFactor();
    // Sampling could miss a single bad coefficient, so this check reads them all.
    double error = FrobeniusError.exact(symbol, factor.product());
    if (!(error <= tolerance)) {
      throw new IllegalArgumentException(
          ("the Hankel matrix of the coefficients is not positive semidefinite to the tolerance %s:"
                  + " the nearest such matrix found is off by %.1e")
              .formatted(tolerance, error));
    }
    return IntStream.range(0, factor.rank())
        .mapToObj(r -> factor.column(r, 0, n))
        .toArray(double[][]::new);
  }
}
