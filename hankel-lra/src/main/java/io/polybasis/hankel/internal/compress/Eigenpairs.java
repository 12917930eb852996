package io.polybasis.hankel.internal.compress;

import io.polybasis.hankel.internal.linalg.SingularValues;
import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.model.TermsAndCorners;
import java.util.Arrays;

/**
 * The eigenpairs of a sum of positive terms, BBᵀ, in time polylogarithmic in n.
 *
 * <p>They come from the SVD of B on {@link WeightedRows}. BᵀB has a closed form, but its condition
 * number is the square of B's, and it would lose the small eigenvalues' vectors.
 */
public final class Eigenpairs {
  /** Twice what the rounding of B asks for, since the rule's error is one of BᵀB. */
  private static final int GAUSS_POINTS = 20;

  /** Below this share of the largest singular value, a vector keeps under four digits. */
  private static final double MIN_RESOLVED = 1e-12;

  private final TermsAndCorners matrix;

  /** The largest weight. B is scaled by its root, so that no square overflows. */
  private final double unit;

  private final double[] roots;
  private final SingularValues singular;

  public Eigenpairs(TermsAndCorners matrix) {
    this.matrix = matrix;
    unit = matrix.terms.stream().mapToDouble(Term::weight).max().orElse(1);
    roots = matrix.terms.stream().mapToDouble(term -> Math.sqrt(term.weight() / unit)).toArray();
    WeightedRows rows = new WeightedRows(matrix.size, GAUSS_POINTS);
    double[][] columns = new double[roots.length][];
    Arrays.setAll(
        columns, j -> VectorArithmetic.scaled(rows.column(matrix.terms.get(j)), roots[j]));
    singular = new SingularValues(columns);
  }

  public int count() {
    return matrix.rank();
  }

  public double eigenvalue(int r) {
    double value = singular.value(r) * singular.value(r) * unit;
    if (Double.isInfinite(value)) {
      throw new ArithmeticException("eigenvalue " + r + " overflows");
    }
    return value;
  }

  /** Part of a unit eigenvector, whose first entry is not negative. */
  public double[] eigenvector(int r, long from, int count) {
    if (!(singular.value(r) > MIN_RESOLVED * singular.value(0))) {
      throw new ArithmeticException(
          "eigenvalue " + r + " is under 1e-24 of the largest, so rounding hides its vector");
    }
    double[] shares = VectorArithmetic.product(singular.vector(r), roots);
    Arrays.setAll(shares, j -> shares[j] / singular.value(r));
    double sign = combination(shares, 0, 1)[0] < 0 ? -1 : 1;
    return combination(VectorArithmetic.scaled(shares, sign), from, count);
  }

  private double[] combination(double[] shares, long from, int count) {
    double[] sum = new double[count];
    for (int j = 0; j < shares.length; j++) {
      VectorArithmetic.addScaled(sum, 1, matrix.column(j, from, count, shares[j]), 0);
    }
    return sum;
  }
}
