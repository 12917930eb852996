package io.polybasis.hankel;

import static io.polybasis.hankel.ResultTest.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sparsification, covariance estimation and sums of squares. */
class ApplicationsTest {
  private static final HankelLra LRA = HankelLra.withTolerance(1e-12);

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-6, 1e-12})
  void knownNodesShrinkToAShortSum(double tolerance) {
    int n = 700;
    SplittableRandom random = new SplittableRandom(1);
    double[] nodes = random.doubles(1000, -1.002, 1.002).toArray();
    System.arraycopy(new double[] {0, 1, -1, 1.004, -1.003}, 0, nodes, 0, 5);
    double[] weights = random.doubles(nodes.length).toArray();
    Matrix matrix =
        new Matrix(
            "sum",
            n,
            t ->
                IntStream.range(0, nodes.length)
                    .mapToDouble(k -> weights[k] * Math.pow(nodes[k], t))
                    .sum());
    HankelApproximation a = HankelLra.withTolerance(tolerance).sparsify(n, nodes, weights);
    assertTrue(matrix.error(a) <= tolerance && a.errorEstimate() <= tolerance, a::toString);
    // ApproximationTest holds the sampled route to twice the best rank.
    int sampled = HankelLra.withTolerance(tolerance).approximateSymbol(n, matrix.symbol()).rank();
    assertEquals(sampled, a.rank(), 2);
  }

  @Test
  void sparsificationRefusesBadTerms() {
    assertEquals(0, LRA.sparsify(9, new double[0], new double[0]).rank());
    assertRefused(() -> LRA.sparsify(9, new double[] {0.5}, new double[] {-1}), "weights[0]");
    assertRefused(() -> LRA.sparsify(9, new double[] {0.5}, new double[2]), "length 1");
    assertRefused(() -> LRA.sparsify(9999, new double[] {2}, new double[] {1}), "(9998, 9998)");
  }

  /** The root mean square errors of the estimator and of the sample covariance. */
  private static double[] covarianceErrors(int count) {
    int n = 300;
    Matrix truth = Matrix.hilbert(n);
    PsdFactor factor = LRA.approximateSymbol(n, truth.symbol()).psdFactor();
    DMatrixRMaj columns =
        new DMatrixRMaj(
            IntStream.range(0, factor.rank())
                .mapToObj(r -> factor.column(r, 0, n))
                .toArray(double[][]::new));
    double[] errors = new double[2];
    for (int seed = 0; seed < 12; seed++) {
      SplittableRandom random = new SplittableRandom(count + seed);
      DMatrixRMaj normal = new DMatrixRMaj(count, factor.rank());
      Arrays.setAll(normal.data, k -> random.nextGaussian());
      DMatrixRMaj full = CommonOps_DDRM.mult(normal, columns, null);
      CovarianceEstimator estimator = HankelLra.withTolerance(1e-6).seed(seed).covariance(n);
      long[] coordinates = estimator.coordinates();
      double[][] samples = new double[count][];
      Arrays.setAll(
          samples,
          k -> Arrays.stream(coordinates).mapToDouble(i -> full.get(k, (int) i)).toArray());
      DMatrixRMaj plain = truth.dense();
      // The sample covariance through its factors, which is far cheaper than from the samples.
      DMatrixRMaj gram = CommonOps_DDRM.multTransA(normal, normal, null);
      CommonOps_DDRM.multAddTransA(
          -1.0 / count, columns, CommonOps_DDRM.mult(gram, columns, null), plain);
      double ours = truth.distance(estimator.estimate(samples));
      errors[0] = Math.hypot(errors[0], ours);
      errors[1] = Math.hypot(errors[1], NormOps_DDRM.normF(plain));
    }
    System.out.printf(
        "%d samples: %.2f of the sample covariance's error%n", count, errors[0] / errors[1]);
    return errors;
  }

  @Test
  @Tag("deep")
  void theCovarianceErrorFallsAsTheRootOfTheSamplesAndBeatsTheSampleCovariance() {
    double[] few = covarianceErrors(30);
    double[] many = covarianceErrors(3000);
    assertTrue(few[0] < few[1] && many[0] < many[1]);
    assertEquals(10, few[0] / many[0], 4);
  }

  @Test
  void theCoordinatesAreFewAndKnownInAdvance() {
    long[] coordinates = LRA.seed(3).covariance(1L << 40).coordinates();
    assertArrayEquals(coordinates, LRA.seed(3).covariance(1L << 40).coordinates());
    // Two for each of the 50,000 entries allowed at this size.
    assertTrue(coordinates.length <= 100_000);
    assertRefused(() -> LRA.covariance(5).estimate(new double[][] {{1, 2}}), "samples[0]");
    assertRefused(() -> LRA.covariance(5).estimate(new double[0][]), "empty");
  }

  private static double[] polynomialOf(Matrix matrix) {
    int last = 2 * (int) matrix.n() - 2;
    return IntStream.rangeClosed(0, last)
        .mapToDouble(s -> (Math.min(s, last - s) + 1) * matrix.entry(s, 0))
        .toArray();
  }

  @Test
  void theSquaresAddUpToThePolynomial() {
    for (Matrix matrix : Matrix.mixtures(150)) {
      double[] p = polynomialOf(matrix);
      double[] sum = new double[p.length];
      for (double[] root : LRA.sumOfSquares(p)) {
        for (int k = 0; k < 150 * 150; k++) {
          sum[k / 150 + k % 150] += root[k / 150] * root[k % 150];
        }
      }
      assertArrayEquals(p, sum, 1e-12 * Math.sqrt(150) * matrix.norm(), matrix::toString);
    }
  }

  @Test
  void aPolynomialWhoseMatrixIsNotPsdIsRefused() {
    assertRefused(() -> LRA.sumOfSquares(new double[] {1, 3, 1}), "not positive semidefinite");
    // x⁴ − 2x² + 1 is a square, but not by this matrix.
    assertRefused(
        () -> LRA.sumOfSquares(new double[] {1, 0, -2, 0, 1}), "not positive semidefinite");
    double[] p = polynomialOf(Matrix.hilbert(5000));
    p[4321] += 1e-3;
    assertRefused(() -> LRA.sumOfSquares(p), "not positive semidefinite");
  }
}
