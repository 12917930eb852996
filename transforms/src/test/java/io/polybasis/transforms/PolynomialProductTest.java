package io.polybasis.transforms;

import static io.polybasis.transforms.Basis.chebyshev;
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

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Long products at their hard places. The accuracy module has the sweeps. */
class PolynomialProductTest {
  @Test
  @Tag("deep")
  void longProductsAreThoseOfTheValues() {
    double[] x = {-0.9, 0.1, 0.77};
    for (Basis basis : List.of(chebyshev(), legendre(), Basis.chebyshevU(), monomial())) {
      for (int shorter : new int[] {3, 30, 700, 40_000}) {
        Polynomial p = Polynomial.of(basis, random(shorter, 1));
        Polynomial q = Polynomial.of(basis, random(50_000, 2));
        double[] expected =
            Arrays.stream(x).map(t -> p.applyAsDouble(t) * q.applyAsDouble(t)).toArray();
        // Each value is a sum of 1e5 terms, and a recurrence may lose as many ulp.
        assertClose(expected, p.times(q).values(x), 2e-11, p + " times " + q);
        assertEquals(shorter + 49_998, p.times(q).degree());
      }
    }
  }

  @Test
  void theFirstCoefficientOfALongProductSurvivesItsSmallNorm() {
    double[] c = random(20_000, 1);
    Polynomial p = Polynomial.of(Basis.ultraspherical(3), c);
    // The squared norms, over the first, are 3/(k + 3) times (k + 5 choose 5).
    double mean = 0;
    for (int k = 0; k < c.length; k++) {
      mean += c[k] * c[k] * (k + 1.0) * (k + 2.0) * (k + 4.0) * (k + 5.0) / 40;
    }
    // The error is 1.2e-15.
    assertEquals(mean, p.times(p).coefficients()[0], 1e-14 * mean);
  }

  @Test
  void aLongProductKeepsTheCoefficientOfATinyPolynomial() {
    double[] ones = new double[12_000];
    double[] c = new double[12_000];
    Arrays.fill(ones, 1);
    Arrays.setAll(c, k -> Math.sin((double) k * k + 1) / (k + 1));
    Basis basis = Basis.jacobi(-0.99999999, -0.9999999);
    Polynomial product = Polynomial.of(basis, ones).times(Polynomial.of(basis, c));
    // From the recurrence in double-double.
    assertEquals(1.3061162333, product.coefficients()[1], 1e-10);
  }

  private static double bump(double x) {
    return Math.exp(-1e5 * x * x);
  }

  @Test
  void longFactorsThatLiveApartHaveAProductOfRoundingErrors() {
    for (Basis basis : List.of(legendre(), Basis.jacobi(1, 0.3))) {
      Polynomial p = Polynomial.of(basis, Series.interpolate(basis, x -> bump(x - 0.5), 12_000));
      Polynomial q = Polynomial.of(basis, Series.interpolate(basis, x -> bump(x), 12_000));
      assertTrue((long) p.degree() * q.degree() > 1 << 27, p + " times " + q);
      // A few ulp of the factors' heights.
      assertArrayEquals(new double[3], p.times(q).values(new double[] {-0.9, 0, 0.5}), 1e-15);
    }
  }

  @Test
  void aShortFactorNeedsNoConversionOfTheLongOne() {
    double[] c = new double[170_000];
    c[0] = 1;
    c[169_999] = 1;
    Basis basis = Basis.jacobi(2.2, 24);
    Polynomial product = Polynomial.of(basis, c).times(Polynomial.of(basis, random(9, 1)));
    assertArrayEquals(random(9, 1), Arrays.copyOf(product.coefficients(), 9), 1e-14);
  }

  @Test
  void aLongProductThatAGridWouldSwampIsRefused() {
    double[] c = random(12_000, 1);
    Arrays.setAll(c, k -> c[k] * Math.exp(-k / 20.0));
    Polynomial p =
        Polynomial.of(Basis.jacobi(60, 60), c)
            .plus(Polynomial.of(Basis.jacobi(60, 60), random(12_000, 2)).times(1e-200));
    String message = assertThrows(ArithmeticException.class, () -> p.times(p)).getMessage();
    assertTrue(message.contains("orthonormal"), message);
  }

  @Test
  void aFactorInAnotherBasisKeepsItsValueWhereTheReceiverIsHuge() {
    for (int[] lengths : new int[][] {{200, 200}, {3000, 20}, {13_000, 13_000}}) {
      Polynomial p = Polynomial.of(Basis.jacobi(20, 0), random(lengths[0], 1));
      Polynomial q = Polynomial.of(legendre(), random(lengths[1], 2));
      double expected = p.applyAsDouble(1) * q.applyAsDouble(1);
      // The exact product's own terms cancel there, by up to a millionfold.
      assertEquals(1, p.times(q).applyAsDouble(1) / expected, 1e-6, p + " times " + q);
    }
  }

  @Test
  @Tag("deep")
  void factorsInTwoBasesMayBeTooLongForTheDirectWay() {
    assertProductOfValues(
        Polynomial.of(Basis.jacobi(1, 0.5), random(3, 1)),
        Polynomial.of(legendre(), random(20_000, 2)));
    assertProductOfValues(
        Polynomial.of(Basis.jacobi(1, 0.5), random(1 << 17, 1)),
        Polynomial.of(monomial(), random(1100, 2)));
  }

  private static void assertProductOfValues(Polynomial p, Polynomial q) {
    double[] x = {-0.9, 0.1, 0.7};
    double[] expected =
        Arrays.stream(x).map(t -> p.applyAsDouble(t) * q.applyAsDouble(t)).toArray();
    // The largest error is 1.2e-13.
    assertClose(expected, p.times(q).values(x), 1e-12, p);
  }

  @Test
  void aTinyLambdaLeavesOnlyTheProductsWithTheConstantTerms() {
    double[] f = random(200, 1);
    double[] g = random(200, 2);
    double[] expected = new double[399];
    for (int k = 0; k < f.length; k++) {
      expected[k] = f[0] * g[k] + (k > 0 ? g[0] * f[k] : 0);
    }
    for (double lambda : new double[] {1e-100, 1e-238, 1e-250, -1e-300}) {
      Basis basis = Basis.ultraspherical(lambda);
      Polynomial product = Polynomial.of(basis, f).times(Polynomial.of(basis, g));
      assertClose(expected, product.coefficients(), 1e-14, basis);
    }
  }

  @Test
  void aProductThatUnderflowsAsAWholeIsRefused() {
    for (Polynomial p :
        List.of(
            Polynomial.of(Basis.jacobi(0, 3000).orthonormal(), 1, 1),
            Polynomial.of(chebyshev(), 1e-200, 1e-200))) {
      String message = assertThrows(ArithmeticException.class, () -> p.times(p)).getMessage();
      assertTrue(message.contains("underflows"), message);
      assertArrayEquals(new double[2], p.times(p.minus(p)).coefficients());
    }
  }

  @Test
  void aLongFactorFromAnotherFamilyKeepsItsDigitsThoughItsValuesAreSubnormal() {
    double[] g = Arrays.stream(random(1000, 2)).map(c -> Math.rint(1000 * c)).toArray();
    Polynomial p = Polynomial.of(chebyshev(), random(140_000, 1));
    Polynomial q = Polynomial.of(Basis.monomial(), g);
    Polynomial scaled = p.times(0x1p1000).times(q.times(Double.MIN_VALUE)).times(0x1p74);
    assertClose(p.times(q).coefficients(), scaled.coefficients(), 1e-14, p);
  }

  @Test
  @Tag("deep")
  void aRefusalNamesTheBasesThatWereGiven() {
    double[] c = random(47_000, 1);
    Arrays.setAll(c, k -> c[k] * Math.exp(-k / 1300.0));
    Polynomial p = Polynomial.of(Basis.jacobi(90, 2), c);
    Polynomial q = Polynomial.of(Basis.monomial(), random(3000, 2));
    String message = assertThrows(ArithmeticException.class, () -> p.times(q)).getMessage();
    assertTrue(message.contains("jacobi(90.0, 2.0) and monomial"), message);
  }

  @Test
  void zeroTimesALongFactorInAnotherBasisIsZero() {
    Polynomial zero = Polynomial.of(Basis.jacobi(3, 1), 0);
    Polynomial q = Polynomial.of(legendre(), random(20_000, 1));
    assertArrayEquals(new double[20_000], zero.times(q).coefficients());
  }

  @Test
  void peaksAtOppositeEndsDoNotHideTheirRounding() {
    double[] alternating = new double[4000];
    Arrays.setAll(alternating, k -> Math.pow(-1, k));
    Polynomial p = Polynomial.of(Basis.chebyshevV(), alternating);
    Polynomial product = p.times(lastOf(Basis.chebyshevW(), 519));
    // Wₙ Vₖ is a sum of V's with whole coefficients. The bounds are n ulp.
    double[] whole = Arrays.stream(product.coefficients()).map(Math::rint).toArray();
    assertClose(whole, product.coefficients(), 1e-12, p);
    assertEquals(
        p.applyAsDouble(0.3) * lastOf(Basis.chebyshevW(), 519).applyAsDouble(0.3),
        product.applyAsDouble(0.3),
        1e-12);
  }

  @Test
  @Tag("deep")
  void aWeightTimesItsJacobiPolynomialIsRightOrRefused() {
    Polynomial weight = Polynomial.of(monomial(), 1, 0, -4, 0, 6, 0, -4, 0, 1).to(chebyshev());
    Polynomial low = lastOf(Basis.jacobi(7, 7), 600);
    assertEquals(low.applyAsDouble(0), weight.times(low).applyAsDouble(0), 1e-13);
    Polynomial high = lastOf(Basis.jacobi(7, 7), 12_000);
    for (Basis basis : List.of(chebyshev(), legendre())) {
      Polynomial p = weight.to(basis);
      String message = assertThrows(ArithmeticException.class, () -> p.times(high)).getMessage();
      assertTrue(message.contains("other order"), message);
      assertEquals(high.applyAsDouble(0), high.times(p).applyAsDouble(0), 1e-13);
    }
  }

  @Test
  void aDirectProductThatCancelsTooFarPointsToTheOtherOrder() {
    Polynomial weight = Polynomial.of(monomial(), 0, 0, 0, 0, 1).to(Basis.laguerre(0));
    Polynomial p = lastOf(Basis.laguerre(4), 2000);
    String message = assertThrows(ArithmeticException.class, () -> weight.times(p)).getMessage();
    assertTrue(message.contains("cancels") && message.contains("other order"), message);
    // x·Lₖ has −(k + 1) Lₖ₊₁ and −(k + 4) Lₖ₋₁.
    double[] product = p.times(weight).coefficients();
    assertEquals(1, product[2004] / (2001.0 * 2002 * 2003 * 2004), 1e-14);
    assertEquals(1, product[1996] / (2001.0 * 2002 * 2003 * 2004), 1e-14);
  }

  private static Polynomial lastOf(Basis basis, int degree) {
    double[] c = new double[degree + 1];
    c[degree] = 1;
    return Polynomial.of(basis, c);
  }

  @Test
  void aShortLaguerreSeriesTakesALongFactorWithAnotherParameter() {
    // Lₙ¹ is the sum of L₀ to Lₙ, and x·Lₙ¹ = (n + 1)(Lₙ − Lₙ₊₁).
    int n = 12_000;
    double[] expected = new double[n + 2];
    expected[n] = n + 1;
    expected[n + 1] = -(n + 1);
    Polynomial x = Polynomial.of(laguerre(0), 1, -1);
    assertClose(expected, x.times(lastOf(laguerre(1), n)).coefficients(), 1e-14, x);
  }

  @Test
  void longLaguerreFactorsAreRefusedInOneBasisOrTwo() {
    Polynomial p = Polynomial.of(laguerre(0), random(12_000, 1));
    assertRefused(() -> p.times(p), "134217728", "144000000");
    assertRefused(() -> p.times(lastOf(laguerre(1), 19_999)), "another basis", "240000000");
  }
}
