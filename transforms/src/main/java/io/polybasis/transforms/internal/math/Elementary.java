package io.polybasis.transforms.internal.math;

import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import org.apache.commons.numbers.core.DD;

/** Elementary functions of double-doubles, to about 1e-22: what a power or a phase of 1e6 needs. */
public final class Elementary {
  public static final DD PI = DD.ofSum(Math.PI, 1.2246467991473532e-16);

  private static final DD LN_2 = DD.ofSum(0.6931471805599453, 2.3190468138462996e-17);
  private static final DD TWO_OVER_PI = DD.of(2).divide(PI);

  /** sin z/z and atanh z/z as series in z². */
  private static final DD[] SINE = new DD[12];

  private static final DD[] ATANH = new DD[16];

  /** The terms of either that are too large to round to doubles. */
  private static final int PRECISE_TERMS = 5;

  static {
    for (int k = 0; k < SINE.length; k++) {
      SINE[k] = k == 0 ? DD.ONE : SINE[k - 1].divide(-2.0 * k * (2 * k + 1));
    }
    for (int k = 0; k < ATANH.length; k++) {
      ATANH[k] = DD.fromQuotient(1, 2 * k + 1);
    }
  }

  private Elementary() {}

  private static DD oddSeries(DD[] coefficients, DD z) {
    DD square = z.square();
    double tail = 0;
    for (int k = coefficients.length - 1; k >= PRECISE_TERMS; k--) {
      tail = (tail + coefficients[k].hi()) * square.hi();
    }
    DD sum = coefficients[PRECISE_TERMS - 1].add(tail);
    for (int k = PRECISE_TERMS - 2; k >= 0; k--) {
      sum = sum.multiply(square).add(coefficients[k]);
    }
    return sum.multiply(z);
  }

  public static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }

  /** ln x, for a normal x > 0. */
  public static DD log(DD x) {
    int exponent = Math.getExponent(x.hi() * Math.sqrt(2));
    DD mantissa = x.scalb(-exponent);
    DD z = mantissa.subtract(1).divide(mantissa.add(1));
    return oddSeries(ATANH, z).scalb(1).add(LN_2.multiply(exponent));
  }

  /** e^x, to only an ulp of a double, for |x| up to 1.4e9. */
  public static ScaledDoubleDouble exp(DD x) {
    double twos = Math.rint(x.hi() / LN_2.hi());
    return new ScaledDoubleDouble(DD.ONE, (int) twos)
        .times(DD.of(Math.exp(x.subtract(LN_2.multiply(twos)).hi())));
  }

  /** cos πt for 0 ≤ t ≤ ½, with a distance from 1 that has the same relative accuracy. */
  public static DD cosPi(DD t) {
    return t.hi() == 0.5 && t.lo() == 0
        ? DD.ZERO
        : oddSeries(SINE, t.multiply(PI).scalb(-1)).square().scalb(1).negate().add(1);
  }

  /**
   * arccos x/π for −1 ≤ x ≤ 1. Half of that angle has the sine √((1 − |x|)/2), and differs from the
   * nearest one in a table by so little that only the first term of the arcsine needs the digits.
   */
  public static DD acosPi(DD x) {
    DD magnitude = x.abs();
    DD sine = magnitude.negate().add(1).multiply(0.5).sqrt();
    DD cosine = magnitude.add(1).multiply(0.5).sqrt();
    int knot = (int) (sine.hi() * Knots.PER_UNIT + 0.5);
    DD offset = sine.multiply(Knots.COSINES[knot]).subtract(cosine.multiply(knot / Knots.PER_UNIT));
    double square = offset.hi() * offset.hi();
    double rest = offset.hi() * square * (1.0 / 6 + square * (3.0 / 40 + square * (15.0 / 336)));
    DD turns = Knots.ANGLES[knot].add(offset.add(rest)).multiply(TWO_OVER_PI);
    return x.hi() < 0 ? turns.negate().add(1) : turns;
  }

  /** The angles up to π/4 whose sines are k/PER_UNIT, and their cosines. */
  private static final class Knots {
    static final double PER_UNIT = 512;
    static final DD[] ANGLES = new DD[(int) (PER_UNIT * Math.sqrt(0.5)) + 2];
    static final DD[] COSINES = new DD[ANGLES.length];

    static {
      for (int k = 0; k < ANGLES.length; k++) {
        double sine = k / PER_UNIT;
        double angle = Math.asin(sine);
        COSINES[k] = DD.of(1 - sine * sine).sqrt();
        // One Newton step.
        ANGLES[k] =
            DD.ofSum(angle, -oddSeries(SINE, DD.of(angle)).subtract(sine).hi() / COSINES[k].hi());
      }
    }
  }
}
