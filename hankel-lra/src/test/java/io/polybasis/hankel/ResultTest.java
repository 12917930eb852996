package io.polybasis.hankel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The views of an approximation agree with each other, and bad arguments are named. */
class ResultTest {
  private static final HankelLra LRA = HankelLra.withTolerance(1e-12);

  static void assertRefused(Executable call, String words) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void termsCornersAndProductsDescribeOneMatrix(boolean withCorners) {
    int n = 600;
    Matrix matrix = Matrix.mixtures(n).get(6);
    HankelApproximation a =
        LRA.approximateSymbol(
            n,
            t ->
                matrix.symbol().applyAsDouble(t)
                    - (withCorners && t % 1190 == 3 ? 1e-11 : 0)
                    - (withCorners ? 1.0 / (t + 1) : 0));
    assertEquals(withCorners, a.leadingCorner().length > 0);
    DMatrixRMaj sum = new DMatrixRMaj(n, n);
    for (int r = 0; r < a.terms().size(); r++) {
      DMatrixRMaj column = new DMatrixRMaj(a.column(r, 0, n));
      CommonOps_DDRM.multAddTransB(a.terms().get(r).weight(), column, column, sum);
    }
    for (int s = 0; s < a.leadingCorner().length; s++) {
      for (int i = 0; i <= s; i++) {
        sum.add(i, s - i, a.leadingCorner()[s]);
        sum.add(n - 1 - i, n - 1 - s + i, a.trailingCorner()[s]);
      }
    }
    assertTrue(MatrixFeatures_DDRM.isIdentical(sum, a.toMatrix(), 1e-13));
    assertEquals(a.toMatrix().get(17, 500), a.entry(17, 500));
    double[] x = new SplittableRandom(1).doubles(n, -1, 1).toArray();
    assertArrayEquals(
        CommonOps_DDRM.mult(sum, new DMatrixRMaj(x), null).data, a.multiply(x), 1e-13);
    assertTrue(MatrixFeatures_DDRM.rank(a.toMatrix(), 1e-13) <= a.rank());
  }

  @Test
  void settingsAndFactorsDescribeThemselves() {
    HankelLra lra = HankelLra.withTolerance(0.01).seed(3);
    assertEquals("HankelLra[tolerance 0.01, seed 3]", lra.toString());
    String factor = lra.approximateSymbol(200, t -> 1).psdFactor().toString();
    assertTrue(factor.startsWith("PsdFactor[200 x 1,"), factor);
  }

  @Test
  void aKnownNodeIsRecovered() {
    for (double node : new double[] {0.5, -0.97, 1.01}) {
      HankelTerm term = LRA.approximateSymbol(200, t -> 3 * Math.pow(node, t)).terms().get(0);
      // A few ulp, of which the weight may take 398 times as many.
      assertEquals(node, term.node(), 1e-15);
      assertEquals(1, term.weight() / (3 * Math.max(1, Math.pow(node, 398))), 4e-13);
    }
  }

  @Test
  void thePsdFactorMultipliesOutAtAnySize() {
    long n = 1L << 33;
    PsdFactor factor =
        HankelLra.withTolerance(1e-8).approximateSymbol(n, t -> 1.0 / (t + 1)).psdFactor();
    for (long i : new long[] {0, 12345, n - 2}) {
      double entry = 0;
      for (int r = 0; r < factor.rank(); r++) {
        double[] rows = factor.column(r, i, 2);
        entry += rows[0] * rows[1];
      }
      assertEquals(1, entry * (2 * i + 2), 1e-6);
    }
  }

  @Test
  void anArrayAndAFunctionGiveTheSameResultForOneSeed() {
    double[] symbol = IntStream.range(0, 599).mapToDouble(t -> 1.0 / (t + 1)).toArray();
    assertEquals(
        LRA.seed(4).approximateSymbol(symbol).terms(),
        LRA.seed(4).approximateSymbol(300, t -> 1.0 / (t + 1)).terms());
  }

  @Test
  void badArgumentsAreNamed() {
    assertRefused(() -> HankelLra.withTolerance(0), "tolerance");
    assertRefused(() -> HankelLra.withTolerance(Double.NaN), "NaN");
    assertRefused(() -> LRA.approximate(0, (i, j) -> 1), "n must");
    assertRefused(() -> LRA.approximate((1L << 50) + 1, (i, j) -> 1), "1125899906842625");
    assertRefused(() -> LRA.approximate(99, (i, j) -> i == 2 && j == 5 ? Double.NaN : 1), "(2, 5)");
    assertRefused(() -> LRA.approximateSymbol(new double[0]), "symbol");
    assertRefused(() -> LRA.approximateSymbol(new double[] {1, 1 / 0.0, 1}), "(0, 1)");
    HankelApproximation a = HankelLra.withTolerance(0.1).approximateSymbol(20_000, t -> 1);
    assertRefused(() -> a.entry(0, 20_000), "j must");
    assertRefused(() -> a.multiply(new double[3]), "length 20000");
    assertRefused(() -> a.column(0, 19_999, 2), "count");
    assertThrows(IllegalStateException.class, a::toMatrix);
  }

  @Test
  void theCallersExceptionPassesThrough() {
    RuntimeException thrown = new ArithmeticException("mine");
    EntryFunction failing =
        (i, j) -> {
          throw thrown;
        };
    assertSame(thrown, assertThrows(RuntimeException.class, () -> LRA.approximate(9, failing)));
  }
}
