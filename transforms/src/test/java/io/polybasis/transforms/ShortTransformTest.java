package io.polybasis.transforms;

import static io.polybasis.transforms.Basis.chebyshev;
import static io.polybasis.transforms.Basis.legendre;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.transforms.internal.fft.ColumnFft;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stored matrices, transforms across a batch, and fewer terms than points, in every layout. */
class ShortTransformTest {
  /** Two ways that are each right to about 1e-14 of the largest entry. */
  private static final double BOUND = 3e-14;

  private static double[] random(int n, long seed) {
    return new SplittableRandom(seed).doubles(n, -1, 1).toArray();
  }

  private static void assertClose(double[] expected, double[] found, Object context) {
    double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertArrayEquals(expected, found, BOUND * largest, context::toString);
  }

  private static List<LinearTransform> all(GridPlan plan) {
    return List.of(
        plan.synthesis(),
        plan.analysis(),
        plan.synthesis().transpose(),
        plan.analysis().transpose());
  }

  private static List<GridPlan.Builder> builders(int n) {
    Basis hermite = Basis.hermite().orthonormal();
    Basis jacobi = Basis.jacobi(0.3, -0.4).orthonormal();
    return List.of(
        GridPlan.builder(chebyshev(), Grid.chebyshevFirstKind(n)),
        GridPlan.builder(chebyshev(), Grid.chebyshevSecondKind(n + 1)),
        GridPlan.builder(legendre(), Grid.chebyshevFirstKind(n)),
        GridPlan.builder(legendre(), QuadratureRule.lobatto(legendre(), n + 1)),
        GridPlan.builder(jacobi, QuadratureRule.gauss(jacobi, n)),
        GridPlan.builder(hermite, QuadratureRule.gauss(hermite, n)).weighted());
  }

  /** A named engine stores nothing, and takes a batch's vectors one by one. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 16, 17, 50, 96, 150, 256, 375, 600})
  void vectorsAloneAndInABatchMatchTheDirectMethod(int n) {
    for (int m : new int[] {n, (2 * n + 2) / 3}) {
      for (GridPlan.Builder builder : builders(n)) {
        List<LinearTransform> fast = all((m < n ? builder.terms(m) : builder).build());
        List<LinearTransform> direct = all(builder.algorithm(Algorithm.DIRECT).build());
        for (int k = 0; k < fast.size(); k++) {
          LinearTransform transform = fast.get(k);
          double[][] x = new double[67][];
          // No vector may feel the rounding of a far larger one.
          Arrays.setAll(
              x,
              v ->
                  Arrays.stream(random(transform.size(), v))
                      .map(value -> Math.scalb(value, 100 * (v % 2)))
                      .toArray());
          double[][] batch = transform.apply(x);
          for (int v : new int[] {0, 33, 66}) {
            double[] expected = direct.get(k).apply(x[v]);
            assertClose(expected, transform.apply(x[v]), transform);
            assertClose(expected, batch[v], transform);
          }
        }
      }
    }
  }

  @Test
  void aBatchOfCosinesMatchesSingleOnesAtEveryLengthThatItTakes() {
    for (int n = 4; n <= 4096; n += 2) {
      if (ColumnFft.takes(n)) {
        for (Grid grid : List.of(Grid.chebyshevFirstKind(n), Grid.chebyshevSecondKind(n / 2 + 1))) {
          GridPlan plan = GridPlan.of(chebyshev(), grid);
          double[][] x = new double[48][];
          Arrays.fill(x, random(grid.size(), n));
          assertClose(plan.toValues(x[0]), plan.synthesis().apply(x)[47], grid);
          assertClose(plan.toCoefficients(x[0]), plan.analysis().apply(x)[47], grid);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 90, 2000})
  void fewerTermsAreThePaddedOnesAndTheFirstOnesOfTheInterpolant(int n) {
    int m = 2 * n / 3;
    for (GridPlan.Builder builder : builders(n)) {
      GridPlan square = builder.build();
      GridPlan plan = builder.terms(m).build();
      assertEquals(List.of(m, square.size()), List.of(plan.terms(), plan.size()));
      // The last two sizes need exponents.
      for (int exponent : new int[] {0, -900, 900}) {
        double[] values =
            Arrays.stream(random(plan.size(), 1))
                .map(value -> Math.scalb(value, exponent))
                .toArray();
        double[] c = Arrays.copyOf(values, m);
        assertClose(square.toValues(Arrays.copyOf(c, plan.size())), plan.toValues(c), plan);
        assertClose(
            Arrays.copyOf(square.toCoefficients(values), m), plan.toCoefficients(values), plan);
      }
    }
  }

  @Test
  void everyLayoutTakesARectangle() {
    for (LinearTransform transform :
        all(GridPlan.builder(legendre(), Grid.chebyshevFirstKind(30)).terms(20).build())) {
      int in = transform.inputSize();
      int out = transform.outputSize();
      DMatrixRMaj x = DMatrixRMaj.wrap(in, 70, random(in * 70, 1));
      DMatrixRMaj expected = CommonOps_DDRM.mult(transform.toMatrix(), x, null);
      assertClose(expected.data, transform.apply(x).data, transform);
      double[] y = new double[out * 70];
      transform.apply(x.data, y, Layout.axis(0, in, 35).complex());
      assertClose(expected.data, y, transform);
      transform.apply(CommonOps_DDRM.transpose(x, null).data, y, Layout.axis(1, 70, in));
      assertClose(CommonOps_DDRM.transpose(expected, null).data, y, transform);
      float[] ones = new float[2 * in];
      Arrays.fill(ones, 1);
      float[] strided = new float[2 * out];
      transform.apply(ones, strided, Layout.strided(1, 2));
      assertEquals(
          CommonOps_DDRM.sumRows(transform.toMatrix(), null).get(out - 1),
          strided[2 * out - 1],
          1e-6);
    }
  }

  @Test
  void associatedLegendreFunctionsComeBackByQuadrature() {
    GridPlan plan =
        GridPlan.builder(Basis.jacobi(40, 40).orthonormal(), QuadratureRule.gauss(legendre(), 128))
            .weighted()
            .terms(88)
            .build();
    double[] ones = new double[88];
    Arrays.fill(ones, 1);
    double[] values = plan.toValues(ones);
    assertClose(ones, plan.toCoefficients(values), plan);
    GridPlan square =
        GridPlan.builder(plan.basis(), QuadratureRule.gauss(legendre(), 128)).weighted().build();
    assertTrue(
        assertThrows(ArithmeticException.class, () -> square.toCoefficients(values))
            .getMessage()
            .contains("terms(m)"));
  }

  @Test
  void aStoredConversionKeepsAnExactZero() {
    ConversionPlan plan = ConversionPlan.of(Basis.monomial(), legendre(), 3);
    assertTrue(plan.toString().contains("stored"), plan::toString);
    assertArrayEquals(new double[] {0, 0, 1}, plan.apply(new double[] {-0.5, 0, 1.5}));
  }

  @Test
  void aShortPlanGivesTheSameBitsEveryTime() {
    GridPlan plan = GridPlan.of(legendre(), Grid.gaussLegendre(100));
    double[] c = random(100, 1);
    double[] first = plan.toValues(c);
    plan.synthesis().toMatrix();
    assertArrayEquals(first, plan.toValues(c));
  }

  @Test
  void badSizesAreNamedAndNothingIsWritten() {
    GridPlan.Builder builder = GridPlan.builder(legendre(), Grid.gaussLegendre(6));
    for (int m : new int[] {0, 7}) {
      assertTrue(
          assertThrows(IllegalArgumentException.class, () -> builder.terms(m))
              .getMessage()
              .contains("but is " + m));
    }
    LinearTransform synthesis = builder.terms(4).build().synthesis();
    double[] y = new double[12];
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> synthesis.apply(new double[4], y))
            .getMessage()
            .contains("y must have length 6"));
    assertTrue(
        assertThrows(
                IllegalArgumentException.class, () -> synthesis.apply(y, y, Layout.strided(0, 2)))
            .getMessage()
            .contains("y must not be x"));
    double[] x = {1, 1, 1, 1, 1, 1, 1, Double.NaN};
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> synthesis.apply(x, y, Layout.vector()))
            .getMessage()
            .contains("complex()"));
    assertThrows(IllegalArgumentException.class, () -> synthesis.apply(x, y, Layout.axis(1, 2, 4)));
    assertArrayEquals(new double[12], y);
  }
}
