package io.polybasis.hankel;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The decomposition of a polynomial through a PSD factor of its Hankel matrix. */
final class SumOfSquares {
  private SumOfSquares() {}

  static double[][] decompose(double[] coefficients, HankelLra lra, double tolerance) {
    int n = Arguments.requireOddLength("coefficients", coefficients);
    Arguments.requireVector("coefficients", coefficients, coefficients.length);
    double[] symbol = new double[coefficients.length];
    Arrays.setAll(symbol, s -> coefficients[s] / length(s, n));
    PsdFactor factor = lra.approximateSymbol(symbol).psdFactor();
    double error = error(symbol, factor, n);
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

  private static int length(int s, int n) {
    return Math.min(s, 2 * n - 2 - s) + 1;
  }

  /** The true relative Frobenius error: samples could miss a single bad coefficient. */
  private static double error(double[] symbol, PsdFactor factor, int n) {
    double largest = Arrays.stream(symbol).map(Math::abs).max().orElseThrow();
    double error = 0;
    double norm = 0;
    for (int s = 0; largest > 0 && s < symbol.length; s++) {
      double value = symbol[s] / largest;
      double difference = value - factor.antiDiagonal(s) / largest;
      error += length(s, n) * difference * difference;
      norm += length(s, n) * value * value;
    }
    return error == 0 ? 0 : Math.sqrt(error / norm);
  }
}
