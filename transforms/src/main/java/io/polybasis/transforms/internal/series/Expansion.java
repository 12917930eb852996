package io.polybasis.transforms.internal.series;

import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.plan.Conversions;
import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.OutOfRange;
import io.polybasis.transforms.internal.recurrence.RecurrenceConversion;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;

/**
 * A series Σ cₖ pₖ in one basis. It shares its finite coefficients, which nobody changes. An
 * operation whose result overflows, or underflows as a whole, throws an {@link
 * ArithmeticException}.
 */
public final class Expansion {
  public final ScaledFamily basis;
  public final double[] c;

  /** Drops any zeros past the basis's last polynomial, and refuses other terms there. */
  public Expansion(ScaledFamily basis, double[] c) {
    this.basis = basis;
    if (c.length > basis.size()) {
      basis.requireTerms(length(c));
    }
    this.c = c.length > basis.size() ? Arrays.copyOf(c, basis.size()) : c;
  }

  public static Expansion chebyshev(double[] c) {
    return new Expansion(ScaledFamily.CHEBYSHEV, c);
  }

  /** Rounds a vector, which it overwrites. */
  public static Expansion rounded(ScaledFamily basis, ExtendedVector c) {
    c.requireNoTotalUnderflow();
    return new Expansion(basis, c.toFiniteDoubles());
  }

  public Family family() {
    return basis.family();
  }

  public int size() {
    return c.length;
  }

  /** One past the last coefficient that is not zero. */
  public int length() {
    return length(c);
  }

  private static int length(double[] c) {
    int length = c.length;
    while (length > 0 && c[length - 1] == 0) {
      length--;
    }
    return length;
  }

  public boolean isZero() {
    return length() == 0;
  }

  /** The first coefficients, with zeros beyond this series' own. */
  public Expansion resized(int size) {
    return size == c.length ? this : new Expansion(basis, Arrays.copyOf(c, size));
  }

  /** With no zeros at its end, but for a lone one. */
  public Expansion trimmed() {
    return resized(Math.max(1, length()));
  }

  /** With 0 for each −0, which is the same coefficient but not equal to it. */
  public Expansion withoutNegativeZeros() {
    for (double value : c) {
      if (Double.doubleToRawLongBits(value) == Long.MIN_VALUE) {
        return new Expansion(basis, Arrays.stream(c).map(each -> each + 0.0).toArray());
      }
    }
    return this;
  }

  /** Σ|cₖ|, or the largest double if that is less. */
  public double magnitude() {
    return Math.min(Double.MAX_VALUE, Arrays.stream(c).map(Math::abs).sum());
  }

  public Expansion to(ScaledFamily other) {
    return other.equals(basis)
        ? this
        : new Expansion(other, Conversions.convert(new Expansion(other, c).c, basis, other));
  }

  /** A new vector of the coefficients. */
  public ExtendedVector extended() {
    return ExtendedVector.of(c);
  }

  /** The coefficients of the family's own polynomials, in double-double. */
  public CompensatedVector unscaled() {
    return CompensatedVector.of(extended(), size(), basis.scale().precise(size()));
  }

  /** A new vector of the coefficients in any basis, whatever their range. */
  public ExtendedVector extendedIn(ScaledFamily other) {
    return Conversions.convert(extended(), basis, other);
  }

  /** The same function of x, which was on one interval, in a basis on another. */
  public Expansion moved(Interval from, ScaledFamily other, Interval to) {
    if (from.equals(to)) {
      return to(other);
    }
    ExtendedVector terms = trimmed().extended();
    other.requireTerms(terms.size);
    if (terms.size > RecurrenceConversion.MAX_SIZE) {
      throw new IllegalArgumentException(
          "a change of interval takes O(n^2) time, so n must be at most %s, but is %s"
              .formatted(RecurrenceConversion.MAX_SIZE, terms.size));
    }
    new RecurrenceConversion(basis.substituted(from, to), other, terms.size, false)
        .apply(terms, Team.ALONE);
    return rounded(other, terms).resized(size());
  }

  /** This plus sign·other, in this basis. */
  public Expansion plus(double sign, Expansion other) {
    double[] terms = other.c;
    if (!basis.equals(other.basis)) {
      ExtendedVector converted = other.trimmed().extendedIn(basis);
      // All of it may underflow, unless the whole sum would then be lost.
      terms = isZero() ? rounded(basis, converted).c : converted.toFiniteDoubles();
    }
    double[] sum = Arrays.copyOf(c, Math.max(c.length, other.size()));
    for (int k = 0; k < terms.length; k++) {
      sum[k] += sign * terms[k];
    }
    return finite(sum);
  }

  public Expansion times(double factor) {
    Expansion multiple = finite(Arrays.stream(c).map(value -> value * factor).toArray());
    if (multiple.isZero() && factor != 0 && !isZero()) {
      throw OutOfRange.underflow();
    }
    return multiple;
  }

  private Expansion finite(double[] result) {
    if (!Arrays.stream(result).allMatch(Double::isFinite)) {
      throw OutOfRange.overflow();
    }
    return new Expansion(basis, result);
  }
}
