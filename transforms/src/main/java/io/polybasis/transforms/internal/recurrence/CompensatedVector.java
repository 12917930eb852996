package io.polybasis.transforms.internal.recurrence;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.PreciseDiagonal;
import java.util.Arrays;

/**
 * Entries of any range, each as what doubles would have computed and the error of that.
 *
 * <p>Their sum has twice a double's digits. The two are never merged on the way, so that the errors
 * tell at the end how many digits the computation has lost.
 */
final class CompensatedVector {
  /** An error is itself good to a few ulp, so up to 2^this times the result that is under 1e-14. */
  private static final int MAX_ERROR_ORDERS = 2;

  /** Its multiples overflow to signs with no short period. */
  private static final int GOLDEN_HASH = 0x9E3779B9;

  final double[] values;
  final double[] errors;

  /** As those of an {@link ExtendedVector}. */
  final int[] tiers;

  /** Zeros. */
  CompensatedVector(int size) {
    values = new double[size];
    errors = new double[size];
    tiers = new int[size];
    Arrays.fill(tiers, ExtendedVector.ZERO_TIER);
  }

  /** The first entries of x, each times that of a diagonal. */
  static CompensatedVector of(ExtendedVector x, int size, PreciseDiagonal diagonal) {
    CompensatedVector product = new CompensatedVector(size);
    CompensatedSum sum = new CompensatedSum();
    for (int i = 0; i < size; i++) {
      sum.add(
          diagonal.high.values[i],
          diagonal.low[i],
          x.values[i],
          0,
          diagonal.high.tiers[i] + x.tiers[i]);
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

  /** Each entry of x times that of a sequence. */
  static CompensatedVector of(ExtendedVector x, GammaSequence scale) {
    return of(x, x.size, new PreciseDiagonal(scale, x.size));
  }

  /** The same for plain doubles. */
  static CompensatedVector of(double[] x, GammaSequence scale) {
    return of(ExtendedVector.of(x), scale);
  }

  /**
   * Each entry over that of a sequence, as a double.
   *
   * @throws ArithmeticException if one overflows, or the result has too few digits left
   */
  double[] toDoubles(GammaSequence scale) {
    ExtendedVector y = new ExtendedVector(size());
    if (!round(new PreciseDiagonal(scale.reciprocal(), size()), y)) {
      throw new ArithmeticException(
          "the result cancels by more digits than double-double can make up for");
    }
    return y.toFiniteDoubles();
  }

  /** A copy of the first entries. */
  CompensatedVector first(int count) {
    CompensatedVector copy = new CompensatedVector(count);
    System.arraycopy(values, 0, copy.values, 0, count);
    System.arraycopy(errors, 0, copy.errors, 0, count);
    System.arraycopy(tiers, 0, copy.tiers, 0, count);
    return copy;
  }

  int size() {
    return values.length;
  }

  /**
   * Rounds each entry times that of a diagonal into y, whose further entries become zero. Returns
   * whether the result has all its digits.
   */
  boolean round(PreciseDiagonal diagonal, ExtendedVector y) {
    return round(diagonal, y, 0);
  }

  /** The same, but asks for so many bits to spare. */
  boolean round(PreciseDiagonal diagonal, ExtendedVector y, int spareBits) {
    CompensatedSum sum = new CompensatedSum();
    int worstError = Integer.MIN_VALUE;
    for (int i = 0; i < size(); i++) {
      sum.add(
          diagonal.high.values[i],
          diagonal.low[i],
          values[i],
          errors[i],
          diagonal.high.tiers[i] + tiers[i]);
      worstError = Math.max(worstError, sum.errorExponent());
      sum.moveTo(y, i);
    }
    y.clear(size(), y.size);
    return worstError <= y.largestExponent() + MAX_ERROR_ORDERS - spareBits;
  }
}
