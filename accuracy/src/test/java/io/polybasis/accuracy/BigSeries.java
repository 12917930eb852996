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

  private static BigFloat[] zeros(int count, int bits) {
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

  BigFloat atOne() {
    return Arrays.stream(powers).reduce(BigFloat::plus).orElseThrow();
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
