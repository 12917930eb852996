package io.polybasis.transforms.internal.series;

/** Sums a Chebyshev series at one point of [−1, 1], in O(n) time and with nothing to prepare. */
public final class ChebyshevSum {
  private ChebyshevSum() {}

  /** Σ cₖ Tₖ(x), for at least one coefficient. */
  public static double at(double[] c, double x) {
    return Math.abs(x) < 0.5 ? byValues(c, x) : byDifferences(c, x);
  }

  /** Clenshaw's recurrence, bₖ = cₖ + 2x bₖ₊₁ − bₖ₊₂. */
  private static double byValues(double[] c, double x) {
    double b = 0;
    double previous = 0;
    for (int k = c.length - 1; k > 0; k--) {
      double next = (c[k] - previous) + 2 * x * b;
      previous = b;
      b = next;
    }
    return (c[0] - previous) + x * b;
  }

  /** Reinsch's form, on bₖ ∓ bₖ₊₁. Near an end ±1 the plain one loses up to n² ulp. */
  private static double byDifferences(double[] c, double x) {
    double end = Math.signum(x);
    double offset = x - end;
    double b = 0;
    double difference = 0;
    for (int k = c.length - 1; k > 0; k--) {
      difference = (c[k] + end * difference) + 2 * offset * b;
      b = difference + end * b;
    }
    return (c[0] + end * difference) + offset * b;
  }
}
