package io.polybasis.transforms.internal.precision;

import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;

/**
 * A vector that neither overflows nor underflows: entry i is values[i] · 2^(512 · tiers[i]).
 *
 * <p>A value stays within 256 binary orders of 1, so any two can be multiplied. Tiers are this
 * coarse so that neighbours nearly always share one, and the branches on them are predicted.
 */
public final class ExtendedVector {
  /** The binary orders from one tier to the next. */
  public static final int TIER = 512;

  /** The tier of a zero. It is below any other, and a few of it add up without overflow. */
  public static final int ZERO_TIER = -(1 << 20);

  /** {@link #toDoubles} drops what is so many binary orders under the largest entry. */
  public static final int KEPT_ORDERS = 800;

  private static final double SMALLEST = 0x1p-256;
  private static final double LARGEST = 0x1p256;
  private static final double TIER_UP = 0x1p512;
  private static final double TIER_DOWN = 0x1p-512;

  /** A value times 2^±this is beyond doubles, and times half of that power is not. */
  private static final int MAX_POWER = 1500;

  public final int size;
  public final double[] values;
  public final int[] tiers;

  public ExtendedVector(int size) {
    this(size, new double[size], new int[size]);
  }

  /** Works in the given arrays, which may be longer. */
  public ExtendedVector(int size, double[] values, int[] tiers) {
    this.size = size;
    this.values = values;
    this.tiers = tiers;
  }

  /** A vector of arbitrary contents, in borrowed arrays. */
  public static ExtendedVector in(Scratch scratch, int size) {
    return new ExtendedVector(size, scratch.array(size), scratch.ints(size));
  }

  /** The same arrays at another length, for which they have room. */
  public ExtendedVector view(int length) {
    return length == size ? this : new ExtendedVector(length, values, tiers);
  }

  public static ExtendedVector zeros(int size) {
    ExtendedVector vector = new ExtendedVector(size);
    vector.clear(0, size);
    return vector;
  }

  public static ExtendedVector ones(int size) {
    ExtendedVector vector = new ExtendedVector(size);
    Arrays.fill(vector.values, 1);
    return vector;
  }

  /** A copy of finite doubles. */
  public static ExtendedVector of(double[] x) {
    ExtendedVector vector = new ExtendedVector(x.length);
    vector.load(x, 0);
    return vector;
  }

  /** Whether a value can be stored as it is. Zero cannot, since it has a tier of its own. */
  public static boolean isNormal(double value) {
    return Math.abs(value) >= SMALLEST && Math.abs(value) < LARGEST;
  }

  /** What brings a value from one tier to another that is no lower; 0 if it is negligible there. */
  public static double toTier(int from, int to) {
    return from == to ? 1 : from == to - 1 ? TIER_DOWN : 0;
  }

  /** The value times so many tiers, of either sign. */
  public static double shifted(double value, int tiers) {
    return tiers == 0 || value == 0 ? value : Math.scalb(value, tiers * TIER);
  }

  /** How many tiers a nonzero value is above the normal ones. */
  public static int excessTiers(double value) {
    int exponent = Math.getExponent(value);
    return Math.floorDiv(exponent + TIER / 2, TIER);
  }

  /** Entry i becomes value · 2^(512 · tier), for any finite value. */
  public void set(int i, double value, int tier) {
    if (isNormal(value)) {
      values[i] = value;
      tiers[i] = tier;
    } else {
      setAbnormal(i, value, tier);
    }
  }

  private void setAbnormal(int i, double value, int tier) {
    int excess = value == 0 ? 0 : excessTiers(value);
    double step = excess > 0 ? TIER_DOWN : TIER_UP;
    values[i] = excess == 0 ? 0 : Math.abs(excess) == 1 ? value * step : value * step * step;
    tiers[i] = value == 0 ? ZERO_TIER : tier + excess;
  }

  /** Adds value · 2^(512 · tier) to entry i. */
  public void add(int i, double value, int tier) {
    double old = values[i];
    int oldTier = tiers[i];
    set(i, value, tier);
    int top = Math.max(oldTier, tiers[i]);
    set(i, old * toTier(oldTier, top) + values[i] * toTier(tiers[i], top), top);
  }

  public void copy(ExtendedVector other) {
    System.arraycopy(other.values, 0, values, 0, size);
    System.arraycopy(other.tiers, 0, tiers, 0, size);
  }

  /** Replaces the first entries by those of a vector that is no longer. */
  public void setStart(ExtendedVector start) {
    System.arraycopy(start.values, 0, values, 0, start.size);
    System.arraycopy(start.tiers, 0, tiers, 0, start.size);
  }

  public void clear(int from, int to) {
    Arrays.fill(values, from, to, 0);
    Arrays.fill(tiers, from, to, ZERO_TIER);
  }

  /** Multiplies entry by entry. */
  public void multiply(ExtendedVector diagonal) {
    for (int i = 0; i < size; i++) {
      set(i, values[i] * diagonal.values[i], tiers[i] + diagonal.tiers[i]);
    }
  }

  /** The same product as a new vector, for a diagonal that may be longer. */
  public ExtendedVector times(ExtendedVector diagonal) {
    ExtendedVector product = new ExtendedVector(size);
    product.copy(this);
    product.multiply(diagonal);
    return product;
  }

  /** Multiplies entry by entry with any finite numbers. */
  public void multiply(double[] diagonal) {
    for (int i = 0; i < size; i++) {
      double value = values[i];
      set(i, diagonal[i], tiers[i]);
      set(i, value * values[i], value == 0 ? 0 : tiers[i]);
    }
  }

  /** Multiplies by 2^power. */
  public void scale(int power) {
    for (int i = 0; i < size; i++) {
      setScaled(i, values[i], tiers[i] * TIER + power);
    }
  }

  /** This becomes x · 2^power. The array may be {@link #values}. */
  public void load(double[] x, int power) {
    int tier = Math.floorDiv(power + TIER / 2, TIER);
    double rest = Math.scalb(1.0, power - tier * TIER);
    for (int i = 0; i < size; i++) {
      double value = x[i] * rest;
      if (isNormal(value)) {
        values[i] = value;
        tiers[i] = tier;
      } else {
        set(i, x[i], tier);
        set(i, values[i] * rest, tiers[i]);
      }
    }
  }

  /** Rounds this · 2^power to doubles, with zero for any under the cutoff. */
  public void store(int power, double cutoff, double[] y) {
    int tier = Integer.MAX_VALUE;
    double first = 0;
    double second = 0;
    for (int i = 0; i < size; i++) {
      if (tiers[i] != tier && values[i] != 0) {
        tier = tiers[i];
        int total = Math.max(-MAX_POWER, Math.min(MAX_POWER, tier * TIER + power));
        first = Math.scalb(1.0, total / 2);
        second = Math.scalb(1.0, total - total / 2);
      }
      double value = values[i] * first * second;
      y[i] = Math.abs(value) < cutoff ? 0 : value;
    }
  }

  /** The binary exponent of an entry, which for a zero is below any other. */
  public int exponent(int i) {
    return tiers[i] * TIER + Math.getExponent(values[i]);
  }

  /** The binary exponent of the largest entry, which for a zero vector is below any other. */
  public int largestExponent() {
    int tier = ZERO_TIER;
    double largest = 0;
    for (int i = 0; i < size; i++) {
      if (tiers[i] > tier || (tiers[i] == tier && Math.abs(values[i]) > largest)) {
        tier = tiers[i];
        largest = Math.abs(values[i]);
      }
    }
    return tier * TIER + Math.getExponent(largest);
  }

  /** The binary exponent of the least entry. */
  public int leastExponent() {
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < size; i++) {
      least = Math.min(least, exponent(i));
    }
    return least;
  }

  /** Whether all entries are the same. */
  public boolean isConstant() {
    return Arrays.equals(values, 1, size, values, 0, size - 1)
        && Arrays.equals(tiers, 1, size, tiers, 0, size - 1);
  }

  /** The binary logarithm of the Euclidean norm. */
  public double log2Norm() {
    int largest = largestExponent();
    double square = 0;
    for (int i = 0; i < size; i++) {
      double entry = values[i] * powerOfTwo(-Math.getExponent(values[i]));
      square += entry * entry * powerOfTwo(2 * (exponent(i) - largest));
    }
    return largest + Math.log(square) / Math.log(4);
  }

  /** The binary logarithm of the sum of the magnitudes. */
  public double log2Magnitudes() {
    int largest = largestExponent();
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double entry = values[i] * powerOfTwo(-Math.getExponent(values[i]));
      sum += Math.abs(entry) * powerOfTwo(exponent(i) - largest);
    }
    return largest + Math.log(sum) / Math.log(2);
  }

  /** Whether an exponent from {@link #largestExponent} is that of a zero vector. */
  public static boolean isZero(int largestExponent) {
    return largestExponent <= ZERO_TIER * TIER;
  }

  public long bytes() {
    return 12L * size;
  }

  /** Entry i becomes value · 2^exponent, for a value that is zero or within 2^±500. */
  public void setScaled(int i, double value, int exponent) {
    set(i, value * powerOfTwo(Math.floorMod(exponent, TIER)), Math.floorDiv(exponent, TIER));
  }

  public void set(int i, ScaledDoubleDouble value) {
    setScaled(i, value.mantissa().hi(), value.exponent());
  }

  /** 2^exponent, or 0 where that is not normal. Faster than {@code Math.scalb}. */
  public static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) Math.max(0, exponent + Double.MAX_EXPONENT) << 52);
  }

  /** One past the last entry that is not zero. */
  public int length() {
    int length = size;
    while (length > 0 && values[length - 1] == 0) {
      length--;
    }
    return length;
  }

  /**
   * Turns {@link #values} into doubles of at most about 1, and returns the power that {@link #load}
   * restores them with. What would be slow as a subnormal is dropped.
   */
  public int toDoubles() {
    int largest = largestExponent();
    int power = isZero(largest) ? 0 : largest;
    store(-power, powerOfTwo(-KEPT_ORDERS), values);
    return power;
  }

  /** Refuses a vector that is not zero, but would be as doubles. */
  public void requireNoTotalUnderflow() {
    int largest = largestExponent();
    if (!isZero(largest) && Math.scalb(1.5, largest) == 0) {
      throw OutOfRange.underflow();
    }
  }

  /**
   * Rounds this in place, and returns {@link #values}.
   *
   * @throws ArithmeticException if an entry overflows
   */
  public double[] toFiniteDoubles() {
    if (largestExponent() > Double.MAX_EXPONENT) {
      throw OutOfRange.overflow();
    }
    store(0, 0, values);
    return values;
  }
}
