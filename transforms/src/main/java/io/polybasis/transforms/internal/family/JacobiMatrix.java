package io.polybasis.transforms.internal.family;

import io.polybasis.transforms.internal.precision.Register;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;

/**
 * The recurrence x pₖ = bₖ₋₁ pₖ₋₁ + aₖ pₖ + bₖ pₖ₊₁ of n ≥ 1 orthonormal polynomials, in
 * double-double, and the mass of their weight. Immutable.
 */
public final class JacobiMatrix {
  public static final int MAX_SIZE = 1 << 20;

  /** Of bₖ, and of its reciprocal and |aₖ|. A step of the recurrence then stays in range. */
  public static final double MAX_ENTRY = 1e100;

  /** A level this far under its coupling is what rounding leaves of a symmetric weight's 0. */
  private static final double VANISHING = 1e-26;

  private final double[] levels;
  private final double[] couplings;
  private final ScaledDoubleDouble mass;
  private final int hash;

  /** Takes each aₖ and bₖ once. */
  public JacobiMatrix(int size, IntFunction<DD> a, IntFunction<DD> b, ScaledDoubleDouble mass) {
    couplings = Register.table(size - 1, b);
    levels = Register.table(size, a);
    this.mass = mass;
    for (int k = 0; k < size; k++) {
      if (Math.abs(levels[2 * k])
          <= (size == 1 ? 0 : VANISHING * couplings[2 * Math.min(k, size - 2)])) {
        new Register().store(levels, k);
      }
    }
    hash = 31 * Arrays.hashCode(levels) + Arrays.hashCode(couplings);
  }

  /** That of the first polynomials of a family that has a mass. */
  public static JacobiMatrix of(Family family, int size) {
    Recurrence[] steps = new Recurrence[size];
    Arrays.setAll(steps, family::recurrence);
    return new JacobiMatrix(
        size,
        k -> steps[k].level(),
        k -> steps[k].up().multiply(steps[k + 1].down()).sqrt(),
        family.mass().orElseThrow());
  }

  public int size() {
    return levels.length / 2;
  }

  /** aₖ, for k &lt; n. */
  public DD level(int k) {
    return Register.entry(levels, k);
  }

  /** bₖ, for k &lt; n − 1. */
  public DD coupling(int k) {
    return Register.entry(couplings, k);
  }

  public ScaledDoubleDouble mass() {
    return mass;
  }

  /** The same polynomials, or fewer, for a multiple of the weight. */
  public JacobiMatrix first(int size, ScaledDoubleDouble factor) {
    return new JacobiMatrix(size, this::level, this::coupling, mass.times(factor));
  }

  /** The step from degree k, with p₀ = 1. That from n − 1 gives a multiple of pₙ. */
  public Recurrence recurrence(int k) {
    DD slope = above(k).reciprocal();
    return new Recurrence(
        slope,
        level(k).multiply(slope).negate(),
        k == 0 ? DD.ZERO : coupling(k - 1).multiply(slope));
  }

  Recurrence.Decimal recurrence(int k, MathContext precision) {
    BigDecimal slope = BigDecimal.ONE.divide(above(k).bigDecimalValue(), precision);
    return new Recurrence.Decimal(
        slope,
        level(k).bigDecimalValue().multiply(slope, precision).negate(),
        k == 0 ? BigDecimal.ZERO : coupling(k - 1).bigDecimalValue().multiply(slope, precision));
  }

  private DD above(int k) {
    return size() == 1 ? DD.ONE : coupling(Math.min(k, size() - 2));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof JacobiMatrix that
        && hash == that.hash
        && mass.equals(that.mass)
        && Arrays.equals(levels, that.levels)
        && Arrays.equals(couplings, that.couplings);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
