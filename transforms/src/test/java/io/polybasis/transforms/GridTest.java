package io.polybasis.transforms;

import static io.polybasis.transforms.Vectors.assertClose;
import static io.polybasis.transforms.Vectors.assertRefused;
import static io.polybasis.transforms.Vectors.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Grids, grid plans and series. */
class GridTest {
  static List<Grid> grids(int n) {
    return List.of(Grid.chebyshevFirstKind(n), Grid.chebyshevSecondKind(n), Grid.gaussLegendre(n));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 8, 21, 100})
  void pointsAscendSymmetricallyAndMatchTheirAngles(int n) {
    for (Grid grid : grids(n)) {
      double[] x = grid.points();
      double[] w = grid.weights();
      assertEquals(n, GridPlan.of(Basis.legendre(), grid).toValues(new double[n]).length);
      assertArrayEquals(x, Arrays.stream(grid.angles()).map(Math::cos).toArray(), 5e-16);
      for (int j = 0; j < n; j++) {
        assertTrue(
            x[j] == -x[n - 1 - j] && w[j] == w[n - 1 - j] && (j == 0 || x[j - 1] < x[j]),
            grid::toString);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 9, 30})
  void weightsIntegratePolynomialsOnAnyInterval(int n) {
    for (Grid standard : grids(n)) {
      Grid grid = standard.on(0, 2).on(0.1, 1);
      double[] x = grid.points();
      double[] w = grid.weights();
      double sum = IntStream.range(0, n).mapToDouble(j -> w[j] * Math.pow(x[j], n - 1)).sum();
      assertEquals((1 - Math.pow(0.1, n)) / n, sum, 1e-15, grid::toString);
    }
    assertArrayEquals(new double[] {0.1, 0.7}, Grid.chebyshevSecondKind(2).on(0.1, 0.7).points());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 16, 45})
  void theIdentityFunctionIsTheFirstPolynomial(int n) {
    double[] expected = new double[n];
    expected[1] = 1;
    for (Grid grid : grids(n)) {
      for (Basis basis : List.of(Basis.chebyshev(), Basis.legendre())) {
        assertClose(
            expected, GridPlan.of(basis, grid).toCoefficients(grid.sample(x -> x)), 4e-15, grid);
      }
    }
  }

  @Test
  void batchesAndThreadsMatchSingleVectors() {
    for (Grid grid : grids(50)) {
      GridPlan plan = GridPlan.of(Basis.jacobi(0.2, 0), grid);
      double[][] x = IntStream.range(0, 70).mapToObj(v -> random(50, v)).toArray(double[][]::new);
      assertClose(plan.toValues(x[69]), plan.synthesis().apply(x)[69], 4e-15, plan);
      assertClose(plan.toCoefficients(x[69]), plan.analysis().apply(x)[69], 4e-15, plan);
    }
    for (Grid grid : grids(40_000)) {
      GridPlan.Builder builder = GridPlan.builder(Basis.legendre(), grid);
      assertArrayEquals(
          builder.build().toValues(random(40_000, 1)),
          builder.threads(2).build().toValues(random(40_000, 1)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 16, 45, 130})
  void aGridTransformsTransposeIsItsMatrixTransposed(int n) {
    for (Grid grid : grids(n)) {
      for (Basis basis :
          List.of(Basis.legendre(), Basis.jacobi(-0.3, 1.6).orthonormal(), Basis.jacobi(6.5, 2))) {
        GridPlan plan = GridPlan.of(basis, grid);
        for (LinearTransform transform : List.of(plan.synthesis(), plan.analysis())) {
          assertClose(
              CommonOps_DDRM.transpose(transform.toMatrix(), null).data,
              transform.transpose().toMatrix().data,
              2e-14,
              transform);
          assertSame(transform, transform.transpose().transpose());
        }
      }
    }
    assertEquals(
        0, GridPlan.of(Basis.legendre(), Grid.gaussLegendre(0)).analysis().transpose().size());
  }

  @Test
  void anAdaptiveSeriesIsShortAndAccurate() {
    double[] c = Series.approximate(Basis.legendre(), x -> Math.sin(100 * x), 1e-14);
    assertTrue(c.length > 100 && c.length < 160, "length " + c.length);
    assertEquals(Math.sin(37), Series.evaluate(Basis.legendre(), c, 0.37), 1e-13);
    assertArrayEquals(new double[] {0}, Series.approximate(Basis.legendre(), x -> 0, 1e-15));
    assertClose(
        new double[] {1.0 / 3, 0, 2.0 / 3},
        Series.interpolate(Basis.legendre(), x -> x * x, 3),
        1e-15,
        "x²");
    // On the first grid this one is the constant −1.
    assertEquals(
        65, Series.approximate(Basis.chebyshev(), x -> Math.cos(64 * Math.acos(x)), 1e-12).length);
    assertThrows(
        ArithmeticException.class,
        () -> Series.approximate(Basis.chebyshev(), Math::signum, 1e-12));
  }

  @Test
  void badInputIsRefused() {
    GridPlan plan = GridPlan.of(Basis.legendre(), Grid.gaussLegendre(3));
    assertRefused(() -> plan.toValues(new double[4]), "coefficients", "3", "4");
    assertRefused(() -> plan.toCoefficients(new double[] {0, Double.NaN, 0}), "values[1]");
    assertRefused(() -> GridPlan.builder(Basis.laguerre(0), Grid.gaussLegendre(0)), "Laguerre");
    assertRefused(() -> Grid.gaussLegendre(-1), "-1");
    assertRefused(() -> Grid.gaussLegendre(2).on(1, 1), "a < b");
    assertRefused(() -> Series.interpolate(Basis.legendre(), x -> 1 / x, 3), "f(0.0)");
    assertRefused(() -> Series.approximate(Basis.legendre(), x -> x, 0), "tolerance");
    assertRefused(() -> Series.evaluate(Basis.legendre(), new double[2], Double.NaN), "x[0]");
    assertThrows(
        ArithmeticException.class, () -> Series.evaluate(Basis.legendre(), random(900, 1), 5));
  }
}
