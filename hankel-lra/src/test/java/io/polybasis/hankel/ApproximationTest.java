package io.polybasis.hankel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Error and rank on noiseless input. */
class ApproximationTest {
  private static final double[] TOLERANCES = {1e-2, 1e-4, 1e-8, 1e-12};

  private static HankelApproximation approximate(Matrix matrix, double tolerance, long seed) {
    return HankelLra.withTolerance(tolerance).seed(seed).approximate(matrix.n(), matrix::entry);
  }

  private static double assertAccurate(Matrix matrix, HankelApproximation a, double tolerance) {
    double error = matrix.error(a);
    assertTrue(error <= tolerance, () -> matrix + ": error " + error + " of " + a);
    assertTrue(a.errorEstimate() <= tolerance, () -> matrix + ": " + a);
    assertEquals(
        a.rank(), Math.min(a.size(), a.psdFactor().rank()), () -> matrix + " is not compressed");
    return error;
  }

  /** Ascending; for a PSD matrix these are its eigenvalues. */
  private static double[] singularValues(DMatrixRMaj matrix) {
    // Entries near underflow stop EJML's iteration from converging.
    double floor = 1e-40 * CommonOps_DDRM.elementMaxAbs(matrix);
    CommonOps_DDRM.apply(matrix, entry -> Math.abs(entry) < floor ? 0 : entry);
    return Arrays.stream(SingularOps_DDRM.singularValues(matrix)).sorted().toArray();
  }

  private static int bestRank(double[] eigenvalues, double allowed) {
    int rank = eigenvalues.length;
    for (double dropped = 0; rank > 0; rank--) {
      dropped = Math.hypot(dropped, eigenvalues[eigenvalues.length - rank]);
      if (dropped > allowed) {
        break;
      }
    }
    return rank;
  }

  private static void assertNearlyOptimal(Matrix matrix, double tolerance, double[] eigenvalues) {
    HankelApproximation a = approximate(matrix, tolerance, matrix.n());
    double error = assertAccurate(matrix, a, tolerance);
    int best = bestRank(eigenvalues, error * matrix.norm());
    assertTrue(a.rank() <= 2 * best, () -> matrix + ": " + a + " where rank " + best + " would do");
  }

  private static void assertEveryKindIsNearlyOptimal(int n) {
    for (Matrix matrix : Matrix.all(n)) {
      double[] eigenvalues = singularValues(matrix.dense());
      assertNearlyOptimal(matrix, TOLERANCES[n % TOLERANCES.length], eigenvalues);
      assertNearlyOptimal(matrix, 1e-12, eigenvalues);
    }
  }

  @Test
  void theSmallestSizesAndThoseBesideACornersLengthAreAccurateAndNearlyOfTheBestRank() {
    IntStream.of(1, 2, 3, 4, 32, 33).forEach(ApproximationTest::assertEveryKindIsNearlyOptimal);
  }

  @Test
  @Tag("deep")
  void everyKindAtEverySizeTo64IsAccurateAndNearlyOfTheBestRank() {
    IntStream.rangeClosed(1, 64).forEach(ApproximationTest::assertEveryKindIsNearlyOptimal);
  }

  @Test
  void theRankIsAtMostTwiceTheEigendecompositions() {
    for (Matrix matrix : Matrix.mixtures(400)) {
      double[] eigenvalues = singularValues(matrix.dense());
      Arrays.stream(TOLERANCES)
          .forEach(tolerance -> assertNearlyOptimal(matrix, tolerance, eigenvalues));
    }
  }

  @Test
  void theSpectralErrorIsWithinTheToleranceToo() {
    for (Matrix matrix : Matrix.mixtures(100)) {
      for (double tolerance : TOLERANCES) {
        DMatrixRMaj exact = matrix.dense();
        DMatrixRMaj error =
            CommonOps_DDRM.subtract(exact, approximate(matrix, tolerance, 1).toMatrix(), null);
        assertTrue(
            NormOps_DDRM.normP2(error) <= tolerance * singularValues(exact)[99], matrix::toString);
      }
    }
  }

  @Test
  void everyKindOfMatrixMeetsEveryTolerance() {
    double worst = 0;
    for (Matrix matrix : Matrix.all(5000)) {
      for (double tolerance : TOLERANCES) {
        for (int seed = 0; seed < Sweeps.SEEDS; seed++) {
          double error = assertAccurate(matrix, approximate(matrix, tolerance, seed), tolerance);
          worst = Math.max(worst, error / tolerance);
        }
      }
    }
    System.out.printf("largest error / tolerance: %.2f%n", worst);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-7, 1e-12})
  void everySeedMeetsTheTolerance(double tolerance) {
    Matrix matrix = Matrix.hilbert(1000);
    IntStream.range(0, 10 * Sweeps.SEEDS)
        .forEach(seed -> assertAccurate(matrix, approximate(matrix, tolerance, seed), tolerance));
  }

  @ParameterizedTest
  @ValueSource(longs = {3, 700, 1 << 20})
  void aSingleNodeKeepsARankOfAtMostTwo(long n) {
    for (Matrix matrix : Matrix.singleNodes(n)) {
      HankelApproximation a = approximate(matrix, 1e-12, 2);
      assertAccurate(matrix, a, 1e-12);
      assertTrue(a.rank() <= 2, () -> matrix + ": " + a);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-150, 1e150, 0})
  void theScaleDoesNotMatter(double scale) {
    for (Matrix matrix : Matrix.mixtures(300)) {
      assertAccurate(matrix.times(scale), approximate(matrix.times(scale), 1e-12, 3), 1e-12);
    }
  }

  @Test
  void hugeMatricesTakeFewEntries() {
    for (List<Long> limit : List.of(List.of(1L << 20, 20_000L), List.of(1L << 40, 50_000L))) {
      Matrix matrix = Matrix.hilbert(limit.get(0));
      AtomicLong calls = new AtomicLong();
      HankelApproximation a =
          HankelLra.withTolerance(1e-12)
              .approximate(
                  matrix.n(),
                  (i, j) -> {
                    calls.incrementAndGet();
                    assertTrue(i >= 0 && j >= 0 && i < matrix.n() && j < matrix.n());
                    return matrix.entry(i, j);
                  });
      assertAccurate(matrix, a, 1e-12);
      assertEquals(calls.get(), a.entriesRead());
      assertTrue(calls.get() <= limit.get(1), a::toString);
    }
  }
}
