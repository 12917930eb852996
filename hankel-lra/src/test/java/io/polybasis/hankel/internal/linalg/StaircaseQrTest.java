package io.polybasis.hankel.internal.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

/** {@link StaircaseQr} against EJML, on columns with any pattern of zeros. */
class StaircaseQrTest {
  private static final int CASES = 300 * Integer.getInteger("seeds", 1);

  /** Each column is random on a stretch of the rows, which may be empty. */
  private static double[][] randomColumns(int count, int rows, SplittableRandom random) {
    double[][] columns = new double[count][rows];
    for (double[] column : columns) {
      int from = random.nextInt(rows);
      int to = random.nextInt(from, rows + 1);
      Arrays.setAll(column, i -> i >= from && i < to ? random.nextDouble(-1, 1) : 0);
    }
    return columns;
  }

  private static double[] gram(double[][] columns) {
    DMatrixRMaj matrix = new DMatrixRMaj(columns);
    return CommonOps_DDRM.multTransB(matrix, matrix, null).data;
  }

  @Test
  void theReducedProblemKeepsEveryInnerProduct() {
    for (int seed = 0; seed < CASES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int count = 1 + random.nextInt(20);
      double[][] all = randomColumns(count + 1, 1 + random.nextInt(60), random);
      StaircaseQr qr = new StaircaseQr(Arrays.copyOf(all, count));
      double[][] reduced = Arrays.copyOf(qr.reducedColumns(), count + 1);
      reduced[count] = qr.reduce(all[count]);
      // Some ulp of products up to 20.
      assertArrayEquals(gram(all), gram(reduced), 1e-13, "seed " + seed);
    }
  }

  @Test
  void aRidgeRegressionSolvesItsNormalEquations() {
    for (int seed = 0; seed < CASES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int rows = 1 + random.nextInt(60);
      double[][] columns = randomColumns(1 + random.nextInt(20), rows, random);
      double[] b = random.doubles(rows).toArray();
      double[] x = RidgeRegression.solve(columns, b, 1e-3);
      DMatrixRMaj residual = new DMatrixRMaj(b);
      CommonOps_DDRM.multAddTransA(-1, new DMatrixRMaj(columns), new DMatrixRMaj(x), residual);
      double[] gradient = CommonOps_DDRM.mult(new DMatrixRMaj(columns), residual, null).data;
      for (int j = 0; j < x.length; j++) {
        // The second pass restarts the ridge, so the gradient is at most λ² times the solution.
        double bound = 1e-6 * rows * norm(x) + 1e-12;
        assertEquals(0, gradient[j], bound, "seed " + seed);
      }
    }
  }

  private static double norm(double[] x) {
    return Math.sqrt(Arrays.stream(x).map(entry -> entry * entry).sum());
  }
}
