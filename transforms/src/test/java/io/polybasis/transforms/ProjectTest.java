package io.polybasis.transforms;

import static io.polybasis.transforms.Vectors.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@link Polynomial#project} on functions with known moments. */
class ProjectTest {
  private static final Basis LEGENDRE = Basis.legendre();

  @Test
  void theAbsoluteValueWithOrWithoutItsKink() {
    double[] expected =
        IntStream.rangeClosed(0, 100)
            .mapToDouble(
                k -> k % 2 == 1 ? 0 : (k == 0 ? 2 : k % 4 == 0 ? 4 : -4) / (Math.PI * (1 - k * k)))
            .toArray();
    for (double middle : new double[] {0, 0.7}) {
      assertArrayEquals(
          expected,
          Polynomial.project(Basis.chebyshev(), Math::abs, 100, -1, middle, 1).coefficients(),
          1e-14);
    }
  }

  @Test
  void aJumpThatIsNoBreakpointIsFound() {
    DoubleUnaryOperator step = x -> x > 0.3 ? 1 : 0;
    assertArrayEquals(
        Polynomial.project(LEGENDRE, step, 20, -1, 0.3, 1).coefficients(),
        Polynomial.project(LEGENDRE, step, 20, -1, 1).coefficients(),
        1e-13);
  }

  @Test
  void anIntervalFarFromZeroKeepsItsDigits() {
    Polynomial p = Polynomial.project(LEGENDRE, x -> Math.abs(x - 1e9), 4, 1e9 - 8, 1e9, 1e9 + 8);
    assertArrayEquals(new double[] {4, 0, 5, 0, -1.5}, p.coefficients(), 1e-14);
    assertEquals(1e9 + 8, p.upper());
  }

  /** Written so, the function does not cancel next to its peak. */
  @Test
  void theMomentsOfHenyeyGreensteinArePowers() {
    double g = 0.99;
    DoubleUnaryOperator phase =
        x -> (1 - g) * (1 + g) / Math.pow((1 - g) * (1 - g) + 2 * g * (1 - x), 1.5);
    double[] c = Polynomial.project(LEGENDRE, phase, 500, -1, 1).coefficients();
    for (int k = 0; k < c.length; k++) {
      assertEquals(Math.pow(g, k), c[k] / (2 * k + 1), 1e-14);
    }
  }

  /**
   * One factor vanishes at an end, and one is so narrow that the polynomials crowd in the middle.
   */
  @Test
  void aWeightOfOnesOwnCounts() {
    assertArrayEquals(
        Polynomial.project(Basis.jacobi(1.5, -0.5).orthonormal(), Math::abs, 60, -1, 0, 3)
            .coefficients(),
        Polynomial.project(
                Basis.chebyshev().withWeight(t -> (1 - t) * (1 - t), 61), Math::abs, 60, -1, 0, 3)
            .coefficients(),
        1e-14);
    Basis narrow =
        LEGENDRE.withWeight(t -> Math.exp(-5000 * t * t) / Math.sqrt(2e-4 * Math.PI), 101);
    double[] c = Polynomial.project(narrow, x -> x > 0 ? 1 : 0, 100, -1, 0, 1).coefficients();
    // Those of a step in the orthonormal Hermite polynomials.
    double odd = 1 / Math.sqrt(2 * Math.PI);
    for (int k = 1; k < 100; k += 2) {
      assertEquals(odd, c[k], 1e-14);
      odd *= -k / Math.sqrt((k + 1.0) * (k + 2));
    }
  }

  @Test
  void badInputIsRefused() {

    assertRefused(() -> Polynomial.project(LEGENDRE, Math::abs, 3, 0), "both ends");
    assertRefused(() -> Polynomial.project(LEGENDRE, Math::abs, 3, 1, 0, -1), "must ascend");
    assertRefused(() -> Polynomial.project(LEGENDRE, Math::abs, -1, 0, 1), "degree");
    assertRefused(() -> Polynomial.project(LEGENDRE, Math::sqrt, 3, -1, 1), "must be finite");
    assertRefused(() -> Polynomial.project(Basis.hermite(), Math::abs, 3, 0, 1), "finite interval");
    assertRefused(() -> Polynomial.project(Basis.monomial(), Math::abs, 3, 0, 1), "monomials");
    assertRefused(
        ArithmeticException.class,
        () -> Polynomial.project(LEGENDRE, x -> 1 / (1 - x), 3, 0, 1),
        "unbounded");
  }

  @Test
  @Tag("deep")
  void approximatePointsHere() {
    assertRefused(
        ArithmeticException.class,
        () -> Polynomial.approximate(LEGENDRE, Math::abs, -1, 1),
        "Polynomial.project");
  }
}
