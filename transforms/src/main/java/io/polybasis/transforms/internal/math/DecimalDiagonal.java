package io.polybasis.transforms.internal.math;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.numbers.core.DD;

/**
 * The first values of a {@link GammaSequence}, with their ratios in as many digits as are asked
 * for. Their common factor has the digits of a double-double.
 */
public final class DecimalDiagonal {
  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** A ratio of double-doubles this near to a power of two is one. */
  private static final double ROUNDING = 0x1p-95;

  private DecimalDiagonal() {}

  public static BigDecimal[] of(GammaSequence sequence, int size, MathContext precision) {
    BigDecimal[] values = new BigDecimal[Math.max(2, size)];
    values[1] = decimal(sequence.second(), precision);
    for (int k = 1; k + 1 < size; k++) {
      values[k + 1] = values[k].multiply(growth(sequence, k, precision), precision);
    }
    values[0] = first(sequence, values[1], precision);
    for (int k = 1; sequence.alternating() && k < size; k += 2) {
      values[k] = values[k].negate();
    }
    return values;
  }

  /** The entries of a vector, each times that of a sequence. */
  public static BigDecimal[] times(
      GammaSequence sequence, ExtendedVector x, MathContext precision) {
    BigDecimal[] scales = of(sequence, x.size, precision);
    BigDecimal[] entries = new BigDecimal[x.size];
    for (int i = 0; i < x.size; i++) {
      entries[i] =
          x.values[i] == 0
              ? BigDecimal.ZERO
              : new BigDecimal(x.values[i])
                  .multiply(scales[i])
                  .multiply(unit(x.tiers[i], precision), precision);
    }
    return entries;
  }

  /** Rounds entries into a vector. */
  public static void store(BigDecimal[] entries, ExtendedVector y, MathContext precision) {
    for (int i = 0; i < y.size; i++) {
      double digits = entries[i].precision() - (double) entries[i].scale();
      int tier = (int) Math.round(digits * Math.log(10) / Math.log(2) / ExtendedVector.TIER);
      y.set(
          i,
          entries[i].signum() == 0
              ? 0
              : entries[i].multiply(unit(-tier, precision), precision).doubleValue(),
          tier);
    }
  }

  private static BigDecimal unit(int tier, MathContext precision) {
    return TWO.pow(ExtendedVector.TIER * tier, precision);
  }

  /**
   * s(0) is kept in double-double. But a basis's scale follows its formula there too, up to the
   * power of √2 that a removable pole leaves, and the formula has all the digits.
   */
  private static BigDecimal first(
      GammaSequence sequence, BigDecimal second, MathContext precision) {
    BigDecimal kept = decimal(sequence.first(), precision);
    BigDecimal formula = second.divide(growth(sequence, 0, precision), precision);
    BigDecimal square = kept.divide(formula, precision).pow(2, precision);
    double power = Math.scalb(1.0, Math.getExponent(square.doubleValue() * Math.sqrt(2)));
    if (!(Math.abs(square.subtract(new BigDecimal(power)).doubleValue()) <= ROUNDING * power)) {
      return kept;
    }
    BigDecimal magnitude = formula.abs().multiply(new BigDecimal(power).sqrt(precision), precision);
    return kept.signum() < 0 ? magnitude.negate() : magnitude;
  }

  /** |s(k + 1)/s(k)|, leaving out the factors that are zero at k = 0. */
  private static BigDecimal growth(GammaSequence sequence, int k, MathContext precision) {
    BigDecimal whole = BigDecimal.ONE;
    BigDecimal underRoot = BigDecimal.ONE;
    for (GammaSequence.Factor factor : sequence.factors()) {
      BigDecimal ratio = shifted(factor.a(), k).divide(shifted(factor.b(), k), precision);
      if (factor.root()) {
        underRoot = underRoot.multiply(ratio, precision);
      } else {
        whole = whole.multiply(ratio, precision);
      }
    }
    return whole.multiply(underRoot.sqrt(precision), precision);
  }

  private static BigDecimal shifted(DD a, int k) {
    BigDecimal sum = a.bigDecimalValue().add(BigDecimal.valueOf(k));
    return sum.signum() == 0 ? BigDecimal.ONE : sum.abs();
  }

  private static BigDecimal decimal(ScaledDoubleDouble value, MathContext precision) {
    return value
        .mantissa()
        .bigDecimalValue()
        .multiply(TWO.pow(value.exponent(), precision), precision);
  }
}
