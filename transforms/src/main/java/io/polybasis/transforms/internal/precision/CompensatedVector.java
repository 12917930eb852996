package io.polybasis.transforms.internal.precision;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * Entries of any range, each as what doubles would have computed and the error of that.
 *
 * <p>Their sum has twice a double's digits. The two are never merged on the way, so that the errors
 * tell at the end how many digits the computation has lost.
 */
public final class CompensatedVector {
  /** An error is itself good to a few ulp, so up to 2^this times the result that is under 1e-14. */
  private static final int MAX_ERROR_ORDERS = 2;

  /** Its multiples overflow to signs with no short period. */
  private static final int GOLDEN_HASH = 0x9E3779B9;

  public final double[] values;
  public final double[] errors;

  /** As those of an {@link ExtendedVector}. */
  public final int[] tiers;

  /** Zeros. */
  public CompensatedVector(int size) {
    values = new double[size];
    errors = new double[size];
    tiers = new int[size];
    Arrays.fill(tiers, ExtendedVector.ZERO_TIER);
  }

  /** The first entries of x, each times that of a diagonal. */
  public static CompensatedVector of(ExtendedVector x, int size, CompensatedVector diagonal) {
    CompensatedVector product = new CompensatedVector(size);
    CompensatedSum sum = new CompensatedSum();
    for (int i = 0; i < size; i++) {
      sum.add(diagonal, x, i);
      sum.moveTo(product, i);
      product.dither(i);
    }
    return product;
  }

  /**
   * Moves an ulp between an entry's value and its error. On round numbers doubles can be exact
   * where the coefficients are not, and the errors would then tell nothing of the cancellation.
   */
  private void dither(int i) {
    double ulp =
        values[i] == 0 ? 0 : Math.copySign(Math.ulp(values[i]), (double) (i * GOLDEN_HASH));
    double moved = values[i] + ulp;
    errors[i] -= moved - values[i];
    values[i] = moved;
  }

  public static CompensatedVector one() {
    CompensatedVector one = new CompensatedVector(1);
    one.set(0, ScaledDoubleDouble.ONE);
    return one;
  }

  /** An entry that is not zero. */
  public ScaledDoubleDouble get(int i) {
    return new ScaledDoubleDouble(DD.ONE, tiers[i] * ExtendedVector.TIER)
        .times(DD.ofSum(values[i], errors[i]));
  }

  public void set(int i, ScaledDoubleDouble value) {
    tiers[i] = Math.floorDiv(value.exponent() + ExtendedVector.TIER / 2, ExtendedVector.TIER);
    double unit = ExtendedVector.powerOfTwo(value.exponent() - tiers[i] * ExtendedVector.TIER);
    values[i] = value.mantissa().hi() * unit;
    errors[i] = value.mantissa().lo() * unit;
  }

  /** Subtracts a vector of the same size, and returns this one. */
  public CompensatedVector subtract(CompensatedVector other) {
    CompensatedSum sum = new CompensatedSum();
    for (int i = 0; i < size(); i++) {
      sum.add(DD.ONE, this, i);
      sum.add(DD.of(-1), other, i);
      sum.moveTo(this, i);
    }
    return this;
  }

  /** A copy of the first entries. */
  public CompensatedVector first(int count) {
    CompensatedVector copy = new CompensatedVector(count);
    System.arraycopy(values, 0, copy.values, 0, count);
    System.arraycopy(errors, 0, copy.errors, 0, count);
    System.arraycopy(tiers, 0, copy.tiers, 0, count);
    return copy;
  }

  public int size() {
    return values.length;
  }

  /**
   * Rounds each entry times that of a diagonal into y, whose further entries become zero. Returns
   * whether the result has all its digits, and so many bits to spare.
   */
  public boolean round(CompensatedVector diagonal, ExtendedVector y, int spareBits) {
    CompensatedSum sum = new CompensatedSum();
    int worstError = Integer.MIN_VALUE;
    for (int i = 0; i < size(); i++) {
      sum.add(diagonal, i, this, i);
      worstError = Math.max(worstError, sum.errorExponent());
      sum.moveTo(y, i);
    }
    y.clear(size(), y.size);
    return worstError <= y.largestExponent() + MAX_ERROR_ORDERS - spareBits;
  }

  public long bytes() {
    return 20L * size();
  }
}
