package io.polybasis.hankel;

import static io.polybasis.hankel.ResultTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;

/** A factor's eigenpairs against a dense solver, and against closed forms at huge sizes. */
class EigenpairsTest {
  private static final HankelLra LRA = HankelLra.withTolerance(1e-12);

  private static double[] descendingEigenvalues(DMatrixRMaj matrix) {
    // Entries near underflow stop EJML's iteration from converging.
    double floor = 1e-40 * CommonOps_DDRM.elementMaxAbs(matrix);
    CommonOps_DDRM.apply(matrix, entry -> Math.abs(entry) < floor ? 0 : entry);
    // Those of a PSD matrix are its singular values, for which EJML converges more surely.
    return Arrays.stream(SingularOps_DDRM.singularValues(matrix))
        .map(value -> -value)
        .sorted()
        .map(value -> -value)
        .toArray();
  }

  @Test
  void randomMatricesHaveTheDenseSolversEigenpairs() {
    for (int seed = 0; seed < Sweeps.cases(27, 54); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = (int) Moments.logUniform(random, 1, 400);
      List<Matrix> all = Matrix.all(n);
      Matrix matrix = all.get(seed % all.size()).times(Math.pow(10, random.nextInt(-100, 100)));
      double tolerance = Moments.logUniform(random, 1e-13, 1e-2);
      PsdFactor factor =
          HankelLra.withTolerance(tolerance).approximateSymbol(n, matrix.symbol()).psdFactor();
      double[] values = factor.eigenvalues();
      double bound = tolerance * matrix.norm();
      assertArrayEquals(
          descendingEigenvalues(matrix.dense()), Arrays.copyOf(values, n), bound, matrix::toString);
      DMatrixRMaj dense = matrix.dense();
      DMatrixRMaj[] vectors = new DMatrixRMaj[values.length];
      for (int r = 0; r < values.length && values[r] > 1e-20 * values[0]; r++) {
        vectors[r] = new DMatrixRMaj(factor.eigenvector(r, 0, n));
        // The Gauss rules that stand for the rows have weights good to about 1e-14.
        double rounding = 2e-14 * Math.sqrt(values[0] / values[r]);
        for (int s = 0; s <= r; s++) {
          assertEquals(
              r == s ? 1 : 0,
              CommonOps_DDRM.dot(vectors[r], vectors[s]),
              rounding,
              matrix::toString);
        }
        DMatrixRMaj residual = CommonOps_DDRM.mult(dense, vectors[r], null);
        CommonOps_DDRM.addEquals(residual, -values[r], vectors[r]);
        assertTrue(NormOps_DDRM.normF(residual) <= bound + rounding * values[0], matrix::toString);
        assertTrue(vectors[r].get(0) >= 0);
      }
    }
  }

  @Test
  void aHugeMatrixHasItsTraceAndTheVectorOfItsNode() {
    long n = 1L << 40;
    // The Hilbert matrix's trace is Σ 1/(2i + 1) = (ln 4n + γ)/2, to O(1/n²).
    double trace =
        Arrays.stream(LRA.approximateSymbol(n, t -> 1.0 / (t + 1)).psdFactor().eigenvalues()).sum();
    // The error is 3e-13.
    assertEquals((Math.log(4.0 * n) + 0.5772156649015329) / 2, trace, 3e-12);

    double rate = 1.0 / n;
    PsdFactor single = LRA.approximateSymbol(n, t -> Math.exp(-rate * t)).psdFactor();
    double squaredNorm = Math.expm1(-2) / Math.expm1(-2 * rate);
    // One node is found within the tolerance that was asked for.
    assertEquals(1, single.eigenvalues()[0] / squaredNorm, 1e-12);
    assertEquals(
        Math.exp(-0.5), single.eigenvector(0, n / 2, 1)[0] * Math.sqrt(squaredNorm), 1e-12);
    assertEquals(1, single.terms().get(0).rate() / rate, 1e-12);
  }

  @Test
  void whatCannotBeGivenIsRefused() {
    assertEquals(0, LRA.approximateSymbol(9, t -> 0).psdFactor().eigenvalues().length);
    PsdFactor factor = LRA.approximateSymbol(1 << 20, t -> 1e305).psdFactor();
    assertThrows(ArithmeticException.class, factor::eigenvalues);
    assertEquals(0x1p-10, factor.eigenvector(0, 5, 1)[0], 1e-15);
    assertRefused(() -> factor.eigenvector(7, 0, 1), "r must");
    assertRefused(() -> factor.eigenvector(0, 1 << 20, 1), "count");
  }
}
