package io.polybasis.transforms;

import static io.polybasis.transforms.Basis.hermite;
import static io.polybasis.transforms.Basis.legendre;
import static io.polybasis.transforms.Basis.monomial;
import static io.polybasis.transforms.Vectors.assertClose;
import static io.polybasis.transforms.Vectors.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Transforms in bases whose polynomials differ hugely in size, from point to point or by degree.
 */
class IllConditionedGridTest {
  @ParameterizedTest
  @ValueSource(ints = {4096, 4097, 30_000})
  void theMiddleKeepsItsDigitsAtAnySize(int n) {
    double[] c = new double[n];
    Arrays.setAll(c, k -> 1.0 / (k + 1));
    for (Basis basis : List.of(Basis.jacobi(6, 6), Basis.jacobi(2, 0), Basis.ultraspherical(1.5))) {
      for (Grid grid : GridTest.grids(n)) {
        // Rounding the point moves the value by less than this.
        assertEquals(
            Series.evaluate(basis, c, grid.points()[n / 3]),
            GridPlan.of(basis, grid).toValues(c)[n / 3],
            1e-11,
            () -> basis + " on " + grid);
      }
    }
  }

  /** A refusal starts at an estimated error of 1e-4. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRoundTripOnForeignNodesIsUsableOrRefused(boolean weighted) {
    for (int n : new int[] {32, 128, 600}) {
      double[] c = new double[n];
      Arrays.fill(c, 0, n * 11 / 16, 1);
      for (int alpha : new int[] {2, 4, 6, 10, 20, 40}) {
        GridPlan.Builder builder =
            GridPlan.builder(
                Basis.jacobi(alpha, alpha).orthonormal(), QuadratureRule.gauss(legendre(), n));
        GridPlan plan = (weighted ? builder.weighted() : builder).build();
        try {
          assertClose(c, plan.toCoefficients(plan.toValues(c)), 1e-3, plan);
        } catch (ArithmeticException refusal) {
          assertTrue(
              Math.pow(n, alpha) > 1e15 && refusal.getMessage().contains("rounding"),
              plan + ": " + refusal);
        }
      }
    }
  }

  @Test
  void coefficientsThatWouldBeAllRoundingAreRefusedAndNothingIsWritten() {
    assertEquals(0.5, Series.interpolate(monomial(), Math::exp, 16)[2], 1e-13);
    assertThrows(ArithmeticException.class, () -> Series.interpolate(monomial(), Math::exp, 64));
    GridPlan plan = GridPlan.of(hermite(), QuadratureRule.gauss(hermite(), 64));
    double[] smooth = Arrays.stream(plan.points()).map(Math::cos).toArray();
    assertEquals(Math.exp(-0.25), plan.toCoefficients(smooth)[0], 1e-15);
    double[][] results = new double[2][64];
    assertThrows(
        ArithmeticException.class,
        () ->
            plan.analysis().apply(new double[][] {smooth, plan.toValues(random(64, 1))}, results));
    assertArrayEquals(new double[2][64], results);
  }
}
