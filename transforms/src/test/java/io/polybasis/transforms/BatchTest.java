package io.polybasis.transforms;

import static io.polybasis.transforms.Vectors.assertClose;
import static io.polybasis.transforms.Vectors.assertRefused;
import static io.polybasis.transforms.Vectors.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every way to pass many vectors gives what one vector at a time gives. */
class BatchTest {
  /** Batches may sum in another order. */
  private static final double BOUND = 2e-15;

  private static ConversionPlan plan(int n, int threads) {
    return ConversionPlan.builder(Basis.jacobi(0.1, 1.3), Basis.legendre(), n)
        .threads(threads)
        .build();
  }

  private static double[][] rows(int count, int n) {
    return IntStream.range(0, count).mapToObj(v -> random(n, v)).toArray(double[][]::new);
  }

  private static double[] pick(double[] flat, int offset, int stride, int n) {
    return IntStream.range(0, n).mapToDouble(k -> flat[offset + k * stride]).toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 7, 33, 100, 255, 256, 700, 3000})
  void rowsMatchSingleVectorsOnAnyNumberOfThreads(int n) {
    ConversionPlan symmetric =
        ConversionPlan.builder(Basis.chebyshev(), Basis.legendre(), n).threads(2).build();
    for (ConversionPlan plan :
        new ConversionPlan[] {plan(n, 2), symmetric, symmetric.transpose()}) {
      for (int count : new int[] {0, 1, 3, 301}) {
        double[][] x = rows(count, n);
        for (int v = 2; v < count; v += 50) {
          x[v] = Arrays.stream(x[v]).map(value -> value * 1e290).toArray();
        }
        double[][] y = plan.apply(x);
        IntStream.range(0, count).forEach(v -> assertClose(plan.apply(x[v]), y[v], BOUND, plan));
        plan.apply(x, x);
        assertArrayEquals(y, x);
      }
    }
    assertArrayEquals(plan(n, 1).apply(rows(301, n)), plan(n, 2).apply(rows(301, n)));
  }

  /** The shortest are stored for single vectors too. Any other sums in another order in a batch. */
  @ParameterizedTest
  @ValueSource(ints = {7, 8, 33, 200, 255, 256})
  void manyShortVectorsTakeAMatrixProductAndMatchSingleOnes(int n) {
    ConversionPlan symmetric = ConversionPlan.of(Basis.chebyshev(), Basis.legendre(), n);
    for (ConversionPlan plan :
        List.of(plan(n, 1), plan(n, 1).transpose(), symmetric, symmetric.transpose())) {
      double[][] x = rows(131, n);
      double[][] batch = plan.apply(x);
      double[][] single = Arrays.stream(x).map(plan::apply).toArray(double[][]::new);
      // Each way is within the bound of the exact result, and their errors are independent.
      IntStream.range(0, x.length).forEach(v -> assertClose(single[v], batch[v], 2 * BOUND, plan));
      assertFalse(n > 128 && Arrays.deepEquals(single, batch), plan::toString);
      plan.apply(x, x);
      assertArrayEquals(batch, x);
    }
  }

  /** Columns are copied in tiles and groups, which these shapes leave incomplete. */
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 8, 45, 700, 70_000})
  void columnsMatchSingleVectors(int n) {
    ConversionPlan plan = plan(n, 2);
    for (int count : n > 1000 ? new int[] {33} : new int[] {2, 33, 131}) {
      double[][] columns = rows(count, n);
      // One such column makes the whole batch take the careful way.
      columns[count / 2][0] = count == 33 ? 1e-300 : 1;
      double[] data = new double[n * count];
      Arrays.setAll(data, k -> columns[k % count][k / count]);
      plan.apply(data, data, Layout.axis(0, n, count));
      for (int v = 0; v < count; v++) {
        int column = v;
        double[] found = IntStream.range(0, n).mapToDouble(k -> data[k * count + column]).toArray();
        assertClose(plan.apply(columns[v]), found, 2 * BOUND, plan);
      }
    }
  }

  @Test
  void anyAxisOfARealOrComplexArrayIsTransformed() {
    int[] shape = {5, 40, 7};
    for (int axis = 0; axis < 3; axis++) {
      for (int parts = 1; parts <= 2; parts++) {
        int n = shape[axis];
        int stride = parts * Arrays.stream(shape, axis + 1, 3).reduce(1, (a, b) -> a * b);
        double[] x = random(parts * 5 * 40 * 7, axis);
        double[] y = x.clone();
        ConversionPlan plan = plan(n, 1);
        plan.apply(
            y, y, parts == 1 ? Layout.axis(axis, shape) : Layout.axis(axis, shape).complex());
        for (int start = 0; start < x.length; start++) {
          if (start / stride % n == 0) {
            assertClose(
                plan.apply(pick(x, start, stride, n)), pick(y, start, stride, n), BOUND, plan);
          }
        }
      }
    }
  }

  @Test
  void aStridedVectorLeavesItsNeighboursAlone() {
    double[] x = random(70, 1);
    x[0] = Double.NaN;
    double[] y = new double[70];
    plan(10, 1).apply(x, y, Layout.strided(2, 3).complex());
    assertArrayEquals(plan(10, 1).apply(pick(x, 4, 6, 10)), pick(y, 4, 6, 10));
    assertArrayEquals(plan(10, 1).apply(pick(x, 5, 6, 10)), pick(y, 5, 6, 10));
    assertEquals(20, Arrays.stream(y).filter(value -> value != 0).count());
  }

  @Test
  void floatsAreRoundedOnce() {
    float[] x = {1.5f, -2, 0.1f, 7};
    double[] exact = plan(4, 1).apply(new double[] {1.5f, -2, 0.1f, 7});
    plan(4, 1).apply(x, x, Layout.vector());
    IntStream.range(0, 4).forEach(k -> assertEquals((float) exact[k], x[k]));
  }

  @Test
  void theColumnsOfAMatrixAreMultipliedByThePlansMatrix() {
    DMatrixRMaj x = new DMatrixRMaj(rows(60, 9));
    x.reshape(50, 9);
    ConversionPlan plan = plan(50, 1);
    assertClose(
        CommonOps_DDRM.mult(plan.toMatrix(), x, null).data, plan.apply(x).data, BOUND, plan);
  }

  @Test
  void aFailureInTheLastVectorLeavesEveryOutputUntouched() {
    ConversionPlan plan =
        ConversionPlan.builder(Basis.chebyshev(), Basis.legendre(), 200).threads(2).build();
    double[][] x = rows(400, 200);
    double[][] y = new double[400][200];
    x[399][5] = Double.NaN;
    assertRefused(() -> plan.apply(x, y), "x[399][5]", "NaN");
    Arrays.fill(x[399], Double.MAX_VALUE);
    assertThrows(ArithmeticException.class, () -> plan.apply(x, y));
    x[399] = new double[3];
    assertRefused(() -> plan.apply(x, y), "x[399]", "200");
    assertArrayEquals(new double[400][200], y);

    float[] floats = new float[400];
    floats[100] = 1;
    floats[399] = Float.MAX_VALUE;
    float[] before = floats.clone();
    assertThrows(
        ArithmeticException.class, () -> plan.apply(floats, floats, Layout.axis(1, 2, 200)));
    assertArrayEquals(before, floats);
  }

  @Test
  void outputsThatShareAnArrayWithAnotherRowAreRefused() {
    ConversionPlan plan = plan(5, 1);
    double[][] x = rows(2, 5);
    double[] spare = new double[5];
    assertRefused(() -> plan.apply(x, new double[][] {spare, spare}), "y[1]", "y[0]");
    assertRefused(() -> plan.apply(x, new double[][] {x[1], x[0]}), "y[1]", "x[0]");
    assertRefused(
        () -> plan.apply(new double[][] {x[0], x[0]}, new double[][] {x[0], spare}),
        "y[0]",
        "x[1]");
    assertArrayEquals(rows(2, 5), x);
    double[][] y = new double[2][5];
    plan.apply(new double[][] {x[0], x[0]}, y);
    assertArrayEquals(new double[][] {plan.apply(x[0]), plan.apply(x[0])}, y);
  }

  @Test
  void layoutsThatDoNotFitAreRefused() {
    ConversionPlan plan = plan(4, 1);
    double[] x = new double[12];
    assertRefused(() -> plan.apply(x, x, Layout.axis(1, 4, 3)), "length 4", "[4, 3]");
    assertRefused(() -> plan.apply(x, new double[13], Layout.axis(0, 4, 3)), "y", "12", "13");
    assertRefused(() -> plan.apply(x, x, Layout.strided(0, 4)), "at least 13");
    assertRefused(
        () -> plan.apply(x, x, Layout.strided(1, Integer.MAX_VALUE).complex()), "at least");
    assertRefused(() -> plan.apply(new DMatrixRMaj(3, 4)), "4 rows");
    assertRefused(() -> Layout.axis(2, 4, 3), "axis");
    assertRefused(() -> Layout.axis(0, 1 << 16, 1 << 16), "shape");
    assertRefused(() -> Layout.strided(0, 0), "stride");
    x[7] = Double.NaN;
    assertRefused(() -> plan.apply(x, x, Layout.axis(0, 4, 3)), "x[7]");
  }
}
