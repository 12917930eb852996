package io.polybasis.transforms.internal.product;

import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;

/**
 * The first two coefficients of a product of Jacobi series, as inner products in O(n) time. With a
 * parameter near −1 a grid can lose either one alone, which a second run need not show.
 */
final class FirstTerms {
  private final ExtendedVector norms;

  /** The orthonormal polynomial q₀. */
  private final ExtendedVector constant;

  /** (x − mean) qᵢ = couplings[i − 1] qᵢ₋₁ + levels[i] qᵢ + couplings[i] qᵢ₊₁. */
  private final double[] levels;

  private final double[] couplings;

  /** Prepares for a shorter factor of so many terms, in the basis with these norms. */
  FirstTerms(Family family, ExtendedVector norms, int terms) {
    this.norms = norms;
    constant = new ExtendedVector(1);
    constant.set(0, family.mass().orElseThrow().sqrt().reciprocal());
    levels = new double[terms];
    couplings = new double[terms];
    DD mean = family.recurrence(0).level();
    for (int i = 0; i < terms; i++) {
      levels[i] = family.recurrence(i).level().subtract(mean).hi();
      couplings[i] = family.coupling(i);
    }
  }

  /** ⟨f, qₖ g⟩ over the norm, for k = 0 and 1. */
  ExtendedVector of(ExtendedVector one, ExtendedVector other) {
    ExtendedVector f = (one.size <= other.size ? one : other).times(norms);
    ExtendedVector g = (one.size <= other.size ? other : one).times(norms);
    int exponent = f.toDoubles() + g.toDoubles();
    Sum plain = Sum.create();
    Sum shifted = Sum.create();
    for (int i = 0; i < f.size; i++) {
      plain.addProduct(f.values[i], g.values[i]);
      shifted.addProduct(f.values[i], levels[i] * g.values[i]);
      shifted.addProduct(f.values[i], i > 0 ? couplings[i - 1] * g.values[i - 1] : 0);
      shifted.addProduct(f.values[i], i + 1 < g.size ? couplings[i] * g.values[i + 1] : 0);
    }
    ExtendedVector first = new ExtendedVector(2);
    first.load(new double[] {plain.getAsDouble(), shifted.getAsDouble() / couplings[0]}, exponent);
    for (int k = 0; k < first.size; k++) {
      first.set(
          k,
          first.values[k] * constant.values[0] / norms.values[k],
          first.tiers[k] + constant.tiers[0] - norms.tiers[k]);
    }
    return first;
  }
}
