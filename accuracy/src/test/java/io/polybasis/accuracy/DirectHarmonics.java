package io.polybasis.accuracy;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * A field on one ring, by the textbook recurrence in double-double. Its derivative in θ comes from
 * differentiating that recurrence, and so needs no identity that the library uses.
 */
final class DirectHarmonics {
  private static final int RESCALING = 400;

  /** By order: the real and imaginary parts of f, ∂f/∂θ and f/sin θ. */
  private final double[][] orders;

  /** Takes orthonormal coefficients. */
  DirectHarmonics(double[] packed, int maxDegree, double theta) {
    DD x = series(DD.ONE, theta, 1);
    DD s = series(DD.of(theta), theta, 2);
    orders = new double[maxDegree + 1][];
    // Pₘ/sin θ, which is finite at a pole, as a mantissa and an exponent.
    DD reduced = DD.ONE;
    int exponent = 0;
    for (int m = 0, at = 0; m <= maxDegree; at += 2 * (maxDegree + 1 - m), m++) {
      if (m > 0) {
        reduced =
            reduced
                .multiply(DD.fromQuotient(2 * m + 1, 2 * m).sqrt())
                .negate()
                .multiply(m > 1 ? s : DD.ONE);
        int size = reduced.isZero() ? 0 : Math.getExponent(reduced.hi());
        reduced = reduced.scalb(-size);
        exponent += size;
      }
      orders[m] =
          sum(
              Arrays.copyOfRange(packed, at, at + 2 * (maxDegree + 1 - m)),
              m,
              x,
              s,
              reduced,
              exponent);
    }
  }

  /** The Taylor series of the cosine or the sine, from its first term. */
  private static DD series(DD first, double angle, int next) {
    DD sum = DD.ZERO;
    DD term = first;
    for (int k = next; k < 60; k += 2) {
      sum = sum.add(term);
      term = term.multiply(DD.ofSquare(angle)).divide(-k * (k + 1.0));
    }
    return sum;
  }

  /** With Pₗ = u·rₗ, where u is sin θ if m &gt; 0 and else 1. */
  private static double[] sum(double[] c, int m, DD x, DD s, DD first, int firstExponent) {
    DD u = m > 0 ? s : DD.ONE;
    DD[] value = {DD.ZERO, first};
    DD[] slope = {DD.ZERO, first.multiply(x).multiply(m)};
    DD[] sums = {DD.ZERO, DD.ZERO, DD.ZERO, DD.ZERO};
    DD e = DD.ZERO;
    int exponent = firstExponent;
    for (int k = 0; 2 * k < c.length; k++) {
      for (int part = 0; part < 2; part++) {
        sums[part] = sums[part].add(value[1].multiply(c[2 * k + part]));
        sums[2 + part] = sums[2 + part].add(slope[1].multiply(c[2 * k + part]));
      }
      double l = m + k + 1;
      DD next = DD.fromQuotient((l - m) * (l + m), 4 * l * l - 1).sqrt();
      DD inverse = next.reciprocal();
      slope =
          new DD[] {
            slope[1],
            x.multiply(slope[1])
                .subtract(s.multiply(u).multiply(value[1]))
                .subtract(e.multiply(slope[0]))
                .multiply(inverse)
          };
      value =
          new DD[] {
            value[1], x.multiply(value[1]).subtract(e.multiply(value[0])).multiply(inverse)
          };
      e = next;
      if (Math.getExponent(value[1].hi()) > RESCALING) {
        for (DD[] scaled : List.of(value, slope, sums)) {
          Arrays.setAll(scaled, j -> scaled[j].scalb(-RESCALING));
        }
        exponent += RESCALING;
      }
    }
    DD[] parts = {sums[0].multiply(u), sums[1].multiply(u), sums[2], sums[3], sums[0], sums[1]};
    double[] rounded = new double[parts.length];
    for (int j = 0; j < parts.length; j++) {
      rounded[j] = Math.scalb(parts[j].hi(), exponent) / Math.sqrt(4 * Math.PI);
    }
    return rounded;
  }

  double value(double phi) {
    return overOrders(phi, (m, cos, sin) -> orders[m][0] * cos - orders[m][1] * sin);
  }

  double northward(double phi) {
    return -overOrders(phi, (m, cos, sin) -> orders[m][2] * cos - orders[m][3] * sin);
  }

  double eastward(double phi) {
    return -overOrders(phi, (m, cos, sin) -> m * (orders[m][4] * sin + orders[m][5] * cos));
  }

  private interface Term {
    double of(int m, double cos, double sin);
  }

  private double overOrders(double phi, Term term) {
    DD sum = DD.ZERO;
    for (int m = 0; m < orders.length; m++) {
      DD angle = DD.ofProduct(m, phi);
      double cos = Math.cos(angle.hi());
      double sin = Math.sin(angle.hi());
      sum = sum.add((m == 0 ? 1 : 2) * term.of(m, cos - sin * angle.lo(), sin + cos * angle.lo()));
    }
    return sum.hi();
  }
}
