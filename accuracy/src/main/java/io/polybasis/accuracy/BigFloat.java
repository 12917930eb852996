package io.polybasis.accuracy;

import java.math.BigInteger;

/**
 * The number mantissa · 2^exponent, cut to so many bits after each operation. BigDecimal would do,
 * but it rounds by long division, which makes the sweeps ten times as slow.
 */
record BigFloat(BigInteger mantissa, int exponent, int bits) {
  static BigFloat of(double value, int bits) {
    int exponent = Math.getExponent(value) - 53;
    long mantissa = (long) Math.scalb(value, -exponent);
    int zeros = mantissa == 0 ? 0 : Long.numberOfTrailingZeros(mantissa);
    return new BigFloat(BigInteger.valueOf(mantissa >> zeros), exponent + zeros, bits);
  }

  private BigFloat cut(BigInteger exact, int power) {
    int excess = Math.max(0, exact.bitLength() - bits);
    return new BigFloat(exact.shiftRight(excess), power + excess, bits);
  }

  boolean isZero() {
    return mantissa.signum() == 0;
  }

  /** About log₂ of the magnitude; very low for zero. */
  int orders() {
    return isZero() ? Integer.MIN_VALUE / 2 : exponent + mantissa.bitLength();
  }

  BigFloat plus(BigFloat other) {
    if (orders() < other.orders()) {
      return other.plus(this);
    }
    if (other.orders() < orders() - bits) {
      return this;
    }
    int lowest = Math.min(exponent, other.exponent);
    return other.isZero()
        ? this
        : cut(
            mantissa
                .shiftLeft(exponent - lowest)
                .add(other.mantissa.shiftLeft(other.exponent - lowest)),
            lowest);
  }

  BigFloat plus(double other) {
    return plus(of(other, bits));
  }

  BigFloat negate() {
    return new BigFloat(mantissa.negate(), exponent, bits);
  }

  BigFloat abs() {
    return new BigFloat(mantissa.abs(), exponent, bits);
  }

  BigFloat minus(BigFloat other) {
    return plus(other.negate());
  }

  BigFloat times(BigFloat other) {
    // Half of the entries between symmetric bases are zero.
    if (isZero() || other.isZero()) {
      return new BigFloat(BigInteger.ZERO, 0, bits);
    }
    return cut(mantissa.multiply(other.mantissa), exponent + other.exponent);
  }

  BigFloat times(double other) {
    return times(of(other, bits));
  }

  BigFloat over(BigFloat other) {
    int shift = bits + 1 + other.mantissa.bitLength() - mantissa.bitLength();
    return cut(mantissa.shiftLeft(shift).divide(other.mantissa), exponent - shift - other.exponent);
  }

  BigFloat over(double other) {
    return over(of(other, bits));
  }

  BigFloat sqrt() {
    int half = orders() / 2;
    BigFloat root = of(Math.sqrt(scalb(-2 * half).toDouble()), bits).scalb(half);
    // Each of Newton's steps doubles the digits. BigInteger's own root is far slower.
    for (int right = 50; right < bits; right *= 2) {
      root = root.plus(over(root)).scalb(-1);
    }
    return root;
  }

  /**
   * Taylor's series at a small fraction, squared back up. It loses some 20 bits, and those of x.
   */
  BigFloat exp() {
    int halvings = Math.max(0, orders() + 16);
    BigFloat small = scalb(-halvings);
    BigFloat sum = of(1, bits);
    for (int k = bits / 16; k > 0; k--) {
      sum = sum.times(small).over(k).plus(1);
    }
    for (int k = 0; k < halvings; k++) {
      sum = sum.times(sum);
    }
    return sum;
  }

  /** To some 45 digits, by Newton's method. */
  BigFloat log() {
    BigFloat log = of(Math.log(scalb(-orders()).toDouble()) + orders() * Math.log(2), bits);
    for (int step = 0; step < 2; step++) {
      log = log.plus(times(log.negate().exp()).plus(-1));
    }
    return log;
  }

  BigFloat scalb(int power) {
    return new BigFloat(mantissa, exponent + power, bits);
  }

  /** Zero or infinite beyond the range of doubles. */
  double toDouble() {
    int excess = Math.max(0, mantissa.bitLength() - 100);
    return Math.scalb(mantissa.shiftRight(excess).doubleValue(), exponent + excess);
  }
}
