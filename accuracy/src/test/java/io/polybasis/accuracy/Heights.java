package io.polybasis.accuracy;

import java.util.List;

/**
 * A series' values beside the size of its terms, Σ|cₖ pₖ|. In that sum a polynomial counts with its
 * amplitude: |pₖ| plus |pₖ₋₁| scaled to the same norm.
 */
final class Heights {
  static final int BITS = 256;

  private final List<BigFamily.Terms> steps;
  private final BigFloat[] coefficients;
  private final BigFloat[] normRatios;

  /** A value, and the size of the terms that make it. */
  record Sum(BigFloat value, BigFloat terms) {}

  Heights(BigFamily family, double[] c) {
    steps = family.terms(c.length, BITS);
    coefficients = family.scales(c.length, BITS);
    normRatios = normRatios(steps);
    for (int k = 0; k < c.length; k++) {
      coefficients[k] = coefficients[k].times(c[k]);
    }
  }

  /** The norm of each polynomial of a recurrence over that of the one before; 0 for monomials. */
  static BigFloat[] normRatios(List<BigFamily.Terms> steps) {
    BigFloat[] ratios = BigSeries.zeros(steps.size(), BITS);
    for (int k = 1; k < ratios.length; k++) {
      BigFloat square = steps.get(k).c().times(steps.get(k - 1).a()).over(steps.get(k).a());
      ratios[k] = square.isZero() ? square : square.sqrt();
    }
    return ratios;
  }

  Sum sum(double t) {
    BigFloat x = BigFloat.of(t, BITS);
    BigFloat previous = x.times(0);
    BigFloat current = previous.plus(1);
    BigFloat value = previous;
    BigFloat terms = previous;
    for (int k = 0; k < coefficients.length; k++) {
      if (!coefficients[k].isZero()) {
        value = value.plus(current.times(coefficients[k]));
        BigFloat amplitude = current.abs().plus(previous.abs().times(normRatios[k]));
        terms = terms.plus(amplitude.times(coefficients[k].abs()));
      }
      BigFamily.Terms step = steps.get(k);
      BigFloat next =
          step.a().times(x).plus(step.b()).times(current).minus(step.c().times(previous));
      previous = current;
      current = next;
    }
    return new Sum(value, terms);
  }

  /** The value in ulp of the terms, with its sign. */
  double at(double t) {
    Sum sum = sum(t);
    return sum.value.isZero() ? 0 : sum.value.over(sum.terms).toDouble() / Math.ulp(1.0);
  }
}
