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
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Changes of variable, division, extrema and truncation. The accuracy module has the sweeps. */
class PolynomialToolsTest {
  private static double[] parsed(String numbers) {
    return Arrays.stream(numbers.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void theSameFunctionComesBackInAnotherVariable() {
    Polynomial line = Polynomial.of(monomial(), 11, 10).on(0, 10);
    assertArrayEquals(new double[] {1, 2}, line.powers());
    assertEquals(Polynomial.of(monomial(), 1, 2), line.unmapped());
    assertEquals(Polynomial.of(monomial(), 7, 2).on(2, 4), line.over(2, 4));
    assertEquals(Polynomial.of(hermite(), 1, 1), line.to(hermite()).unmapped());
    Polynomial sine = Polynomial.approximate(legendre(), Math::sin, 0, 100);
    assertEquals(Math.sin(42.5), sine.over(40, 45).applyAsDouble(42.5), 2e-14);
  }

  /** NumPy gets 13 digits of Filip, and about 12 of Pontius. */
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/nist-regressions.csv")
  void aFitsPowersHaveTheCertifiedDigits(String name, String x, String y, String powers) {
    double[] certified = parsed(powers);
    for (Basis basis : List.of(monomial(), chebyshev(), legendre())) {
      double[] found = Polynomial.fit(basis, parsed(x), parsed(y), certified.length - 1).powers();
      for (int k = 0; k < found.length; k++) {
        assertEquals(
            1,
            found[k] / certified[k],
            name.equals("Filip") ? 1e-13 : 1e-12,
            basis + ", power " + k);
      }
    }
  }

  @Test
  void rootsBeyondTheIntervalAndOffTheLineAreFound() {
    assertArrayEquals(
        new double[] {-2, 2}, Polynomial.of(monomial(), -4, 0, 1).allRealRoots(), 1e-15);
    assertArrayEquals(
        new double[] {-5, 5, 15},
        Polynomial.of(monomial(), 0, -4, 0, 1).on(0, 10).allRealRoots(),
        1e-14);
    assertArrayEquals(
        new double[] {-3}, Polynomial.of(monomial(), 9, 6, 1).to(laguerre(0)).allRealRoots(), 1e-7);
    assertArrayEquals(
        new double[] {5, -5, 5, 0, 5, 0, 5, 5},
        parts(Polynomial.of(monomial(), 0, 0, 1, 0, 1).on(0, 10)),
        1e-15);
    assertArrayEquals(
        new double[] {1e-10, 0, 1e10, 0}, parts(Polynomial.of(monomial(), 1, -1e10, 1)), 1e-25);
    assertEquals(0, Polynomial.of(legendre(), 3, 0).complexRoots().length);
  }

  private static double[] parts(Polynomial p) {
    return Arrays.stream(p.complexRoots())
        .flatMapToDouble(z -> DoubleStream.of(z.real, z.imaginary))
        .toArray();
  }

  @Test
  void aLongPolynomialHasItsTwoRealRoots() {
    double[] c = new double[361];
    c[0] = -Math.pow(3, 360);
    c[360] = 1;
    assertArrayEquals(new double[] {-3, 3}, Polynomial.of(monomial(), c).allRealRoots(), 1e-15);
  }

  /** Their rounding errors are as large where the terms are small as anywhere else. */
  @Test
  void monomialsThatWereFittedHaveEachDoubleRootOnce() {
    double[] x = {0, 1, 2, 3, 4, 5};
    for (int tenths = 0; tenths <= 50; tenths++) {
      double root = tenths / 10.0;
      DoubleUnaryOperator square = t -> (t - root) * (t - root);
      Polynomial fit = Polynomial.fit(monomial(), x, Arrays.stream(x).map(square).toArray(), 2);
      for (Polynomial p :
          List.of(
              fit,
              fit.plus(1).plus(-1),
              Polynomial.approximate(monomial(), square, 0, 5),
              fit.to(legendre()).to(monomial()))) {
        assertArrayEquals(new double[] {root}, p.roots(), 1e-7, p::toString);
        assertArrayEquals(new double[] {root}, p.allRealRoots(), 1e-7, p::toString);
      }
    }
  }

  @Test
  void extremaAreAtCriticalPointsOrEnds() {
    Polynomial p = Polynomial.approximate(chebyshev(), x -> x * Math.exp(-x), -0.5, 4);
    assertEquals(1, p.max().x(), 1e-13);
    assertEquals(Math.exp(-1), p.max().value(), 1e-15);
    assertEquals(new Polynomial.Extremum(-0.5, p.applyAsDouble(-0.5)), p.min());
    Polynomial parabola = Polynomial.of(monomial(), 12, -6, 1).to(hermite());
    assertEquals(3, parabola.min().x(), 1e-15);
    assertEquals(new Polynomial.Extremum(0, 3), Polynomial.of(laguerre(0), 1, 2).max());
    assertEquals(7, Polynomial.of(hermite(), 7).max().value());
    for (Executable unbounded :
        List.<Executable>of(
            parabola::max,
            Polynomial.of(hermite(), 1, 2)::min,
            Polynomial.of(laguerre(0), 1, 2)::min)) {
      assertTrue(
          assertThrows(ArithmeticException.class, unbounded).getMessage().contains("has no"));
    }
  }

  @Test
  void aDivisionGivesWholeNumbersExactly() {
    Polynomial p = Polynomial.of(monomial(), -5, 11, -6, 1);
    assertEquals(
        new Polynomial.Division(Polynomial.of(monomial(), 6, -5, 1), Polynomial.of(monomial(), 1)),
        p.divide(Polynomial.of(chebyshev(), -1, 1)));
    assertEquals(
        new Polynomial.Division(p.times(0.5), Polynomial.of(monomial())),
        p.divide(Polynomial.of(legendre(), 2)));
    assertEquals(new Polynomial.Division(Polynomial.of(monomial()), p), p.divide(p.times(p)));
  }

  @Test
  void aRootOfALongSeriesDividesOut() {
    Polynomial quotient = Polynomial.of(legendre(), random(2000, 1));
    Polynomial factor = Polynomial.of(monomial(), -0.3, 1);
    // The product's rounding adds up over 2,000 terms.
    assertClose(
        quotient.coefficients(),
        quotient.times(factor).divide(factor).quotient().coefficients(),
        1e-13,
        quotient);
  }

  @Test
  void termsAreDroppedByDegreeOrBySize() {
    Polynomial p = Polynomial.of(chebyshev(), 100, 1e-12, 50, 1e-9, 1e-15).on(0, 1);
    assertEquals(Polynomial.of(chebyshev(), 100, 1e-12).on(0, 1), p.truncated(1));
    assertEquals(p, p.truncated(Integer.MAX_VALUE));
    assertEquals(p.truncated(2), p.chopped(1e-10));
    assertEquals(p, p.chopped(0));
    assertEquals(Polynomial.of(legendre()), Polynomial.of(legendre(), 0, 0).chopped(0.1));
    // A tiny coefficient of a huge polynomial stays.
    double[] c = new double[22];
    c[0] = 1;
    c[20] = 1e-12;
    c[21] = 1e-30;
    assertEquals(20, Polynomial.of(hermite(), c).chopped(1e-10).degree());
    assertEquals(20, Polynomial.of(Basis.jacobi(0, 20), c).chopped(1e-10).degree());
  }

  @Test
  void aConstantIsAddedInAnyBasis() {
    Polynomial p = Polynomial.of(laguerre(3).orthonormal(), 1, 2);
    assertEquals(p.applyAsDouble(0.7) + 2.5, p.plus(2.5).applyAsDouble(0.7), 1e-15);
  }

  @Test
  void aZeroHasNoSign() {
    Polynomial negated = Polynomial.of(chebyshev(), 0, 1).times(-1);
    for (Polynomial same :
        List.of(Polynomial.of(chebyshev(), 0, -1), Polynomial.of(chebyshev(), -0.0, -1))) {
      assertEquals(same, negated);
      assertEquals(same.hashCode(), negated.hashCode());
    }
  }

  @Test
  void aDescriptionShowsTheFirstCoefficients() {
    assertEquals(
        "degree 6 in legendre on [0.0, 2.0]: [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, ...]",
        Polynomial.of(legendre(), 1, 2, 3, 4, 5, 6, 7).on(0, 2).toString());
  }

  @Test
  void badInputIsRefused() {
    Polynomial p = Polynomial.of(chebyshev(), 1, 2);
    Polynomial zero = Polynomial.of(chebyshev());
    Polynomial lengthy = Polynomial.of(chebyshev(), random(20_000, 1));
    assertRefused(() -> p.over(1, 1), "a < b");
    assertRefused(() -> lengthy.over(0, 1), "16384");
    assertRefused(lengthy::powers, "16384");
    assertRefused(lengthy::complexRoots, "1000");
    assertRefused(() -> lengthy.divide(lengthy), "134217728");
    assertRefused(() -> p.divide(p.on(0, 1)), "one interval");
    assertRefused(() -> p.truncated(-1), "degree");
    assertRefused(() -> p.chopped(Double.NaN), "tolerance");
    assertRefused(() -> p.plus(Double.NaN), "constant");
    for (Executable call :
        List.<Executable>of(
            () -> p.divide(zero), zero::allRealRoots, zero::complexRoots, () -> p.over(0, 1e200))) {
      assertThrows(ArithmeticException.class, call);
    }
  }

  @Test
  void wilkinsonsPolynomialHasTwentyRealRoots() {
    BigInteger[] exact = new BigInteger[21];
    Arrays.fill(exact, BigInteger.ZERO);
    exact[0] = BigInteger.ONE;
    for (int root = 1; root <= 20; root++) {
      for (int k = root; k >= 0; k--) {
        exact[k] =
            exact[k]
                .multiply(BigInteger.valueOf(-root))
                .add(k == 0 ? BigInteger.ZERO : exact[k - 1]);
      }
    }
    double[] c = Arrays.stream(exact).mapToDouble(BigInteger::doubleValue).toArray();
    // Rounding the coefficients moves them by up to 7e-4.
    assertArrayEquals(
        IntStream.rangeClosed(1, 20).asDoubleStream().toArray(),
        Polynomial.of(Basis.monomial(), c).allRealRoots(),
        1e-3);
  }
}
