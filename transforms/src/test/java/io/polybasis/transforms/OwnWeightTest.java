package io.polybasis.transforms;

import static io.polybasis.transforms.Vectors.assertRefused;
import static io.polybasis.transforms.Vectors.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.Norm;
import org.apache.commons.numbers.core.Sum;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bases for a caller's weight, against those with closed forms. */
class OwnWeightTest {
  private static final Basis LEGENDRE = Basis.legendre();

  private static double[] sequence(int n, IntToDoubleFunction entry) {
    return IntStream.range(0, n).mapToDouble(entry).toArray();
  }

  private static void assertClose(double[] expected, double[] found, double share) {
    Vectors.assertClose(expected, found, share, "");
  }

  private static void assertRecurrence(
      Basis basis, int n, IntToDoubleFunction a, IntToDoubleFunction b, double mass) {
    RecurrenceCoefficients found = basis.recurrence(n);
    assertArrayEquals(
        sequence(n, a), found.a(), 1e-15 * (Math.abs(a.applyAsDouble(n - 1)) + b.applyAsDouble(0)));
    assertClose(sequence(n - 1, b), found.b(), 1e-15);
    assertEquals(mass, found.mass(), 1e-15 * mass);
  }

  private static void assertSameRule(QuadratureRule expected, QuadratureRule found) {
    assertClose(expected.points(), found.points(), 1e-14);
    assertClose(expected.weights(), found.weights(), 1e-13);
  }

  @Test
  void classicalBasesGiveTheirRecurrences() {
    assertRecurrence(LEGENDRE, 9, k -> 0, k -> (k + 1) / Math.sqrt(4.0 * (k + 1) * (k + 1) - 1), 2);
    assertRecurrence(Basis.chebyshev(), 9, k -> 0, k -> k == 0 ? Math.sqrt(0.5) : 0.5, Math.PI);
    assertRecurrence(
        Basis.laguerre(2), 9, k -> 2.0 * k + 3, k -> Math.sqrt((k + 1.0) * (k + 3)), 2);
    assertRecurrence(Basis.hermiteE(), 9, k -> 0, k -> Math.sqrt(k + 1), Math.sqrt(2 * Math.PI));
    assertRefused(
        ArithmeticException.class, () -> Basis.laguerre(200).recurrence(3).mass(), "mass");
  }

  @Test
  void aJacobiWeightInDisguise() {
    int n = 150;
    Basis basis = Basis.chebyshev().withWeight(x -> 1 - x, n).withWeight(x -> (1 - x) * (1 + x), n);
    Basis jacobi = Basis.jacobi(1.5, 0.5).orthonormal();
    assertSameRule(QuadratureRule.gauss(jacobi, n), QuadratureRule.gauss(basis, n));
    assertSameRule(QuadratureRule.radauLeft(jacobi, 1), QuadratureRule.radauLeft(basis, 1));
    assertSameRule(QuadratureRule.radauRight(jacobi, 7), QuadratureRule.radauRight(basis, 7));
    assertSameRule(
        QuadratureRule.lobatto(jacobi, n).on(2, 5), QuadratureRule.lobatto(basis, n).on(2, 5));
    assertClose(
        QuadratureRule.gauss(jacobi, 9).scaledWeights(),
        QuadratureRule.gauss(basis, 9).scaledWeights(),
        1e-14);
    double[] c = random(n, 1);
    assertClose(c, Transforms.convert(c, basis, jacobi), 1e-13);
    // Nearer to the ends, g would lose digits to the rounding of its argument.
    Grid grid = Grid.chebyshevFirstKind(12);
    double[] few = random(12, 1);
    assertClose(
        GridPlan.builder(jacobi, grid).weighted().build().toValues(few),
        GridPlan.builder(basis, grid).weighted().build().toValues(few),
        1e-13);
  }

  /** The rule that stands in for the weight has weights far below the range of doubles. */
  @Test
  void aLaguerreWeightInDisguise() {
    Basis basis = Basis.laguerre(0.5).withWeight(x -> x * x, 300);
    assertRecurrence(
        basis,
        300,
        k -> 2.0 * k + 3.5,
        k -> Math.sqrt((k + 1) * (k + 3.5)),
        1.875 * Math.sqrt(Math.PI));
    assertSameRule(
        QuadratureRule.gauss(Basis.laguerre(2.5), 300), QuadratureRule.gauss(basis, 300));
    assertRecurrence(
        Basis.laguerre(0).withWeight(x -> Math.exp(x / 2), 20),
        20,
        k -> 4.0 * k + 2,
        k -> 2.0 * k + 2,
        2);
  }

  /** For √(1 − x²)/(1 − 2rx + r²), the orthonormal polynomials are √(2/π) (Uₖ − r Uₖ₋₁). */
  @ParameterizedTest
  @ValueSource(ints = {2, 100, 1 << 16})
  void bernsteinSzego(int n) {
    double r = 0.375;
    Basis basis = Basis.chebyshevU().withWeight(x -> 1 / (1 - 2 * r * x + r * r), n);
    assertRecurrence(basis, n, k -> k == 0 ? r / 2 : 0, k -> 0.5, Math.PI / 2);
    double[] c = random(n, 1);
    double[] u = sequence(n, k -> Math.sqrt(2 / Math.PI) * (c[k] - (k + 1 < n ? r * c[k + 1] : 0)));
    assertClose(u, Transforms.convert(c, basis, Basis.chebyshevU()), 1e-14);
    assertClose(
        Transforms.convert(u, Basis.chebyshevU(), LEGENDRE),
        Transforms.convert(c, basis, LEGENDRE),
        1e-14);
    assertClose(c, Transforms.convert(u, Basis.chebyshevU(), basis), 1e-14);
  }

  /** At this degree the polynomials at the ends are far smaller than the recurrence can follow. */
  @ParameterizedTest
  @ValueSource(ints = {50, 400})
  void discreteChebyshev(int n) {
    double[] x = sequence(n, j -> j);
    Basis basis = Basis.ofSamples(x, sequence(n, j -> 1), n);
    assertRecurrence(
        basis,
        n,
        k -> (n - 1) / 2.0,
        k -> (k + 1) / 2.0 * Math.sqrt((n + k + 1.0) * (n - k - 1) / ((2.0 * k + 1) * (2 * k + 3))),
        n);
    QuadratureRule rule = QuadratureRule.gauss(basis, n);
    assertArrayEquals(x, rule.points());
    assertClose(sequence(n, j -> 1), rule.weights(), 1e-14);
    GridPlan plan = GridPlan.of(basis, rule);
    double[] c = random(n, 1);
    double[] values = plan.toValues(c);
    assertEquals(Norm.L2.of(c), Norm.L2.of(values), 1e-13);
    assertClose(c, plan.toCoefficients(values), 1e-14);
    if (n == 50) {
      assertClose(values, Polynomial.of(basis, c).values(x), 1e-14);
    } else {
      assertRefused(
          ArithmeticException.class, () -> Polynomial.of(basis, c).values(x), "too steep");
    }
  }

  @Test
  void charlier() {
    double mean = 2.5;
    double[] x = sequence(150, j -> j);
    double[] poisson = new double[x.length];
    Arrays.setAll(poisson, j -> j == 0 ? Math.exp(-mean) : poisson[j - 1] * mean / j);
    Basis samples = Basis.ofSamples(x, poisson, 40);
    assertRecurrence(samples, 40, k -> k + mean, k -> Math.sqrt(mean * (k + 1)), 1);
    Basis recurrence =
        Basis.ofRecurrence(
            sequence(40, k -> k + mean), sequence(39, k -> Math.sqrt(mean * (k + 1))), 1);
    assertSameRule(QuadratureRule.gauss(samples, 40), QuadratureRule.gauss(recurrence, 40));
    assertEquals(poisson[0], QuadratureRule.gauss(recurrence, 40).weights()[0], 1e-15);
    for (Basis basis : List.of(samples, recurrence)) {
      assertRecurrence(
          basis.withWeight(j -> Math.pow(1.2, j), 8),
          8,
          k -> k + 3.0,
          k -> Math.sqrt(3.0 * (k + 1)),
          Math.exp(0.5));
    }
  }

  /**
   * Its Jacobi matrix spans 20 orders of magnitude, so the QR algorithm cannot see the least nodes.
   */
  @Test
  void theLognormalRuleHasItsMoments() {
    Basis basis =
        Basis.ofRecurrence(
            sequence(25, k -> Math.exp(k - 0.5) * (Math.exp(k) * (Math.E + 1) - 1)),
            sequence(24, k -> Math.sqrt(Math.exp(3 * k + 1) * Math.expm1(k + 1))),
            1);
    QuadratureRule rule = QuadratureRule.gauss(basis, 25);
    for (int power : new int[] {1, 3, 10}) {
      assertEquals(
          1, rule.integrate(x -> Math.pow(x, power)) / Math.exp(power * power / 2.0), 1e-13);
    }
  }

  @Test
  void theOrderOfSamplesDoesNotCountAndRepeatsAddUp() {
    Basis basis =
        Basis.ofSamples(new double[] {3, -0.0, 1, 3, 0, 7}, new double[] {1, 2, 4, 2, 0.5, 0}, 3);
    QuadratureRule rule = QuadratureRule.gauss(basis, 3);
    assertArrayEquals(new double[] {0, 1, 3}, rule.points());
    assertClose(new double[] {2.5, 4, 3}, rule.weights(), 1e-15);
    assertEquals(
        basis,
        Basis.ofSamples(new double[] {7, 0, 0, 1, 3, 3}, new double[] {0, 0.5, 2, 4, 1.5, 1.5}, 3));
    assertNotEquals(
        basis,
        Basis.ofSamples(new double[] {7, 0, 0, 1, 3, 3}, new double[] {1, 0.5, 2, 4, 1.5, 1.5}, 3));
  }

  @Test
  @Tag("deep")
  void aMillionSamples() {
    int count = 1_000_000;
    Basis basis = Basis.ofSamples(sequence(count, j -> j * 7919L % count), 8);
    assertRecurrence(
        basis,
        8,
        k -> (count - 1) / 2.0,
        k ->
            (k + 1)
                / 2.0
                * Math.sqrt((count + k + 1.0) * (count - k - 1) / ((2.0 * k + 1) * (2 * k + 3))),
        1);
  }

  @Test
  void aBasisOfSamplesKeepsTheCallersVariable() {
    double[] x = sequence(200, j -> 1000 + Math.sqrt(j));
    double[] y = Arrays.stream(x).map(t -> (t - 1003) * (t - 1010)).toArray();
    Basis basis = Basis.ofSamples(x, 6);
    Polynomial p = Polynomial.fit(basis, x, y, 2);
    assertEquals(Arrays.stream(y).average().orElseThrow(), p.coefficients()[0], 1e-13);
    assertClose(new double[] {1003, 1010}, p.roots(), 1e-15);
    assertEquals(-12.25, p.min().value(), 1e-12);
    assertEquals(-343.0 / 6, p.over(1003, 1010).integral(), 1e-12);
    assertClose(p.coefficients(), p.over(1003, 1010).to(basis).coefficients(), 1e-13);
    assertClose(
        p.coefficients(), Polynomial.approximate(basis, p, 1000, 1015).coefficients(), 1e-13);
    assertClose(p.coefficients(), p.antiderivative().derivative().coefficients(), 1e-14);
    assertRefused(() -> p.on(1000, 1015), "over(a, b)");
    assertEquals(144, p.times(p).applyAsDouble(1006), 1e-11);
  }

  private static Stream<Basis> bases() {
    RecurrenceCoefficients jacobi = Basis.jacobi(0.5, 0).recurrence(600);
    return Stream.of(
        LEGENDRE.withWeight(Math::exp, 600),
        LEGENDRE.withWeight(x -> Math.exp(5 * x), 600),
        LEGENDRE.withWeight(x -> 1 - x, 600),
        Basis.ofRecurrence(jacobi.a(), jacobi.b(), jacobi.mass()));
  }

  @ParameterizedTest
  @MethodSource("bases")
  void polynomialsWork(Basis basis) {
    Polynomial p = Polynomial.approximate(basis, Math::sin, 1, 7);
    assertClose(new double[] {Math.PI, 2 * Math.PI}, p.roots(), 1e-13);
    assertEquals(Math.cos(1) - Math.cos(7), p.integral(), 1e-13);
    assertEquals(Math.cos(2), p.derivative().applyAsDouble(2), 1e-12);
    assertEquals(Math.cos(1) - Math.cos(2), p.antiderivative().applyAsDouble(2), 1e-13);
    assertEquals(Math.sin(2) * Math.sin(2), p.times(p).applyAsDouble(2), 1e-13);
    assertEquals(Math.PI / 2, p.max().x(), 1e-11);
    assertEquals(Math.sin(2), p.chopped(1e-10).to(Basis.monomial()).applyAsDouble(2), 1e-8);
  }

  /** The longer size is past that of a stored matrix. */
  @ParameterizedTest
  @MethodSource("bases")
  void plansWork(Basis basis) {
    for (int n : new int[] {0, 1, 20, 400}) {
      double[] c = random(n, 1);
      Grid grid = Grid.chebyshevSecondKind(n);
      QuadratureRule rule = QuadratureRule.gauss(basis, n);
      for (GridPlan plan :
          List.of(
              GridPlan.of(basis, grid), GridPlan.of(basis, rule), GridPlan.of(LEGENDRE, rule))) {
        double[] values = plan.toValues(c);
        assertArrayEquals(c, plan.toCoefficients(values), 1e-10, plan::toString);
        assertArrayEquals(
            Series.evaluate(plan.basis(), c, plan.points()),
            values,
            1e-11 * (n == 0 ? 0 : Norm.MAXIMUM.of(values)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("bases")
  void transposesAndBatchesWork(Basis basis) {
    int n = 200;
    ConversionPlan plan = ConversionPlan.of(Basis.chebyshev(), basis, n);
    double[] x = random(n, 1);
    double[] y = sequence(n, Math::cos);
    for (LinearTransform map :
        List.of(
            plan, plan.inverse(), GridPlan.of(basis, QuadratureRule.gauss(basis, n)).analysis())) {
      double[] image = map.apply(x);
      assertEquals(
          Sum.ofProducts(image, y).getAsDouble(),
          Sum.ofProducts(x, map.transpose().apply(y)).getAsDouble(),
          1e-13 * Norm.L2.of(image));
      double[] batch = sequence(3 * n, i -> x[i / 3] * (i % 3));
      map.apply(batch, batch, Layout.axis(0, n, 3));
      assertClose(image, sequence(n, k -> batch[3 * k + 1]), 1e-14);
    }
  }

  @Test
  void aDegreeBeyondTheLastIsRefused() {
    Basis basis = LEGENDRE.withWeight(Math::exp, 4);
    Polynomial cubic = Polynomial.of(basis, 1, 2, 3, 4, 0, 0);
    String beyond = "beyond legendre.withWeight(g, 4)";
    assertRefused(() -> Polynomial.of(basis, 1, 2, 3, 4, 5), "degree 4 is " + beyond);
    assertRefused(() -> cubic.times(cubic), "degree 6 is " + beyond);
    assertRefused(cubic::antiderivative, beyond);
    assertRefused(() -> Series.evaluate(basis, random(5, 1), 0), beyond);
    assertRefused(() -> ConversionPlan.of(basis, LEGENDRE, 5), beyond);
    assertRefused(() -> Transforms.convert(random(5, 1), LEGENDRE, basis), beyond);
    assertRefused(() -> QuadratureRule.gauss(basis, 5), beyond);
    assertRefused(() -> GridPlan.of(basis, Grid.chebyshevFirstKind(5)), beyond);
    assertRefused(() -> Polynomial.approximate(basis, Math::sin, 0, 1), beyond);
    assertRefused(() -> Polynomial.project(basis, Math::abs, 4, -1, 1), beyond);
    assertRefused(() -> basis.recurrence(5), beyond);
    assertEquals(7, Polynomial.of(LEGENDRE, random(5, 1)).times(cubic).degree());
  }

  @Test
  void aBadWeightIsRefused() {
    for (Basis basis : List.of(LEGENDRE, Basis.hermite(), Basis.ofSamples(random(9, 1), 5))) {
      assertRefused(() -> basis.withWeight(x -> x, 3), "must not be negative");
      assertRefused(() -> basis.withWeight(Math::sqrt, 3), "must be finite");
    }
    assertRefused(ArithmeticException.class, () -> LEGENDRE.withWeight(Math::abs, 2), "too rough");
    assertRefused(
        ArithmeticException.class, () -> LEGENDRE.withWeight(x -> 0, 2), "0 nearly everywhere");
    assertRefused(
        ArithmeticException.class,
        () -> Basis.ofRecurrence(new double[2], new double[] {1}, 1).withWeight(Math::exp, 2),
        "too few nodes");
    assertRefused(
        ArithmeticException.class,
        () -> Basis.hermiteE().withWeight(x -> Math.exp(x * x / 2) / Math.cosh(x / 4), 2),
        "tail");
    assertRefused(() -> LEGENDRE.withWeight(x -> x * x, 4097), "at most 4096");
    assertRefused(() -> Basis.monomial().withWeight(Math::exp, 3), "monomials");
    assertRefused(() -> LEGENDRE.withWeight(Math::exp, 0), "number of polynomials");
    assertRefused(
        () -> Basis.ofSamples(new double[] {1, 2, 2, 3}, new double[] {1, 1, 1, 0}, 3),
        "distinct points");
    assertRefused(
        () -> Basis.ofSamples(new double[] {1, 2}, new double[] {1, -1}, 1), "weights[1]");
    assertRefused(
        ArithmeticException.class,
        () -> Basis.ofSamples(new double[] {0, 1e-20, 1}, 3),
        "only 2 polynomials");
    assertRefused(
        () -> Basis.ofRecurrence(new double[3], new double[] {1, 0}, 1), "b[1] must be positive");
    assertRefused(
        () -> Basis.ofRecurrence(new double[3], new double[3], 1), "b must have length 2");
    assertRefused(() -> Basis.ofRecurrence(new double[1], new double[0], 0), "mass");
    assertRefused(
        () -> QuadratureRule.gauss(Basis.ofSamples(random(9, 1), 5), 3).scaledWeights(),
        "has none");
    assertRefused(
        () ->
            GridPlan.of(LEGENDRE, QuadratureRule.gauss(Basis.ofSamples(new double[] {0, 2}, 2), 2)),
        "lives on");
  }
}
