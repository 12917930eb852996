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
  /** What is left of a unit column below this is rounding error, not a new direction. */
  private static final double INDEPENDENT = 0x1p-50;

  /** Bounds the exchanges, which rounding could make cycle. */
  private static final int STEPS_PER_COLUMN = 6;

  /** How far running sums may shrink before they are redone. Less saves time and costs digits. */
  private static final double CANCELLED = 1e-5;

  private final double[][] columns;
  private final double[] target;
  private final double[] norms;
  private final double[] solution;
  private final int[] chosen;
  private int rank;

  /** Each column's products with the target and with itself, over the rows below the triangle. */
  private final double[] slopes;

  private final double[] squares;

  /** The largest square times squared residual since a column was summed; ∞ if that is overdue. */
  private final double[] peaks;

  private NonNegativeLeastSquares(double[][] matrix, double[] b) {
    columns = new double[matrix.length][];
    norms = new double[matrix.length];
    for (int j = 0; j < matrix.length; j++) {
      double norm = Vectors.norm(matrix[j]);
      norms[j] = norm > 0 ? norm : 1;
      columns[j] = Vectors.scaled(matrix[j], 1 / norms[j]);
    }
    target = b.clone();
    solution = new double[matrix.length];
    chosen = new int[matrix.length];
    slopes = new double[matrix.length];
    squares = new double[matrix.length];
    peaks = new double[matrix.length];
    Arrays.fill(peaks, Double.POSITIVE_INFINITY);
  }

  /**
   * Solves for the matrix given by its columns. Stopping once the residual's norm is under {@code
   * goal} leaves more zeros in the solution.
   */
  public static double[] solve(double[][] columns, double[] b, double goal) {
    return new NonNegativeLeastSquares(columns, b).run(goal);
  }

  /** Does as {@link #solve}, from a guess at the first weights; the others start at zero. */
  public static double[] solveFrom(double[] guess, double[][] columns, double[] b, double goal) {
    // Rotating b would leave an error of some ulp of its norm in a few rows, which new columns
    // would then fit. So only the guess's residual is rotated, and the guess is added back after.
    double[] residual = Vectors.residual(Arrays.copyOf(columns, guess.length), guess, b);
    NonNegativeLeastSquares problem = new NonNegativeLeastSquares(columns, residual);
    problem.startAt(guess);
    return problem.run(goal);
  }

  private void startAt(double[] guess) {
    for (int j = 0; j < guess.length; j++) {
      if (guess[j] > 0 && Math.sqrt(Vectors.dot(columns[j], columns[j], rank)) > INDEPENDENT) {
        admit(j);
        solution[j] = guess[j] * norms[j];
      }
    }
    for (int j = 0; j < guess.length; j++) {
      Vectors.addScaled(target, guess[j] * norms[j], columns[j], 0);
    }
    restoreFeasibility();
  }

  private double[] run(double goal) {
    for (int step = 0; step < STEPS_PER_COLUMN * columns.length; step++) {
      double residualSquare = Vectors.dot(target, target, rank);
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
        double norm = Math.sqrt(squares[j]);
        if (norm > INDEPENDENT && slopes[j] > bestGain * norm) {
          bestGain = slopes[j] / norm;
          best = j;
        }
      }
    }
    return best;
  }

  /** Sums a column's slope and square afresh if their running values have cancelled too far. */
  private void refresh(int j, double residualSquare) {
    if (!(squares[j] * residualSquare > CANCELLED * peaks[j])) {
      slopes[j] = Vectors.dot(columns[j], target, rank);
      squares[j] = Vectors.dot(columns[j], columns[j], rank);
      peaks[j] = 0;
    }
    peaks[j] = Math.max(peaks[j], squares[j] * residualSquare);
  }

  /** Rotations keep the slopes and squares, so only a row that joins or leaves changes them. */
  private void countRow(int row, double sign) {
    for (int j = 0; j < columns.length; j++) {
      slopes[j] += sign * columns[j][row] * target[row];
      squares[j] += sign * columns[j][row] * columns[j][row];
    }
  }

  /** Extends the triangle by a column, with one Householder reflection. */
  private void admit(int index) {
    double[] v = columns[index].clone();
    double pivot = -Math.copySign(Math.sqrt(Vectors.dot(v, v, rank)), v[rank]);
    v[rank] -= pivot;
    double scale = 1 / (pivot * v[rank]);
    for (int j = 0; j < columns.length; j++) {
      if (solution[j] == 0 && j != index) {
        Vectors.addScaled(columns[j], scale * Vectors.dot(v, columns[j], rank), v, rank);
      }
    }
    Vectors.addScaled(target, scale * Vectors.dot(v, target, rank), v, rank);
    Arrays.fill(columns[index], rank, target.length, 0);
    columns[index][rank] = pivot;
    countRow(rank, -1);
    peaks[index] = Double.POSITIVE_INFINITY;
    chosen[rank++] = index;
  }

  /** Moves towards the unconstrained solution, dropping each column whose weight reaches zero. */
  private void restoreFeasibility() {
    while (true) {
      double[] free = backSubstitute();
      double fraction = 1;
      int blocking = -1;
      for (int k = 0; k < rank; k++) {
        double now = solution[chosen[k]];
        if (free[k] <= 0 && now <= fraction * (now - free[k])) {
          fraction = now == 0 ? 0 : now / (now - free[k]);
          blocking = k;
        }
      }
      for (int k = 0; k < rank; k++) {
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
    double[] z = Arrays.copyOf(target, rank);
    for (int k = rank - 1; k >= 0; k--) {
      double[] column = columns[chosen[k]];
      z[k] /= column[k];
      for (int i = 0; i < k; i++) {
        z[i] -= z[k] * column[i];
      }
    }
    return z;
  }

  /** Removes a column from the triangle and closes the gap with Givens rotations. */
  private void drop(int position) {
    solution[chosen[position]] = 0;
    rank--;
    for (int k = position; k < rank; k++) {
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
    countRow(rank, 1);
  }

  private static void rotate(double[] v, int row, double cos, double sin) {
    double upper = v[row];
    v[row] = cos * upper + sin * v[row + 1];
    v[row + 1] = cos * v[row + 1] - sin * upper;
  }
}
