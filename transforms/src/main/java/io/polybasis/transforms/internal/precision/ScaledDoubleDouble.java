package io.polybasis.transforms.internal.precision;

import org.apache.commons.numbers.core.DD;

/**
 * A double-double times a power of two. The factors of a conversion overflow doubles long before
 * their product does.
 */
public record ScaledDoubleDouble(DD mantissa, int exponent) {
  public static final ScaledDoubleDouble ONE = of(DD.ONE);

  public static ScaledDoubleDouble of(DD value) {
    return normalized(value, 0);
  }

  private static ScaledDoubleDouble normalized(DD value, int exponent) {
    // A subnormal number's exponent is not that of its leading bit.
    int shift =
        Math.abs(value.hi()) < Double.MIN_NORMAL
            ? Math.getExponent(value.hi() * 0x1p64) - 64
            : Math.getExponent(value.hi());
    return new ScaledDoubleDouble(value.scalb(-shift), exponent + shift);
  }

  public ScaledDoubleDouble times(DD factor) {
    return normalized(mantissa.multiply(factor), exponent);
  }

  public ScaledDoubleDouble times(ScaledDoubleDouble factor) {
    return normalized(mantissa.multiply(factor.mantissa), exponent + factor.exponent);
  }

  public ScaledDoubleDouble reciprocal() {
    return normalized(mantissa.reciprocal(), -exponent);
  }

  public ScaledDoubleDouble signum() {
    return of(DD.of(Math.signum(mantissa.hi())));
  }

  public ScaledDoubleDouble sqrt() {
    return normalized(mantissa.scalb(exponent & 1).sqrt(), exponent >> 1);
  }

  public boolean isOne() {
    return exponent == 0 && mantissa.isOne();
  }

  public double log2() {
    return exponent + Math.log(Math.abs(mantissa.hi())) / Math.log(2);
  }

  /** The nearest double to this · 2^power. */
  public double scalb(int power) {
    return Math.scalb(mantissa.hi(), exponent + power);
  }
}
