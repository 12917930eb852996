package io.polybasis.examples;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Polynomial;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The Legendre moments of a phase function that is known only as a table. This one is a
 * Henyey–Greenstein function with a sharp forward peak, whose moments are gᵏ. What differs from
 * them is the table's own interpolation error.
 */
public final class TabulatedPhaseFunction {
  private static final double G = 0.99;
  private static final int ANGLES = 446;

  private TabulatedPhaseFunction() {}

  private static double henyeyGreenstein(double degrees) {
    return (1 - G * G) / Math.pow(1 + G * G - 2 * G * Math.cos(Math.toRadians(degrees)), 1.5);
  }

  public static void main(String[] args) {
    // The table runs from 0° to 180°, and its angles crowd into the peak.
    double[] degrees = new double[ANGLES];
    Arrays.setAll(degrees, j -> 180 * Math.pow(j / (ANGLES - 1.0), 2));
    double[] table = Arrays.stream(degrees).map(TabulatedPhaseFunction::henyeyGreenstein).toArray();

    // Read backwards, μ = cos θ ascends from −1 to 1.
    double[] mu = new double[ANGLES];
    double[] logs = new double[ANGLES];
    Arrays.setAll(mu, j -> Math.cos(Math.toRadians(degrees[ANGLES - 1 - j])));
    Arrays.setAll(logs, j -> Math.log(table[ANGLES - 1 - j]));

    // The logarithm is interpolated linearly, so each entry of the table is a kink.
    DoubleUnaryOperator phase =
        x -> {
          int above = -Arrays.binarySearch(mu, x) - 1;
          double share = (x - mu[above - 1]) / (mu[above] - mu[above - 1]);
          return Math.exp(logs[above - 1] + share * (logs[above] - logs[above - 1]));
        };
    double[] c = Polynomial.project(Basis.legendre(), phase, 64, mu).coefficients();

    for (int k : new int[] {0, 1, 2, 64}) {
      double moment = c[k] / (2 * k + 1);
      System.out.printf(
          "moment %d is %.6f, error %.1e%n", k, moment, Math.abs(moment - Math.pow(G, k)));
    }
  }
}
