package io.polybasis.transforms.internal.evaluate;

import static io.polybasis.transforms.internal.precision.ExtendedVector.ZERO_TIER;
import static io.polybasis.transforms.internal.precision.ExtendedVector.shifted;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import org.ejml.data.Complex_F64;

/** Clenshaw's recurrence on {@link EndTables}, which sums a series at one point. */
public final class Clenshaw {
  /** Further out, a step could overflow from the top of a tier. */
  private static final double FAR = 0x1p512;

  private Clenshaw() {}

  /** Σ c[k]·pₖ(x), where neither the terms nor the polynomials are far from 1 in size. */
  public static double sum(Recurrences basis, double[] c, double x) {
    return sum(basis.near(x), c, c.length, x);
  }

  /**
   * The same at a complex point. It is not finite if the polynomials leave the range of doubles.
   */
  public static Complex_F64 sum(Recurrences basis, double[] c, Complex_F64 z) {
    EndTables tables = basis.near(z.real);
    Complex_F64 sum = new Complex_F64(tables.isPlain ? 0 : Double.NaN, 0);
    Complex_F64 other = new Complex_F64();
    for (int k = c.length - 1; k >= 0; k--) {
      double re = tables.slopes[k] * z.real + tables.offsets[k];
      double im = tables.slopes[k] * z.imaginary;
      double carry = tables.carries[k + 1];
      other.setTo(
          c[k] * tables.atEnd.values[k] - carry * other.real + (re * sum.real - im * sum.imaginary),
          (re * sum.imaginary + im * sum.real) - carry * other.imaginary);
      Complex_F64 next = other;
      other = sum;
      sum = next;
    }
    return sum;
  }

  /** Σ c[k]·pₖ(x) over k &lt; length, for tables whose end values are plain doubles. */
  static double sum(EndTables tables, double[] c, int length, double x) {
    double[] atEnd = tables.atEnd.values;
    double sum = 0;
    double other = 0;
    if (tables.takesDifferences(x)) {
      double distance = x - tables.end;
      for (int k = length - 1; k >= 0; k--) {
        sum = (sum + c[k] * atEnd[k]) + tables.slopes[k] * distance * other;
        other = sum + tables.carries[k] * other;
      }
      return sum;
    }
    for (int k = length - 1; k >= 0; k--) {
      double next =
          (c[k] * atEnd[k] - tables.carries[k + 1] * other)
              + (tables.slopes[k] * x + tables.offsets[k]) * sum;
      other = sum;
      sum = next;
    }
    return sum;
  }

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
        term = shifted(term, terms.tiers[k] - top);
        next = shifted(next, tier + farTiers - top);
        sum = shifted(sum, tier - top);
        other = shifted(other, tier - top);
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
        sum = shifted(sum, -excess);
        other = shifted(other, -excess);
        tier = size == 0 ? ZERO_TIER : tier + excess;
      }
    }
    values.set(j, sum, tier);
  }
}
