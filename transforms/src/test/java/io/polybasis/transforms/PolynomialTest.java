package io.polybasis.transforms;

import static io.polybasis.transforms.Basis.chebyshev;
import static io.polybasis.transforms.Basis.hermite;
import static io.polybasis.transforms.Basis.laguerre;
import static io.polybasis.transforms.Basis.legendre;
import static io.polybasis.transforms.Basis.monomial;
import static io.polybasis.transforms.Vectors.assertClose;
import static io.polybasis.transforms.Vectors.assertRefused;
import static io.polybasis.transforms.Vectors.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Closed forms, identities and refusals. The accuracy module has the sweeps. */
class PolynomialTest {
  private static Polynomial withRoots(double... roots) {
    Polynomial product = Polynomial.of(monomial(), 1);
    for (double root : roots) {
      product = product.times(Polynomial.of(monomial(), -root, 1));
    }
    return product;
  }

  @Test
  void smallCasesComeOutExactly() {
    Polynomial cubic = Polynomial.of(chebyshev(), 0, 0, 0, 1);
    assertArrayEquals(new double[] {3, 0, 6}, cubic.derivative().coefficients());
    assertArrayEquals(new double[] {0, -3, 0, 4}, cubic.to(monomial()).coefficients());
    assertArrayEquals(new double[] {0.5, 0, 0, 0, 0, 0, 0.5}, cubic.times(cubic).coefficients());
    assertEquals(0, cubic.integral());
    assertEquals(
        35,
        Polynomial.of(legendre(), random(9, 1))
            .times(0)
            .plus(Polynomial.of(monomial(), 7))
            .on(1, 6)
            .integral());
    assertArrayEquals(
        new double[] {1, -1}, Polynomial.of(laguerre(0), 1).antiderivative().coefficients());
    assertArrayEquals(
        new double[] {0.5, 0, 0.25},
        Polynomial.of(hermite(), 0, 1).antiderivative().coefficients());
    assertEquals(0, cubic.minus(cubic).degree());
    assertArrayEquals(new double[1], Polynomial.of(legendre()).derivative().coefficients());
  }

  @Test
  void aFunctionFarFromZeroKeepsFullPrecision() {
    double a = 1e6;
    Polynomial sine = Polynomial.approximate(legendre(), Math::sin, a, a + 1);
    assertEquals(Math.sin(a + 0.3), sine.applyAsDouble(a + 0.3), 2e-15);
    assertEquals(Math.cos(a) - Math.cos(a + 1), sine.integral(), 2e-15);
    // A derivative magnifies the errors by about the degree.
    assertEquals(Math.cos(a + 0.3), sine.derivative().applyAsDouble(a + 0.3), 1e-14);
    assertEquals(0, sine.antiderivative().applyAsDouble(a), 2e-16);
    assertArrayEquals(new double[] {318_310 * Math.PI}, sine.roots(), Math.ulp(a));
    // Here f has noise of its own, from rounding 3x.
    Polynomial noisy = Polynomial.approximate(chebyshev(), x -> Math.sin(3 * x), a, a + 1);
    assertEquals(Math.sin(3 * (a + 0.25)), noisy.applyAsDouble(a + 0.25), 1e-9);
  }

  @Test
  void rootsAtTheEndsAndAtSeamsAppearOnce() {
    for (int count : new int[] {1, 2, 7, 64, 2000}) {
      double[] roots =
          Polynomial.approximate(chebyshev(), x -> Math.sin(Math.PI * x), 0, count).roots();
      // A simple root is good to a few ulp of the interval.
      assertArrayEquals(
          IntStream.rangeClosed(0, count).asDoubleStream().toArray(), roots, 2e-15 * count);
    }
    // The extrema of Tₙ include the first pieces' ends.
    for (int n = 2; n < 120; n++) {
      double[] u = new double[n];
      u[n - 1] = 1;
      Polynomial p =
          Polynomial.of(Basis.chebyshevU(), u).times(Polynomial.of(monomial(), 1, 0, -1));
      assertArrayEquals(Grid.chebyshevSecondKind(n + 1).points(), p.roots(), 2e-15, "n = " + n);
    }
  }

  @Test
  void aMultipleRootAppearsOnce() {
    for (Basis basis : List.of(monomial(), chebyshev(), Basis.jacobi(3, 1), hermite())) {
      assertArrayEquals(
          new double[] {-0.7, 0.3}, withRoots(0.3, 0.3, -0.7).to(basis).roots(), 1e-7);
      assertArrayEquals(new double[] {0, 1}, withRoots(0, 0, 0, 1, 1).to(basis).roots(), 1e-5);
      assertArrayEquals(
          new double[] {0.3, 0.30001}, withRoots(0.3, 0.30001).to(basis).roots(), 1e-10);
      assertEquals(0, Polynomial.of(monomial(), 1e-12, 0, 1).to(basis).roots().length);
    }
    double[] touches =
        Polynomial.approximate(chebyshev(), x -> Math.pow(Math.sin(x), 2), -0.5, 32).roots();
    assertArrayEquals(
        IntStream.rangeClosed(0, 10).mapToDouble(k -> k * Math.PI).toArray(), touches, 1e-6);
  }

  @Test
  void anUnboundedDomainHasAllItsRoots() {
    Polynomial p = withRoots(-40, 2, 1e9);
    assertArrayEquals(new double[] {-40, 2, 1e9}, p.to(hermite()).roots(), 1e-6);
    assertArrayEquals(new double[] {2, 1e9}, p.to(laguerre(0.5)).roots(), 1e-6);
    assertEquals(0, p.roots().length);
  }

  @Test
  void manyPointsGiveTheValuesOfSingleOnesAlsoOutside() {
    double[] x = Arrays.stream(random(3000, 2)).map(t -> 5 + 1.05 * t).toArray();
    for (Basis basis :
        List.of(
            monomial(), legendre(), Basis.jacobi(900, 3), laguerre(2), hermite().orthonormal())) {
      Polynomial p = Polynomial.of(basis, random(40, 1)).on(4, 6);
      assertArrayEquals(Arrays.stream(x).map(p).toArray(), p.values(x));
    }
  }

  @Test
  void aDecayingSeriesWithLargeParametersHasItsSinglePointsValuesAtManyPoints() {
    double[] c = random(70_000, 1);
    Arrays.setAll(c, k -> c[k] * Math.pow(k + 1, -5));
    Polynomial p = Polynomial.of(Basis.jacobi(9, 6), c);
    double[] x = Arrays.stream(random(70_000, 2)).map(t -> Math.cos(Math.PI * t)).toArray();
    double[] values = p.values(x);
    for (int j = 0; j < 200; j++) {
      double single = p.applyAsDouble(x[j]);
      // The largest error is 1e-14.
      assertEquals(single, values[j], 1e-13 * Math.max(1, Math.abs(single)), "at " + x[j]);
    }
  }

  @Test
  void aPeakAtOneEndDoesNotSwampTheValuesAtTheOther() {
    double[] c = new double[12_000];
    Arrays.setAll(c, k -> Math.pow(-1, k) * Math.exp(-0.003 * k));
    double[] x = IntStream.rangeClosed(0, 40_000).mapToDouble(j -> 1 - j / 20_000.0).toArray();
    Polynomial p = Polynomial.of(Basis.jacobi(4.7, 0), c);
    double[] values = p.values(x);
    // The terms there reach 2e12 in all.
    for (int j = 1; j < 4; j++) {
      assertEquals(p.applyAsDouble(x[j]), values[j], 1e-3);
    }
  }

  @Test
  void oneValueThatOverflowsIsRefusedWhereverItStands() {
    Polynomial p = Polynomial.of(monomial(), random(400, 1));
    for (int place : new int[] {0, 2500, 4999}) {
      double[] x = random(5000, 2);
      x[place] = 30;
      String message = assertThrows(ArithmeticException.class, () -> p.values(x)).getMessage();
      assertTrue(message.contains("x = 30.0"), message);
    }
  }

  @Test
  void aTermThatUnderflowsIsLostOnlyBesideALargerOne() {
    Polynomial one = Polynomial.of(laguerre(0), 1);
    Polynomial tiny = Polynomial.of(laguerre(400).orthonormal(), 1);
    assertEquals(one, one.plus(tiny));
    assertThrows(ArithmeticException.class, () -> one.minus(one).plus(tiny));
  }

  @Test
  @Tag("deep")
  void aMillionTermsComeBackFromTheirAntiderivative() {
    double[] c = random(1 << 20, 1);
    double[] back =
        Polynomial.of(legendre(), c).on(0, 3).antiderivative().derivative().coefficients();
    // The derivative sums a million rounded coefficients, whose errors grow as √n.
    assertClose(c, back, 3e-13, "derivative");
  }

  @Test
  void aPolynomialIsAValue() {
    double[] c = {1, 2, 0};
    Polynomial p = Polynomial.of(legendre(), c);
    c[0] = 5;
    p.coefficients()[1] = 5;
    assertEquals(Polynomial.of(legendre(), 1, 2, 0).on(-1, 1), p);
    assertEquals(Polynomial.of(legendre(), 1, 2, 0).on(-1, 1).hashCode(), p.hashCode());
    assertNotEquals(p, p.on(0, 1));
    assertEquals(
        "degree 1 in hermite on [-Infinity, Infinity]: [1.0, 1.0, 0.0]",
        p.to(hermite()).toString());
    assertEquals(2, p.on(0, 2).to(hermite()).integral(), 1e-15);
  }

  @Test
  void whatHasNoMeaningIsRefused() {
    Polynomial p = Polynomial.of(legendre(), 1, 2);
    double[] x = {1, 2, 2, 1};
    assertRefused(() -> p.plus(p.on(0, 1)), "one interval", "[0.0, 1.0]");
    assertRefused(() -> p.on(1, 1), "a < b");
    assertRefused(() -> p.applyAsDouble(Double.NaN), "x", "NaN");
    assertRefused(() -> p.times(Double.POSITIVE_INFINITY), "factor");
    assertRefused(() -> Polynomial.of(legendre(), 1, Double.NaN), "coefficients[1]");
    assertRefused(() -> Polynomial.fit(legendre(), x, x, 2), "3 distinct points", "has 2");
    assertRefused(
        () -> Polynomial.fit(legendre(), x, x, 1, new double[] {1, 0, 0, 1}), "positive weight");
    assertRefused(
        () -> Polynomial.fit(legendre(), x, x, 1, new double[] {1, -1, 1, 1}), "weights[1]");
    assertRefused(() -> Polynomial.fit(legendre(), x, new double[3], 1), "y must have length 4");
    assertRefused(() -> Polynomial.approximate(legendre(), Math::log, -3, 1), "NaN");
    assertTrue(
        assertThrows(ArithmeticException.class, Polynomial.of(laguerre(0), 1)::integral)
            .getMessage()
            .contains("unbounded"));
    assertThrows(ArithmeticException.class, Polynomial.of(legendre(), 0, 0)::roots);
    assertThrows(ArithmeticException.class, () -> p.times(1e308));
    String message =
        assertThrows(
                ArithmeticException.class,
                () -> Polynomial.approximate(monomial(), t -> 1 / (1 + t * t), -5, 5))
            .getMessage();
    assertTrue(message.contains("ill-conditioned"), message);
  }

  /** Rounding leaves such pieces a tiny last coefficient, and so a huge second root. */
  @Test
  void randomRootsOfLowDegreeAreAllFound() {
    for (int seed = 0; seed < 2000; seed++) {
      int degree = 1 + seed % 4;
      double[] roots = random(degree, seed);
      Arrays.setAll(roots, k -> (2 * k + 1 + 0.8 * roots[k]) / degree - 1);
      // The largest error is 2.7e-15.
      assertArrayEquals(
          roots,
          withRoots(roots).to(seed % 8 < 4 ? chebyshev() : hermite()).roots(),
          3e-14,
          "seed " + seed);
    }
  }

  @Test
  void chebyshevsOwnFormulasAgreeWithThoseOfItsFamily() {
    Basis family = Basis.jacobi(-0.5, -0.5);
    for (int n = 1; n < 200; n += 1 + n / 4) {
      Polynomial p =
          Polynomial.of(chebyshev(), random(n + 1, n))
              .times(n % 2 == 0 ? 1e290 : 1e-290)
              .on(3, 3.7);
      Polynomial same = p.to(family);
      assertClose(
          same.derivative().to(chebyshev()).coefficients(),
          p.derivative().coefficients(),
          1e-14,
          "derivative");
      assertClose(
          same.antiderivative().to(chebyshev()).coefficients(),
          p.antiderivative().coefficients(),
          1e-14,
          "antiderivative");
      assertEquals(1, p.integral() / same.integral(), 1e-14);
    }
  }

  @Test
  void smallRootsOfMonomialsKeepTheirDigits() {
    double[] decades = {1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 0.1};
    double[] found = withRoots(decades).roots();
    assertEquals(decades.length, found.length);
    IntStream.range(0, found.length).forEach(k -> assertEquals(1, found[k] / decades[k], 1e-14));
    double[] hundredths = IntStream.rangeClosed(0, 8).mapToDouble(k -> k / 100.0).toArray();
    assertArrayEquals(hundredths, withRoots(hundredths).roots(), 2e-12);
    assertArrayEquals(
        new double[] {-0x1p-25, 0x1p-25}, Polynomial.of(monomial(), -0x1p-50, 0, 1).roots(), 1e-22);
    assertEquals(0, Polynomial.of(monomial(), 1e-15, 0, 1).roots().length);
  }

  @Test
  @Tag("deep")
  void aSquaredSineTouchesZeroOnceInEachPeriod() {
    for (int k = 5; k < 100; k += 5) {
      double frequency = k * Math.PI;
      for (Basis basis : List.of(chebyshev(), legendre(), Basis.chebyshevU())) {
        Polynomial p =
            Polynomial.approximate(basis, x -> Math.pow(Math.sin(frequency * x), 2), 0, 1);
        assertEquals(k + 1, p.roots().length, p::toString);
      }
    }
  }

  @Test
  void aHugeWeightPinsItsPointWhereverItStands() {
    double[] x = {0, 1, 2, 3};
    double[] y = {1, 3, 2, 5};
    Polynomial fit = Polynomial.fit(chebyshev(), x, y, 1, new double[] {1, 1, 1e20, 1});
    assertArrayEquals(new double[] {5.0 / 3, 1}, fit.coefficients(), 2e-15);
  }

  @Test
  void twoHugeWeightsAtOnePointPinItToTheirMean() {
    double[] x = {0, 1, 2, 3, 2};
    double[] y = {1, 3, 1, 5, 3};
    Polynomial fit = Polynomial.fit(chebyshev(), x, y, 1, new double[] {1, 1, 1e20, 1, 1e20});
    assertArrayEquals(new double[] {5.0 / 3, 1}, fit.coefficients(), 2e-15);
  }

  @Test
  void aFitThatWouldMissItsOwnPointsIsRefused() {
    double[] x = IntStream.rangeClosed(0, 80).asDoubleStream().toArray();
    assertThrows(
        ArithmeticException.class, () -> Polynomial.fit(chebyshev(), x, random(81, 1), 80));
    double[] smooth = Arrays.stream(x).map(t -> Math.sin(t / 20)).toArray();
    // The largest error is 9e-16.
    assertArrayEquals(smooth, Polynomial.fit(chebyshev(), x, smooth, 80).values(x), 1e-14);
  }

  @Test
  void aFitThatItsBasisCannotHoldIsRefused() {
    double[] x = IntStream.rangeClosed(0, 100).mapToDouble(j -> j / 10.0).toArray();
    double[] y = Arrays.stream(x).map(t -> Math.sin(3 * t)).toArray();
    assertThrows(ArithmeticException.class, () -> Polynomial.fit(laguerre(0), x, y, 15));
    // Degree 24 leaves an error of 1.6e-5.
    assertEquals(y[50], Polynomial.fit(monomial(), x, y, 24).applyAsDouble(5), 2e-4);
  }

  @Test
  void anIntervalOfFewDoublesGetsAShortSeries() {
    double a = 1e10;
    Polynomial p = Polynomial.approximate(chebyshev(), x -> Math.sin(5 * (x - a)), a, a + 1);
    assertTrue(p.degree() < 25, p::toString);
    assertEquals(Math.sin(1.25), p.applyAsDouble(a + 0.25), 1e-14);
  }
}
