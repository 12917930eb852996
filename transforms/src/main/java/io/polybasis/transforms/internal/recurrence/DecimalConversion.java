package io.polybasis.transforms.internal.recurrence;

import static java.math.BigDecimal.ZERO;

import io.polybasis.transforms.internal.family.Recurrence;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.DecimalDiagonal;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;

/**
 * What a {@link MatrixRecurrence} computes, in as many digits as it needs, for the rare result that
 * cancels beyond double-double. It builds each column of the matrix from the two before.
 *
 * @param factor the series in the target's basis by which the result is multiplied, if any
 */
public record DecimalConversion(
    ScaledFamily from, ScaledFamily to, boolean transposed, Optional<ExtendedVector> factor) {
  private static final int FIRST_DIGITS = 50;

  /** Bounds n² × digits, to some seconds. */
  private static final double MAX_WORK = 1e8;

  /** Doubles the digits until two results agree. */
  public ExtendedVector apply(ExtendedVector vector) {
    ExtendedVector last = null;
    for (int digits = FIRST_DIGITS;
        (double) vector.size * resultSize(vector) * digits <= MAX_WORK;
        digits *= 2) {
      ExtendedVector next = multiply(vector, new MathContext(digits));
      if (last != null && agree(last, next)) {
        return next;
      }
      last = next;
    }
    throw new ArithmeticException(
        "the result for this input cancels beyond double-double, which takes too long to make up for at this size");
  }

  private int resultSize(ExtendedVector vector) {
    return vector.size + factor.map(g -> g.size - 1).orElse(0);
  }

  /** With a few digits right in the first, the second has them all. Overwrites the first. */
  private static boolean agree(ExtendedVector coarse, ExtendedVector fine) {
    for (int i = 0; i < fine.size; i++) {
      coarse.add(i, -fine.values[i], fine.tiers[i]);
    }
    return coarse.largestExponent() < fine.largestExponent() - 20;
  }

  private ExtendedVector multiply(ExtendedVector vector, MathContext precision) {
    int size = resultSize(vector);
    BigDecimal[] x =
        DecimalDiagonal.times(
            transposed ? to.scale().reciprocal() : from.scale(), vector, precision);
    Recurrence.Decimal[] target = new Recurrence.Decimal[size];
    Arrays.setAll(target, i -> to.family().recurrence(i, precision));
    BigDecimal[] y = new BigDecimal[size];
    Arrays.fill(y, ZERO);
    BigDecimal[] column =
        factor
            .map(g -> DecimalDiagonal.times(to.scale(), g, precision))
            .orElse(new BigDecimal[] {BigDecimal.ONE});
    BigDecimal[] previous = {};
    for (int j = 0; j < x.length; j++) {
      for (int i = 0; i < column.length; i++) {
        int row = transposed ? j : i;
        y[row] = y[row].add(column[i].multiply(x[transposed ? i : j]), precision);
      }
      BigDecimal[] next =
          nextColumn(from.family().recurrence(j, precision), column, previous, target, precision);
      previous = column;
      column = next;
    }
    BigDecimal[] scales =
        DecimalDiagonal.of(transposed ? from.scale() : to.scale().reciprocal(), size, precision);
    Arrays.setAll(y, i -> y[i].multiply(scales[i], precision));
    ExtendedVector result = new ExtendedVector(size);
    DecimalDiagonal.store(y, result, precision);
    return result;
  }

  /** (slope·X + offset)·column − carry·previous, where X multiplies a series in the target by x. */
  public static BigDecimal[] nextColumn(
      Recurrence.Decimal step,
      BigDecimal[] column,
      BigDecimal[] previous,
      Recurrence.Decimal[] target,
      MathContext precision) {
    BigDecimal[] next = new BigDecimal[column.length + 1];
    Arrays.setAll(
        next,
        i -> i < previous.length ? previous[i].multiply(step.carry(), precision).negate() : ZERO);
    for (int i = 0; i < column.length; i++) {
      // x qᵢ = (qᵢ₊₁ − offset·qᵢ + carry·qᵢ₋₁)/slope.
      BigDecimal share = column[i].multiply(step.slope()).divide(target[i].slope(), precision);
      next[i + 1] = next[i + 1].add(share, precision);
      next[i] =
          next[i]
              .add(column[i].multiply(step.offset()), precision)
              .subtract(share.multiply(target[i].offset()), precision);
      if (i > 0) {
        next[i - 1] = next[i - 1].add(share.multiply(target[i].carry()), precision);
      }
    }
    return next;
  }
}
