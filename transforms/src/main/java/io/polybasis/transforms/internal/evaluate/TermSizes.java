package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.series.Expansion;
import io.polybasis.transforms.internal.work.Scratch;

/**
 * How large a series' terms are at a point, as a binary logarithm. Rounding the coefficients moves
 * the value by about an ulp of that.
 */
public final class TermSizes {
  private final Recurrences recurrences;

  /**
   * Near one of its zeros, pₖ counts with its amplitude: |pₖ| plus |pₖ₋₁| at the same norm. So
   * entry k is |cₖ| plus the share of |cₖ₊₁|.
   */
  private final ExtendedVector weights;

  /** For at least one coefficient. */
  public TermSizes(Expansion series) {
    int size = series.size();
    Family family = series.family();
    recurrences = Recurrences.of(series.basis, size);
    ExtendedVector terms = series.extended().times(series.basis.scale().extended(size));
    weights = new ExtendedVector(size);
    for (int k = 0; k < size; k++) {
      weights.set(k, Math.abs(terms.values[k]), terms.tiers[k]);
      if (k + 1 < size) {
        double normRatio = family.coupling(k) * family.recurrence(k).slope().hi();
        weights.add(k, Math.abs(normRatio * terms.values[k + 1]), terms.tiers[k + 1]);
      }
    }
    weights.multiply(series.basis.scale().reciprocal().extended(size));
  }

  /** log₂ Σ|cₖ pₖ(x)|, for |x| up to 1e200. */
  public double at(double x) {
    ExtendedVector terms = polynomials(x);
    terms.multiply(weights);
    return terms.log2Magnitudes();
  }

  /** A new vector of the pₖ(x). */
  public ExtendedVector polynomials(double x) {
    ExtendedVector polynomials = new ExtendedVector(weights.size);
    EndTables tables = recurrences.near(x);
    try (Scratch scratch = Scratch.open()) {
      ForwardRecurrence recurrence =
          new ForwardRecurrence(
              tables, new Points(new double[] {x}), tables.takesDifferences(x), scratch);
      recurrence.add(0);
      recurrence.tabulate(polynomials);
    }
    return polynomials;
  }
}
