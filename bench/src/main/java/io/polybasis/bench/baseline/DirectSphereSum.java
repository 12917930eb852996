package io.polybasis.bench.baseline;

import java.util.function.DoubleBinaryOperator;

/**
 * The sum that a user would write for a field's value, with the recurrence's factors in a table.
 */
public final class DirectSphereSum implements DoubleBinaryOperator {
  private final double[] packed;
  private final int maxDegree;

  /** Pₗ₊₁ = a x Pₗ − b Pₗ₋₁, with a and b where the coefficient of Pₗ lies. */
  private final double[] factors;

  /** Takes orthonormal coefficients. Its start values underflow from a degree of about 1,900. */
  public DirectSphereSum(double[] packed, int maxDegree) {
    this.packed = packed;
    this.maxDegree = maxDegree;
    factors = new double[packed.length];
    for (int m = 0, at = 0; m <= maxDegree; m++) {
      for (int l = m; l <= maxDegree; l++, at += 2) {
        factors[at] = Math.sqrt((2.0 * l + 1) * (2 * l + 3) / ((l + 1.0 - m) * (l + 1 + m)));
        factors[at + 1] = l == m ? 0 : factors[at] / factors[at - 2];
      }
    }
  }

  @Override
  public double applyAsDouble(double theta, double phi) {
    double x = Math.cos(theta);
    double sine = Math.sin(theta);
    double sectoral = 1 / Math.sqrt(4 * Math.PI);
    double sum = 0;
    for (int m = 0, at = 0; m <= maxDegree; m++) {
      double re = 0;
      double im = 0;
      double previous = 0;
      double current = sectoral;
      for (int l = m; l <= maxDegree; l++, at += 2) {
        re += packed[at] * current;
        im += packed[at + 1] * current;
        double next = factors[at] * x * current - factors[at + 1] * previous;
        previous = current;
        current = next;
      }
      sum += (m == 0 ? 1 : 2) * (re * Math.cos(m * phi) - im * Math.sin(m * phi));
      sectoral *= -Math.sqrt((2.0 * m + 3) / (2 * m + 2)) * sine;
    }
    return sum;
  }
}
