package io.polybasis.examples;

import io.polybasis.hankel.HankelLra;
import java.util.Arrays;

/**
 * Writes a polynomial of degree 1,998 as a short sum of squares. Its Hankel matrix is Hilbert's,
 * and the squares are those of the columns of a PSD factor.
 */
public final class SumOfSquares {
  private static final int N = 1000;

  private SumOfSquares() {}

  public static void main(String[] args) {
    double[] p = new double[2 * N - 1];
    Arrays.setAll(p, s -> (N - Math.abs(s - N + 1)) / (s + 1.0));

    double[][] roots = HankelLra.withTolerance(1e-12).sumOfSquares(p);

    double sum = Arrays.stream(roots).mapToDouble(root -> Math.pow(evaluate(root, 0.9), 2)).sum();
    System.out.printf(
        "%d squares; at x = 0.9, error %.1e%n", roots.length, Math.abs(sum / evaluate(p, 0.9) - 1));
  }

  private static double evaluate(double[] coefficients, double x) {
    double value = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      value = value * x + coefficients[k];
    }
    return value;
  }
}
