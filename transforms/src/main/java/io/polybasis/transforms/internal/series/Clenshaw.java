package io.polybasis.transforms.internal.series;

import static io.polybasis.transforms.internal.math.ExtendedVector.TIER;
import static io.polybasis.transforms.internal.math.ExtendedVector.ZERO_TIER;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.nodal.EndTables;

/** Clenshaw's recurrence on {@link EndTables}, for terms and sums of any range. */
final class Clenshaw {
  /** Further out, a step could overflow from the top of a tier. */
  private static final double FAR = 0x1p512;

  private Clenshaw() {}

  /**
   * Sums the terms at one point into entry j of the values, whatever their range. Each step waits
   * for the one before, so the tests of range cost next to nothing.
   */
  static void sum(
      EndTables tables, ExtendedVector terms, double point, ExtendedVector values, int j) {
    double[] slopes = tables.slopes;
    double[] offsets = tables.offsets;
    double[] carries = tables.carries;
    boolean fromEnd = tables.takesDifferences(point);
    double position = fromEnd ? point - tables.end : point;
    int farTiers = Math.abs(position) > FAR ? 1 : 0;
    double x = farTiers == 0 ? position : position / FAR;
    // The other number is the difference, or else the sum before.
    double sum = 0;
    double other = 0;
    int tier = ZERO_TIER;
    for (int k = terms.size - 1; k >= 0; k--) {
      double slope = slopes[k] * x;
      double next = fromEnd ? slope * other : (slope + offsets[k]) * sum - carries[k + 1] * other;
      double term = terms.values[k];
      if (terms.tiers[k] != tier + farTiers || farTiers != 0) {
        int top = Math.max(terms.tiers[k], tier + farTiers);
        term = rescale(term, terms.tiers[k] - top);
        next = rescale(next, tier + farTiers - top);
        sum = rescale(sum, tier - top);
        other = rescale(other, tier - top);
        tier = top;
      }
      if (fromEnd) {
        sum += term + next;
        other = sum + carries[k] * other;
      } else {
        other = sum;
        sum = term + next;
      }
      double size = Math.abs(sum) + Math.abs(other);
      if (!ExtendedVector.isNormal(size)) {
        int excess = size == 0 ? 0 : ExtendedVector.excessTiers(size);
        sum = rescale(sum, -excess);
        other = rescale(other, -excess);
        tier = size == 0 ? ZERO_TIER : tier + excess;
      }
    }
    values.set(j, sum, tier);
  }

  private static double rescale(double value, int tiers) {
    return tiers == 0 || value == 0 ? value : Math.scalb(value, tiers * TIER);
  }
}
