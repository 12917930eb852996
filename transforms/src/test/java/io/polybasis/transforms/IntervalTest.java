package io.polybasis.transforms;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The map from x to t, seen through the polynomial t. */
class IntervalTest {
  private static final Polynomial T = Polynomial.of(Basis.monomial(), 0, 1);

  private static double exactImage(double a, double b, double x) {
    BigDecimal fromLower = new BigDecimal(x).subtract(new BigDecimal(a));
    BigDecimal fromUpper = new BigDecimal(b).subtract(new BigDecimal(x));
    return fromLower
        .subtract(fromUpper)
        .divide(fromLower.add(fromUpper), MathContext.DECIMAL128)
        .doubleValue();
  }

  @Test
  void anImageHasLittleMoreThanItsOwnRounding() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 5000; trial++) {
      double radius = Math.scalb(random.nextDouble(1, 2), random.nextInt(-900, 900));
      double middle =
          trial % 3 == 0
              ? 0
              : radius * Math.scalb(random.nextDouble(-1, 1), random.nextInt(-5, 40));
      double a = middle - radius;
      double b = middle + radius;
      Polynomial t = T.on(a, b);
      assertEquals(-1, t.applyAsDouble(a));
      assertEquals(1, t.applyAsDouble(b));
      for (double anchor : new double[] {a, middle, b}) {
        double x = anchor + radius * Math.scalb(random.nextDouble(-1, 1), random.nextInt(-60, 4));
        double exact = exactImage(a, b, x);
        assertEquals(exact, t.applyAsDouble(x), 3 * Math.ulp(exact), t + " at " + x);
      }
    }
  }

  @Test
  void theDoubleNextToAnEndIsReached() {
    assertEquals(Math.nextUp(-1.0), T.on(0, 1).applyAsDouble(0x1p-54));
    assertEquals(Math.nextDown(1.0), T.on(-1, 0).applyAsDouble(-0x1p-54));
  }

  @Test
  void endsAtTheLimitsOfDoublesAreMapped() {
    Polynomial huge = T.on(0x1p1023, 0x1.8p1023);
    assertEquals(0, huge.applyAsDouble(0x1.4p1023));
    assertEquals(-1, huge.applyAsDouble(0x1p1023));
    assertEquals(-9, huge.applyAsDouble(-0x1p1023));
    assertEquals(1, T.on(0, Double.MIN_VALUE).applyAsDouble(Double.MIN_VALUE));
  }
}
