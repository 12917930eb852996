package io.polybasis.accuracy;

import java.util.Arrays;
import java.util.List;

/** A series that computes in the monomials, with digits enough to afford that. */
final class BigSeries {

  private final BigFamily family;
  private final BigFloat[] powers;

  private BigSeries(BigFamily family, BigFloat[] powers) {
    this.family = family;
    this.powers = powers;
  }

  static BigFloat[] zeros(int count, int bits) {
    BigFloat[] zeros = new BigFloat[count];
    Arrays.fill(zeros, BigFloat.of(0, bits));
    return zeros;
  }

  /** Row k holds the powers in the recurrence's polynomial of degree k. */
  private static BigFloat[][] table(BigFamily family, int count, int bits) {
    List<BigFamily.Terms> terms = family.terms(count, bits);
    BigFloat[][] rows = new BigFloat[count][];
    rows[0] = new BigFloat[] {BigFloat.of(1, bits)};
    for (int k = 0; k + 1 < count; k++) {
      BigFamily.Terms t = terms.get(k);
      rows[k + 1] = zeros(k + 2, bits);
      for (int i = 0; i <= k; i++) {
        rows[k + 1][i + 1] = t.a().times(rows[k][i]);
        rows[k + 1][i] =
            rows[k + 1][i]
                .plus(t.b().times(rows[k][i]))
                .minus(i < k ? t.c().times(rows[k - 1][i]) : t.c().times(0));
      }
    }
    return rows;
  }

  static BigSeries of(BigFamily family, double[] c, int bits) {
    BigFloat[][] table = table(family, c.length, bits);
    BigFloat[] scales = family.scales(c.length, bits);
    BigFloat[] powers = zeros(c.length, bits);
    for (int k = 0; k < c.length; k++) {
      BigFloat factor = scales[k].times(c[k]);
      for (int i = 0; i <= k; i++) {
        powers[i] = powers[i].plus(table[k][i].times(factor));
      }
    }
    return new BigSeries(family, powers);
  }

  /** The least-squares fit, from the normal equations. */
  static BigSeries fit(BigFamily family, BigFloat[] t, BigFloat[] y, double[] weights, int degree) {
    int bits = t[0].bits();
    BigFloat[] moments = zeros(2 * degree + 1, bits);
    BigFloat[] powers = zeros(degree + 1, bits);
    for (int j = 0; j < t.length; j++) {
      BigFloat term = BigFloat.of(weights[j], bits).times(weights[j]);
      for (int i = 0; i < moments.length; i++, term = term.times(t[j])) {
        moments[i] = moments[i].plus(term);
        if (i <= degree) {
          powers[i] = powers[i].plus(term.times(y[j]));
        }
      }
    }
    BigFloat[][] rows = new BigFloat[degree + 1][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(moments, i, i + degree + 1));
    // Gauss–Jordan elimination needs no pivots for a positive definite matrix.
    for (int k = 0; k <= degree; k++) {
      for (int i = 0; i <= degree; i++) {
        if (i != k) {
          BigFloat factor = rows[i][k].over(rows[k][k]);
          powers[i] = powers[i].minus(factor.times(powers[k]));
          for (int column = k + 1; column <= degree; column++) {
            rows[i][column] = rows[i][column].minus(factor.times(rows[k][column]));
          }
        }
      }
    }
    Arrays.setAll(powers, k -> powers[k].over(rows[k][k]));
    return new BigSeries(family, powers);
  }

  BigSeries in(BigFamily other) {
    return new BigSeries(other, powers);
  }

  /** The coefficients in the family, by taking off the highest degree again and again. */
  double[] toDoubles() {
    BigFloat[][] table = table(family, powers.length, bits());
    BigFloat[] scales = family.scales(powers.length, bits());
    BigFloat[] rest = powers.clone();
    double[] c = new double[rest.length];
    for (int k = c.length - 1; k >= 0; k--) {
      BigFloat factor = rest[k].over(table[k][k]);
      c[k] = factor.over(scales[k]).toDouble();
      for (int i = 0; i < k; i++) {
        rest[i] = rest[i].minus(table[k][i].times(factor));
      }
    }
    return c;
  }

  private int bits() {
    return powers[0].bits();
  }

  BigSeries derivative(double radius) {
    BigFloat[] result = new BigFloat[powers.length - 1];
    Arrays.setAll(result, i -> powers[i + 1].times(i + 1).over(radius));
    return new BigSeries(family, result);
  }

  /** The one that is 0 at −1. */
  BigSeries antiderivative(double radius) {
    BigFloat[] result = zeros(powers.length + 1, bits());
    for (int i = 0; i < powers.length; i++) {
      result[i + 1] = powers[i].times(radius).over(i + 1);
      result[0] = result[0].plus(result[i + 1].times(i % 2 == 0 ? 1 : -1));
    }
    return new BigSeries(family, result);
  }

  BigFloat at(double t) {
    BigFloat sum = BigFloat.of(0, bits());
    for (int i = powers.length - 1; i >= 0; i--) {
      sum = sum.times(t).plus(powers[i]);
    }
    return sum;
  }

  /** The series of p(shift + stretch·t). */
  BigSeries composed(BigFloat shift, BigFloat stretch) {
    BigFloat[] result = zeros(powers.length, bits());
    for (int k = powers.length - 1; k >= 0; k--) {
      for (int i = result.length - 1; i >= 0; i--) {
        result[i] = result[i].times(shift).plus(i == 0 ? powers[k] : result[i - 1].times(stretch));
      }
    }
    return new BigSeries(family, result);
  }

  /** The quotient and the remainder, for a divisor of degree 1 up to this one's. */
  List<BigSeries> divide(BigSeries divisor) {
    int degree = divisor.powers.length - 1;
    BigFloat[] rest = powers.clone();
    BigFloat[] quotient = new BigFloat[rest.length - degree];
    for (int k = quotient.length - 1; k >= 0; k--) {
      quotient[k] = rest[k + degree].over(divisor.powers[degree]);
      for (int i = 0; i < degree; i++) {
        rest[k + i] = rest[k + i].minus(quotient[k].times(divisor.powers[i]));
      }
    }
    return List.of(
        new BigSeries(family, quotient), new BigSeries(family, Arrays.copyOf(rest, degree)));
  }

  /** |p(re + i·im)|². */
  BigFloat squareAt(double re, double im) {
    BigFloat real = BigFloat.of(0, bits());
    BigFloat imaginary = real;
    for (int i = powers.length - 1; i >= 0; i--) {
      BigFloat next = real.times(re).minus(imaginary.times(im)).plus(powers[i]);
      imaginary = real.times(im).plus(imaginary.times(re));
      real = next;
    }
    return real.times(real).plus(imaginary.times(imaginary));
  }

  /** How many real roots there are, if all are simple, by Sturm's theorem. */
  int realRootCount() {
    int count = 0;
    BigSeries p = this;
    for (BigSeries q = derivative(1); q.powers.length > 0; ) {
      // The degrees fall by one, so the sign changes between two at exactly one end of the line.
      count += p.leadingSign() * q.leadingSign();
      BigSeries remainder = p.divide(q).get(1);
      Arrays.setAll(remainder.powers, i -> remainder.powers[i].negate());
      p = q;
      q = remainder;
    }
    return count;
  }

  private int leadingSign() {
    return powers[powers.length - 1].mantissa().signum();
  }

  BigSeries times(BigSeries other) {
    BigFloat[] result = zeros(powers.length + other.powers.length - 1, bits());
    for (int i = 0; i < powers.length; i++) {
      for (int j = 0; j < other.powers.length; j++) {
        result[i + j] = result[i + j].plus(powers[i].times(other.powers[j]));
      }
    }
    return new BigSeries(family, result);
  }
}
