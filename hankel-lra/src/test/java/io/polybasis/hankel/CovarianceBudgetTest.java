package io.polybasis.hankel;

import static io.polybasis.hankel.ResultTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Covariance from a budget of coordinates, beside the estimator without one. */
class CovarianceBudgetTest {
  private static final HankelLra LRA = HankelLra.withTolerance(1e-6);

  /** The least budget, as the refusal of a smaller one gives it. */
  private static int least(long n) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> LRA.covariance(n, 0)).getMessage();
    return Integer.parseInt(message.replaceAll(".*at least (\\d+) .*", "$1"));
  }

  /** The error from the samples Bz, for each row z of a matrix. */
  private static double error(
      CovarianceEstimator estimator, Matrix truth, PsdFactor factor, DMatrixRMaj z) {
    long[] coordinates = estimator.coordinates();
    DMatrixRMaj columns = new DMatrixRMaj(factor.rank(), coordinates.length);
    Arrays.setAll(
        columns.data,
        k -> factor.column(k / coordinates.length, coordinates[k % coordinates.length], 1)[0]);
    HankelApproximation estimate =
        estimator.estimate(CommonOps_DDRM.mult(z, columns, null).get2DData());
    assertEquals(estimate.terms(), estimate.psdFactor().terms());
    return truth.error(estimate);
  }

  private static PsdFactor factorOf(Matrix truth) {
    return HankelLra.withTolerance(1e-10).approximateSymbol(truth.n(), truth.symbol()).psdFactor();
  }

  @Test
  void aBudgetAtMostDoublesTheErrorOfTheHilbertMatrix() {
    assertABudgetAtMostDoublesTheError(Matrix.hilbert(65_536));
  }

  @Test
  @Tag("deep")
  void aBudgetAtMostDoublesTheErrorOfEveryMixture() {
    Matrix.mixtures(65_536).forEach(CovarianceBudgetTest::assertABudgetAtMostDoublesTheError);
  }

  private static void assertABudgetAtMostDoublesTheError(Matrix truth) {
    long n = truth.n();
    List<CovarianceEstimator> estimators =
        List.of(LRA.covariance(n), LRA.covariance(n, 900), LRA.covariance(n, least(n)));
    assertTrue(estimators.get(1).coordinates().length <= 900);
    PsdFactor factor = factorOf(truth);
    double[] errors = new double[estimators.size()];
    for (int seed = 0; seed < 3; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      DMatrixRMaj z = new DMatrixRMaj(300, factor.rank());
      Arrays.setAll(z.data, k -> random.nextGaussian());
      Arrays.setAll(errors, e -> Math.hypot(errors[e], error(estimators.get(e), truth, factor, z)));
    }
    System.out.printf(
        "%s: %.2f of the error with 900 coordinates, %.2f with %d%n",
        truth, errors[1] / errors[0], errors[2] / errors[0], least(n));
    assertTrue(errors[1] <= 2 * errors[0] && errors[2] <= 2 * errors[0], truth::toString);
  }

  @Test
  void everySizeAndBudgetRecoversACovarianceThatTheSamplesGiveExactly() {
    for (int seed = 0; seed < Sweeps.cases(9, 27); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      long n = (long) Moments.logUniform(random, 1, 1e6);
      int budget = (int) Moments.logUniform(random, least(n), 8.0 * least(n));
      CovarianceEstimator estimator = LRA.seed(seed).covariance(n, Math.max(budget, least(n)));
      long[] coordinates = estimator.coordinates();
      assertTrue(coordinates.length <= Math.max(budget, least(n)) && coordinates[0] >= 0);
      assertTrue(coordinates[coordinates.length - 1] < n);
      Matrix truth = Matrix.mixtures(n).get(seed % (n < 8 ? 8 : 9));
      PsdFactor factor = factorOf(truth);
      DMatrixRMaj z = CommonOps_DDRM.identity(factor.rank());
      CommonOps_DDRM.scale(Math.sqrt(factor.rank()), z);
      double error = error(estimator, truth, factor, z);
      assertTrue(error <= 1e-6, () -> truth + ", budget " + budget + ": " + error);
    }
  }

  @Test
  void tooSmallABudgetIsRefusedWithTheLeast() {
    for (long n : new long[] {1, 2, 33, 1000, 1L << 50}) {
      int least = least(n);
      assertRefused(() -> LRA.covariance(n, least - 1), "at least " + least);
      assertTrue(LRA.covariance(n, least).coordinates().length <= least);
    }
  }
}
