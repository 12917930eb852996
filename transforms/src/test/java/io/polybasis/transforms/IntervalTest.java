package io.polybasis.transforms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What the map between x and t does to values and roots. */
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
    double x = 1.3500001e308;
    assertEquals(exactImage(1e308, 1.7e308, x), T.on(1e308, 1.7e308).applyAsDouble(x), 1e-22);
  }

  @Test
  void anIntervalTooShortToHalveHasValuesButNoCalculus() {
    Polynomial t = T.on(0, 3 * Double.MIN_VALUE);
    assertEquals(-1.0 / 3, t.applyAsDouble(Double.MIN_VALUE));
    String message = assertThrows(ArithmeticException.class, t::integral).getMessage();
    assertTrue(message.contains("too short"), message);
    Polynomial constant = Polynomial.of(Basis.chebyshev(), 0x1p1000).on(0, 6 * Double.MIN_VALUE);
    assertEquals(6 * 0x1p-74, constant.integral());
  }

  @Test
  void aResultThatUnderflowsAsAWholeIsRefused() {
    Polynomial small = T.times(1e-30);
    for (Executable operation :
        List.<Executable>of(
            small.on(0, 1e300)::derivative,
            small.on(0, 1e-300)::antiderivative,
            () -> small.times(1e-300))) {
      String message = assertThrows(ArithmeticException.class, operation).getMessage();
      assertTrue(message.contains("underflows"), message);
    }
    assertArrayEquals(
        new double[1], small.times(0).antiderivative().derivative().derivative().coefficients());
  }

  /** The reference is the closed form of the roots of Tₙ. */
  @Test
  void simpleRootsStayApartHoweverFewDoublesLieBetween() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 100; trial++) {
      int n = random.nextInt(1, 200);
      double a = Math.scalb(random.nextDouble(1, 2), random.nextInt(-500, 500));
      double b = a + Math.ulp(a) * Math.pow(2, random.nextDouble(1, 30));
      double[] c = new double[n + 1];
      c[n] = 1;
      double[] roots = Polynomial.of(Basis.chebyshev(), c).on(a, b).roots();
      double[] exact =
          IntStream.range(0, n)
              .mapToDouble(k -> a + (b - a) * Math.pow(Math.sin(Math.PI * (k + 0.5) / (2 * n)), 2))
              .toArray();
      assertEachIsNear(roots, exact, Math.ulp(b));
      assertEachIsNear(exact, roots, Math.ulp(b));
      assertEquals(roots.length, Arrays.stream(roots).distinct().count());
    }
  }

  private static void assertEachIsNear(double[] points, double[] others, double distance) {
    for (double x : points) {
      assertTrue(Arrays.stream(others).anyMatch(y -> Math.abs(x - y) <= distance), "at " + x);
    }
  }

  @Test
  void theNoiseOfRoundingXSplitsNoDoubleRoot() {
    for (int periods = 1; periods <= 10; periods++) {
      Polynomial p =
          Polynomial.approximate(
              Basis.chebyshev(), x -> Math.pow(Math.sin(Math.PI * x), 2), 1e6, 1e6 + periods);
      assertEquals(periods + 1, p.roots().length, p::toString);
    }
  }

  @Test
  void rootsRoundToTheNearestDoublesInOrder() {
    Polynomial p = Polynomial.of(Basis.chebyshev(), 5, 5, -5, 3, -5, -2, -5, -5, 5);
    assertArrayEquals(
        Arrays.stream(p.roots()).map(t -> 1e15 + (t + 1) * 0.1875).distinct().toArray(),
        p.on(1e15, 1e15 + 0.375).roots());
    double least = Double.MIN_VALUE;
    assertArrayEquals(
        new double[] {-12 * least},
        Polynomial.of(Basis.monomial(), 0.3, 1).on(-13 * least, -9 * least).roots());
  }

  @Test
  void closeRootsOfAnExactSeriesStayApartFarFromZero() {
    Polynomial pair = Polynomial.of(Basis.monomial(), 0.25 - 4e-12, -1, 1).to(Basis.legendre());
    assertArrayEquals(
        new double[] {1e6 + 0.75 - 1e-6, 1e6 + 0.75 + 1e-6}, pair.on(1e6, 1e6 + 1).roots(), 3e-10);
  }

  @Test
  void aNearMissFarFromZeroIsNoDoubleRoot() {
    Polynomial square = T.times(T).to(Basis.legendre());
    Polynomial gap = Polynomial.of(Basis.legendre(), 1e-7);
    assertEquals(0, square.plus(gap).on(1e10, 1e10 + 1).roots().length);
    assertEquals(2, square.minus(gap).on(1e10, 1e10 + 1).roots().length);
  }
}
