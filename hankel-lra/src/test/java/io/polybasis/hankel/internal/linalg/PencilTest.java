package io.polybasis.hankel.internal.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;

/** {@link Pencil} against pencils built from known eigenvalues, and against EJML. */
class PencilTest {
  private static final int CASES = 40 * Integer.getInteger("seeds", 1);

  /**
   * As a share of the largest eigenvalue: a double-double's 1e-32, with room for the size and the
   * condition of M. A step done in doubles would miss it by 1e13.
   */
  private static final double TOLERANCE = 1e-29;

  /** Random, with a diagonal large enough to keep the condition number under 3. */
  private static double[][] randomBasis(int n, SplittableRandom random) {
    double[][] x = new double[n][];
    for (int r = 0; r < n; r++) {
      x[r] = random.doubles(n, -1, 1).toArray();
      x[r][r] += 2 * n;
    }
    return x;
  }

  /** Xᵀ diag(d) X, summed exactly and then rounded. */
  private static DD[][] congruent(double[][] x, double[] d) {
    int n = d.length;
    DD[][] product = new DD[n][n];
    for (int entry = 0; entry < n * n; entry++) {
      int r = entry / n;
      int s = entry % n;
      BigDecimal sum = BigDecimal.ZERO;
      for (int k = 0; k < n; k++) {
        sum =
            sum.add(
                new BigDecimal(x[k][r])
                    .multiply(new BigDecimal(x[k][s]))
                    .multiply(new BigDecimal(d[k])));
      }
      product[r][s] = DD.from(sum);
    }
    return product;
  }

  /** The eigenvalues of (XᵀDX, XᵀX) are the entries of D, for any regular X. */
  private static void assertRecovers(double[][] x, double... eigenvalues) {
    double[] ones = Arrays.stream(eigenvalues).map(value -> 1).toArray();
    DD[] found = new Pencil(congruent(x, eigenvalues), congruent(x, ones)).eigenvalues();
    double[] expected = Arrays.stream(eigenvalues).sorted().toArray();
    double largest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertEquals(expected.length, found.length);
    for (int k = 0; k < expected.length; k++) {
      assertEquals(
          0, found[k].subtract(expected[k]).hi(), TOLERANCE * largest, "at " + expected[k]);
    }
  }

  private static double[] eigenvalues(double[][] a, double[][] m) {
    return Arrays.stream(new Pencil(widened(a), widened(m)).eigenvalues())
        .mapToDouble(DD::hi)
        .toArray();
  }

  private static DD[][] widened(double[][] matrix) {
    return Arrays.stream(matrix)
        .map(row -> Arrays.stream(row).mapToObj(DD::of).toArray(DD[]::new))
        .toArray(DD[][]::new);
  }

  @Test
  void tinyEigenvaluesKeepTheirDigitsBesideLargeOnes() {
    for (int seed = 0; seed < CASES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = 1 + seed % 12;
      double[] graded =
          random
              .doubles(n, -1, 1)
              .map(u -> Math.copySign(Math.pow(1e-15, Math.abs(u)), u))
              .toArray();
      assertRecovers(randomBasis(n, random), graded);
    }
  }

  @Test
  void repeatedCloseAndZeroEigenvaluesAreAllFound() {
    double[][] x = randomBasis(6, new SplittableRandom(1));
    assertRecovers(x, -2, -2, 0, 0, 1, Math.nextUp(1.0));
    assertRecovers(x, 3, 3, 3, 3, 3, 3);
    assertRecovers(x, new double[6]);
  }

  @Test
  void theScaleOfTheBasisVectorsDoesNotMatter() {
    double[][] x = randomBasis(5, new SplittableRandom(2));
    for (double[] row : x) {
      Arrays.setAll(row, s -> row[s] * Math.pow(1e-10, s));
    }
    assertRecovers(x, -1, 1e-12, 1e-6, 0.3, 2);
  }

  @Test
  void aDiagonalPencilIsSolved() {
    assertRecovers(CommonOps_DDRM.identity(4).get2DData(), 0, 1, -0.5, 0.25);
  }

  @Test
  void randomPencilsAgreeWithEjml() {
    for (int seed = 0; seed < CASES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = 1 + seed % 40;
      DMatrixRMaj x = new DMatrixRMaj(randomBasis(n, random));
      DMatrixRMaj m = CommonOps_DDRM.multTransA(x, x, null);
      DMatrixRMaj half = DMatrixRMaj.wrap(n, n, random.doubles(n * n, -n, n).toArray());
      DMatrixRMaj a = CommonOps_DDRM.add(half, CommonOps_DDRM.transpose(half, null), null);

      // The general solver on M⁻¹A shares no step with a symmetric reduction.
      DMatrixRMaj quotient = new DMatrixRMaj(n, n);
      var reference = DecompositionFactory_DDRM.eig(n, false, false);
      assertTrue(CommonOps_DDRM.solve(m, a, quotient) && reference.decompose(quotient));
      double[] expected =
          IntStream.range(0, n)
              .mapToDouble(k -> reference.getEigenvalue(k).real)
              .sorted()
              .toArray();
      // The eigenvalues are of order 1, and the reference is in doubles.
      assertArrayEquals(expected, eigenvalues(a.get2DData(), m.get2DData()), 7e-15);
    }
  }

  @Test
  void onlyTheLeadingDefiniteBlockCounts() {
    double[][] a = {{2, 1, 5}, {1, 2, 7}, {5, 7, 9}};
    double[][] indefinite = {{1, 0, 1}, {0, 1, 1}, {1, 1, 1}};
    double[][] singular = {{1, 1, 0}, {1, 1, 0}, {0, 0, 1}};
    assertArrayEquals(new double[] {1, 3}, eigenvalues(a, indefinite));
    assertArrayEquals(new double[] {2}, eigenvalues(a, singular));
    assertArrayEquals(new double[0], eigenvalues(a, new double[3][3]));
    assertArrayEquals(new double[0], eigenvalues(new double[0][], new double[0][]));
  }
}
