package io.polybasis.transforms.internal.precision;

import static io.polybasis.transforms.internal.precision.ExtendedVector.TIER;
import static io.polybasis.transforms.internal.precision.ExtendedVector.ZERO_TIER;

import org.apache.commons.numbers.core.DD;

/** One entry of a {@link CompensatedVector}, while products are added to it. */
public final class CompensatedSum {
  /** The error is itself off by some ulp, which is what remains of an exact zero. */
  private static final double UNCERTAIN_ULPS = 16;

  private double value;
  private double error;
  private int tier = ZERO_TIER;

  /** Adds factor·x(i). */
  public void add(DD factor, CompensatedVector x, int i) {
    add(factor.hi(), factor.lo(), x.values[i], x.errors[i], x.tiers[i]);
  }

  /** Adds factor·x(i), for a factor that is entry k of a table of high and low parts in turn. */
  public void add(double[] factors, int k, CompensatedVector x, int i) {
    add(factors[2 * k], factors[2 * k + 1], x.values[i], x.errors[i], x.tiers[i]);
  }

  /** Adds factors(k)·x(i). */
  public void add(CompensatedVector factors, int k, CompensatedVector x, int i) {
    add(
        factors.values[k],
        factors.errors[k],
        x.values[i],
        x.errors[i],
        factors.tiers[k] + x.tiers[i]);
  }

  /** Adds diagonal(i)·x(i). */
  public void add(CompensatedVector diagonal, ExtendedVector x, int i) {
    add(diagonal.values[i], diagonal.errors[i], x.values[i], 0, diagonal.tiers[i] + x.tiers[i]);
  }

  /** Adds x(i). */
  public void add(ExtendedVector x, int i) {
    add(1, 0, x.values[i], 0, x.tiers[i]);
  }

  /** Adds a multiple of another sum, and clears that. */
  public void absorb(DD factor, CompensatedSum other) {
    add(factor.hi(), factor.lo(), other.value, other.error, other.tier);
    other.clear();
  }

  /** Adds (high + low)(x + xError) · 2^(512 · xTier). */
  private void add(double high, double low, double x, double xError, int xTier) {
    double product = high * x;
    double lost = Rounding.ofProduct(high, x, product) + (high * xError + low * x);
    double size = Math.abs(product) + Math.abs(lost);
    if (xTier == tier && ExtendedVector.isNormal(size)) {
      accumulate(product, lost);
    } else if (size != 0) {
      addAcrossTiers(product, lost, xTier, size);
    }
  }

  private void accumulate(double term, double termError) {
    double sum = value + term;
    error += termError + Rounding.ofSum(value, term, sum);
    value = sum;
  }

  private void addAcrossTiers(double term, double termError, int termTier, double size) {
    int excess = ExtendedVector.isNormal(size) ? 0 : ExtendedVector.excessTiers(size);
    if (value == 0 && error == 0) {
      tier = termTier + excess;
    } else if (termTier + excess > tier) {
      moveToTier(termTier + excess);
    }
    accumulate(
        ExtendedVector.shifted(term, termTier - tier),
        ExtendedVector.shifted(termError, termTier - tier));
  }

  private void moveToTier(int other) {
    value = ExtendedVector.shifted(value, tier - other);
    error = ExtendedVector.shifted(error, tier - other);
    tier = other;
  }

  /** The binary exponent of the error, which for none is below any other. */
  int errorExponent() {
    return error == 0 ? Integer.MIN_VALUE : tier * TIER + Math.getExponent(error);
  }

  /** Stores this sum as entry i, and clears it. */
  public void moveTo(CompensatedVector y, int i) {
    double size = Math.abs(value) + Math.abs(error);
    if (size != 0 && !ExtendedVector.isNormal(size)) {
      moveToTier(tier + ExtendedVector.excessTiers(size));
    }
    y.values[i] = value;
    y.errors[i] = error;
    y.tiers[i] = size == 0 ? ZERO_TIER : tier;
    clear();
  }

  /** Stores this sum as entry i, rounded, or as 0 if it is under its own uncertainty. Clears it. */
  public void moveTo(ExtendedVector y, int i) {
    double sum = value + error;
    y.set(i, Math.abs(sum) <= UNCERTAIN_ULPS * Math.ulp(error) ? 0 : sum, tier);
    clear();
  }

  /** The tier stays, since the next entry most likely shares it. */
  private void clear() {
    value = 0;
    error = 0;
  }
}
