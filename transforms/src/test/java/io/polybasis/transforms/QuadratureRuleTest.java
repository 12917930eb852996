package io.polybasis.transforms;

import static io.polybasis.transforms.Vectors.assertRefused;
import static io.polybasis.transforms.Vectors.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * The rules' contract, and that of transforms on their nodes. The accuracy module has the sweeps.
 */
class QuadratureRuleTest {
  @Test
  void symmetricRulesAreExactlySymmetric() {
    for (Basis basis :
        List.of(
            Basis.legendre(),
            Basis.chebyshev(),
            Basis.chebyshevU(),
            Basis.ultraspherical(-0.3),
            Basis.jacobi(77.7, 77.7),
            Basis.hermite())) {
      for (int n : new int[] {2, 3, 50, 51}) {
        QuadratureRule gauss = QuadratureRule.gauss(basis, n);
        assertMirrored(gauss.points(), -1);
        assertMirrored(gauss.weights(), 1);
        assertMirrored(gauss.scaledWeights(), 1);
        if (Double.isFinite(gauss.upper())) {
          assertMirrored(QuadratureRule.lobatto(basis, n).on(-3, 3).points(), -1);
          assertMirrored(QuadratureRule.lobatto(basis, n).weights(), 1);
        }
      }
    }
  }

  private static void assertMirrored(double[] x, int sign) {
    for (int j = 0; j < x.length; j++) {
      assertEquals(x[j], sign * x[x.length - 1 - j], 0);
    }
  }

  @Test
  void aMappedRuleIntegratesOverItsInterval() {
    QuadratureRule one = QuadratureRule.gauss(Basis.legendre(), 1).on(2, 5);
    assertArrayEquals(new double[] {3.5}, one.points());
    assertArrayEquals(new double[] {3}, one.weights(), 1e-15);
    QuadratureRule radau = QuadratureRule.radauRight(Basis.legendre(), 12).on(0, 0.7);
    assertEquals(Math.expm1(0.7), radau.integrate(Math::exp), 4e-16);
    assertEquals(0.7, radau.points()[11]);
    assertEquals(radau, QuadratureRule.radauRight(Basis.legendre(), 12).on(0, 0.7));
    assertEquals(
        radau.hashCode(), QuadratureRule.radauRight(Basis.legendre(), 12).on(0, 0.7).hashCode());
    assertNotEquals(radau, radau.on(0, 1));
    assertEquals(2, one.lower());
    assertEquals(12, GridPlan.of(Basis.legendre(), radau).size());
    // ∫ x^(−½) dx, where the nodes near 0 need their relative accuracy.
    QuadratureRule singular = QuadratureRule.gauss(Basis.jacobi(0, -0.5), 3000).on(0, 1);
    double[] x = singular.points();
    double[] scaled = singular.scaledWeights();
    Arrays.setAll(scaled, j -> scaled[j] / Math.sqrt(x[j]));
    assertEquals(2, Arrays.stream(scaled).sum(), 2e-15);
  }

  @Test
  void anIntegrandMayOverflowWhereTheWeightsUnderflow() {
    QuadratureRule rule = QuadratureRule.gauss(Basis.hermite(), 1000);
    assertEquals(0, rule.weights()[0]);
    assertEquals(Math.sqrt(2 * Math.PI), rule.integrate(x -> Math.exp(x * x / 2)), 2e-15);
    // ∫ x^800 e^(−x) dx is 800!, and comes from nodes whose weights underflow.
    double exact = 1e150;
    for (int k = 1; k <= 800; k++) {
      exact *= k / 800.0;
    }
    double found =
        QuadratureRule.gauss(Basis.laguerre(0), 500)
            .integrate(x -> Math.pow(1e75 * Math.pow(x / 800, 400), 2));
    // The power turns half an ulp of a node into 400.
    assertEquals(1, found / exact, 1e-13);
    assertEquals(0, QuadratureRule.gauss(Basis.laguerre(1), 0).integrate(x -> 1));
  }

  @Test
  void weightsThatOverflowPointToTheUnitWeights() {
    QuadratureRule rule = QuadratureRule.gauss(Basis.laguerre(200), 9);
    assertTrue(
        assertThrows(ArithmeticException.class, rule::weights)
            .getMessage()
            .contains("unitWeights()"));
    assertThrows(ArithmeticException.class, () -> rule.integrate(x -> 1));
    assertTrue(rule.integrate(x -> 1e-300) > 1e70);
    assertThrows(
        ArithmeticException.class, QuadratureRule.lobatto(Basis.chebyshevU(), 4)::scaledWeights);
    assertEquals(0, QuadratureRule.lobatto(Basis.chebyshev(), 4).scaledWeights()[0]);
  }

  @Test
  void rulesAndPlansThatDoNotExistAreRefused() {
    Basis laguerre = Basis.laguerre(1);
    assertRefused(() -> QuadratureRule.gauss(Basis.monomial(), 3), "monomials");
    assertRefused(() -> QuadratureRule.gauss(laguerre, -1), "-1");
    assertRefused(() -> QuadratureRule.radauRight(laguerre, 3), "infinite");
    assertRefused(() -> QuadratureRule.radauLeft(Basis.hermite(), 3), "infinite");
    assertRefused(() -> QuadratureRule.lobatto(Basis.legendre(), 1), "n must not be 1");
    assertRefused(() -> QuadratureRule.gauss(laguerre, 3).on(0, 1), "unbounded");
    assertRefused(() -> QuadratureRule.gauss(laguerre, 3).integrate(x -> Double.NaN), "NaN");
    assertRefused(
        () -> GridPlan.of(laguerre, QuadratureRule.radauLeft(Basis.laguerre(100), 3)), "own basis");
    assertRefused(
        () -> GridPlan.of(Basis.hermite(), QuadratureRule.gauss(laguerre, 3)), "lives on");
    assertRefused(() -> GridPlan.of(laguerre, QuadratureRule.gauss(laguerre, 65_537)), "65536");
    assertRefused(
        () -> GridPlan.builder(laguerre, QuadratureRule.radauLeft(laguerre, 3)).weighted(),
        "0 or infinite");
    assertRefused(
        () -> GridPlan.builder(Basis.monomial(), Grid.gaussLegendre(3)).weighted(), "monomials");
  }

  @Test
  void anyBasisOfTheDomainWorksOnARuleInBatchesAndThreads() {
    int n = 12;
    for (QuadratureRule rule :
        List.of(
            QuadratureRule.gauss(Basis.hermite(), n),
            QuadratureRule.lobatto(Basis.chebyshev(), n),
            QuadratureRule.radauLeft(Basis.jacobi(1.5, 0), n))) {
      for (Basis basis :
          List.of(
              Basis.monomial(),
              rule.basis(),
              Double.isFinite(rule.upper()) ? Basis.chebyshevW() : Basis.hermiteE())) {
        GridPlan plan = GridPlan.builder(basis, rule).threads(2).build();
        double[][] rows = {random(n, 1), random(n, 2)};
        double[][] values = plan.synthesis().apply(rows);
        double[] expected = Series.evaluate(basis, rows[1], rule.points());
        Vectors.assertClose(expected, values[1], 4e-15, plan.toString());
        // The monomials' condition number is about 1e4 here, and more on Hermite nodes.
        Vectors.assertClose(rows[0], plan.analysis().apply(values)[0], 2e-11, plan.toString());
      }
    }
  }

  @Test
  void hermiteFunctionsStayBoundedWhereThePolynomialsOverflow() {
    int n = 1200;
    QuadratureRule rule = QuadratureRule.gauss(Basis.hermite(), n);
    double[] c = new double[n];
    c[n - 1] = 1;
    Basis basis = Basis.hermite().orthonormal();
    assertThrows(ArithmeticException.class, () -> GridPlan.of(basis, rule).toValues(c));
    // By Christoffel and Darboux, n ψₙ₋₁² is 1 over the scaled weight.
    double[] values = GridPlan.builder(basis, rule).weighted().build().toValues(c);
    double[] weights = rule.scaledWeights();
    for (int j = 0; j < n; j++) {
      assertEquals(1, n * values[j] * values[j] * weights[j], 1e-12);
    }
  }

  @Test
  void aRescalingOfHermitePolynomialsIsOneDiagonalAtAnySize() {
    double[] c = new double[100_000];
    c[3] = 1;
    double[] scaled = Transforms.convert(c, Basis.hermite(), Basis.hermite().orthonormal());
    assertEquals(Math.sqrt(48 * Math.sqrt(Math.PI)), scaled[3], 4e-15);
    assertEquals(1, Arrays.stream(scaled).filter(value -> value != 0).count());
  }
}
