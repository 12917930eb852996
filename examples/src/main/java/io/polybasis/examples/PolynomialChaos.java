package io.polybasis.examples;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.GridPlan;
import io.polybasis.transforms.Polynomial;
import io.polybasis.transforms.QuadratureRule;
import java.util.Arrays;

/**
 * Polynomial chaos for y = exp(x/2), where x is a standard normal variable truncated to [−1, 3]. In
 * the orthonormal polynomials of x's density, the first coefficient of y gives its mean, and the
 * others its variance.
 */
public final class PolynomialChaos {
  private static final int TERMS = 12;

  private PolynomialChaos() {}

  private static double gaussian(double x) {
    return Math.exp(-x * x / 2);
  }

  public static void main(String[] args) {
    // The basis lives on −1 ≤ t ≤ 1, where x = 1 + 2t.
    Basis legendre = Basis.legendre();
    Basis chaos = legendre.withWeight(t -> gaussian(1 + 2 * t), TERMS);
    double mass = chaos.recurrence(1).mass();

    // The model runs once at each Gauss node.
    GridPlan plan = GridPlan.of(chaos, QuadratureRule.gauss(chaos, TERMS).on(-1, 3));
    double[] runs = Arrays.stream(plan.points()).map(x -> Math.exp(x / 2)).toArray();
    double[] c = plan.toCoefficients(runs);
    double mean = c[0] / Math.sqrt(mass);
    double variance = Arrays.stream(c).skip(1).map(each -> each * each).sum() / mass;
    Polynomial surrogate = Polynomial.of(chaos, c).on(-1, 3);

    // A long Gauss–Legendre rule gives the same moments.
    QuadratureRule plain = QuadratureRule.gauss(legendre, 60).on(-1, 3);
    double total = plain.integrate(PolynomialChaos::gaussian);
    double first = plain.integrate(x -> gaussian(x) * Math.exp(x / 2)) / total;
    double second = plain.integrate(x -> gaussian(x) * Math.exp(x)) / total;
    System.out.printf("mean %.12f, error %.1e%n", mean, Math.abs(mean - first));
    System.out.printf(
        "variance %.12f, error %.1e%n", variance, Math.abs(variance - (second - first * first)));
    System.out.printf(
        "surrogate at x = 2, error %.1e%n", Math.abs(surrogate.applyAsDouble(2) - Math.E));
  }
}
