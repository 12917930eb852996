package io.polybasis.hankel.internal.linalg;

import java.util.Arrays;

/**
 * Minimises ‖Ax − b‖ over x ≥ 0 by the active-set method of Lawson and Hanson (1974), which EJML
 * lacks.
 *
 * <p>A and b are kept rotated so that the chosen columns are triangular. The gradient then comes
 * from the rows below the triangle alone, and stays meaningful down to residuals of a few ulp.
 */
public final class NonNegativeLeastSquares {
  /** A unit column with less than this outside the span of the chosen ones counts as dependent. */
  private static final double MIN_INDEPENDENT_NORM = 0x1p-50;

  /** Bounds the exchanges, which rounding could make cycle. */
  private static final int STEPS_PER_COLUMN = 6;

  /** How far running sums may shrink before they are redone. Less saves time and costs digits. */
  private static final double MAX_CANCELLATION = 1e-5;

  private final double[][] columns;
  private final double[] target;
  private final double[] norms;
  private final double[] solution;
  private final int[] chosen;
  private int chosenCount;

  /** Each column's product with the target, over the rows below the triangle. */
  private final double[] targetProducts;

  /** Each column's squared norm over those rows. */
  private final double[] squaredNorms;

  /**
   * For each column, the peak of its squared norm times the residual's since its running sums were
   * last recomputed. It measures their cancellation; ∞ forces a recomputation.
   */
  private final double[] peakScales;

  private NonNegativeLeastSquares(double[][] matrix, double[] b) {
    columns = new double[matrix.length][];
    norms = new double[matrix.length];
    for (int j = 0; j < matrix.length; j++) {
      double norm = VectorArithmetic.norm(matrix[j]);
      norms[j] = norm > 0 ? norm : 1;
      columns[j] = VectorArithmetic.scaled(matrix[j], 1 / norms[j]);
    }
    target = b.clone();
    solution = new double[matrix.length];
    chosen = new int[matrix.length];
    targetProducts = new double[matrix.length];
    squaredNorms = new double[matrix.length];
    peakScales = new double[matrix.length];
    Arrays.fill(peakScales, Double.POSITIVE_INFINITY);
  }

  /**
   * Solves for the matrix given by its columns. Stopping once the residual's norm is under {@code
   * goal} leaves more zeros in the solution.
   */
  public static double[] solve(double[][] columns, double[] b, double goal) {
    return new NonNegativeLeastSquares(columns, b).run(goal);
  }

  /** Does as {@link #solve}, faster where the rows far outnumber the columns. */
  public static double[] solveTall(double[][] columns, double[] b, double goal) {
    if (columns.length == 0) {
      return new double[0];
    }
    StaircaseQr qr = new StaircaseQr(columns);
    return solve(qr.reducedColumns(), qr.reduce(b), goal);
  }

  /** Does as {@link #solve}, from a guess at the first weights; the others start at zero. */
  public static double[] solveFrom(double[] guess, double[][] columns, double[] b, double goal) {
    // Rotating b would leave an error of some ulp of its norm in a few rows, which new columns
    // would then fit. So only the guess's residual is rotated, and the guess is added back after.
    double[] residual = VectorArithmetic.residual(Arrays.copyOf(columns, guess.length), guess, b);
    NonNegativeLeastSquares problem = new NonNegativeLeastSquares(columns, residual);
    problem.startAt(guess);
    return problem.run(goal);
  }

  private void startAt(double[] guess) {
    for (int j = 0; j < guess.length; j++) {
      if (guess[j] > 0
          && Math.sqrt(VectorArithmetic.dot(columns[j], columns[j], chosenCount))
              > MIN_INDEPENDENT_NORM) {
        admit(j);
        solution[j] = guess[j] * norms[j];
      }
    }
    for (int j = 0; j < guess.length; j++) {
      VectorArithmetic.addScaled(target, guess[j] * norms[j], columns[j], 0);
    }
    restoreFeasibility();
  }

  private double[] run(double goal) {
    for (int step = 0; step < STEPS_PER_COLUMN * columns.length; step++) {
      double residualSquare = VectorArithmetic.dot(target, target, chosenCount);
      int best = residualSquare > goal * goal ? mostUsefulColumn(residualSquare) : -1;
      if (best < 0) {
        break;
      }
      admit(best);
      restoreFeasibility();
    }
    Arrays.setAll(solution, j -> solution[j] / norms[j]);
    return solution;
  }

  /** The column that would cut the residual most with a positive weight, or −1. */
  private int mostUsefulColumn(double residualSquare) {
    int best = -1;
    double bestGain = 0;
    for (int j = 0; j < columns.length; j++) {
      if (solution[j] == 0) {
        refresh(j, residualSquare);
        double norm = Math.sqrt(squaredNorms[j]);
        if (norm > MIN_INDEPENDENT_NORM && targetProducts[j] > bestGain * norm) {
          bestGain = targetProducts[j] / norm;
          best = j;
        }
      }
    }
    return best;
  }

  /** Recomputes a column's running sums if they have cancelled too far. */
  private void refresh(int j, double residualSquare) {
    if (!(squaredNorms[j] * residualSquare > MAX_CANCELLATION * peakScales[j])) {
      targetProducts[j] = VectorArithmetic.dot(columns[j], target, chosenCount);
      squaredNorms[j] = VectorArithmetic.dot(columns[j], columns[j], chosenCount);
      peakScales[j] = 0;
    }
    peakScales[j] = Math.max(peakScales[j], squaredNorms[j] * residualSquare);
  }

  /** Rotations keep the running sums, so only a row that joins or leaves changes them. */
  private void updateSumsForRow(int row, double sign) {
    for (int j = 0; j < columns.length; j++) {
      targetProducts[j] += sign * columns[j][row] * target[row];
      squaredNorms[j] += sign * columns[j][row] * columns[j][row];
    }
  }

  /** Extends the triangle by a column, with one Householder reflection. */
  private void admit(int index) {
    double[] v = columns[index].clone();
    double pivot =
        -Math.copySign(Math.sqrt(VectorArithmetic.dot(v, v, chosenCount)), v[chosenCount]);
    v[chosenCount] -= pivot;
    double scale = 1 / (pivot * v[chosenCount]);
    for (int j = 0; j < columns.length; j++) {
      if (solution[j] == 0 && j != index) {
        VectorArithmetic.addScaled(
            columns[j], scale * VectorArithmetic.dot(v, columns[j], chosenCount), v, chosenCount);
      }
    }
    VectorArithmetic.addScaled(
        target, scale * VectorArithmetic.dot(v, target, chosenCount), v, chosenCount);
    Arrays.fill(columns[index], chosenCount, target.length, 0);
    columns[index][chosenCount] = pivot;
    updateSumsForRow(chosenCount, -1);
    peakScales[index] = Double.POSITIVE_INFINITY;
    chosen[chosenCount++] = index;
  }

  /** Moves towards the unconstrained solution, dropping each column whose weight reaches zero. */
  private void restoreFeasibility() {
    while (true) {
      double[] free = backSubstitute();
      double fraction = 1;
      int blocking = -1;
      for (int k = 0; k < chosenCount; k++) {
        double now = solution[chosen[k]];
        if (free[k] <= 0 && now <= fraction * (now - free[k])) {
          fraction = now == 0 ? 0 : now / (now - free[k]);
          blocking = k;
        }
      }
      for (int k = 0; k < chosenCount; k++) {
        double now = solution[chosen[k]];
        solution[chosen[k]] = blocking < 0 ? free[k] : now + fraction * (free[k] - now);
      }
      if (blocking < 0) {
        return;
      }
      drop(blocking);
    }
  }

  private double[] backSubstitute() {
    double[] z = Arrays.copyOf(target, chosenCount);
    for (int k = chosenCount - 1; k >= 0; k--) {
      double[] column = columns[chosen[k]];
      z[k] /= column[k];
      for (int i = 0; i < k; i++) {
        z[i] -= z[k] * column[i];
      }
    }
    return z;
  }

  /** Removes a column from the triangle and restores its shape with Givens rotations. */
  private void drop(int position) {
    solution[chosen[position]] = 0;
    chosenCount--;
    for (int k = position; k < chosenCount; k++) {
      chosen[k] = chosen[k + 1];
      double[] moved = columns[chosen[k]];
      double length = Math.hypot(moved[k], moved[k + 1]);
      double cos = moved[k] / length;
      double sin = moved[k + 1] / length;
      for (double[] column : columns) {
        rotate(column, k, cos, sin);
      }
      rotate(target, k, cos, sin);
      moved[k + 1] = 0;
    }
    updateSumsForRow(chosenCount, 1);
  }

  private static void rotate(double[] v, int row, double cos, double sin) {
    double upper = v[row];
    v[row] = cos * upper + sin * v[row + 1];
    v[row + 1] = cos * v[row + 1] - sin * upper;
  }
}
