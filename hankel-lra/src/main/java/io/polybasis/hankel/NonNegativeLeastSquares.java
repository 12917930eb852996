package io.polybasis.hankel;

import java.util.Arrays;

/**
 * Minimises ‖Ax − b‖ over x ≥ 0 by the active-set method of Lawson and Hanson (1974), which EJML
 * lacks.
 *
 * <p>A and b are kept rotated so that the chosen columns are triangular. The gradient then comes
 * from the rows below the triangle alone, and stays meaningful down to residuals of a few ulp.
 */
final class NonNegativeLeastSquares {
  /** What is left of a unit column below this is rounding error, not a new direction. */
  private static final double INDEPENDENT = 0x1p-50;

  /** Bounds the exchanges, which rounding could make cycle. */
  private static final int STEPS_PER_COLUMN = 6;

  private final double[][] columns;
  private final double[] target;
  private final double[] norms;
  private final double[] solution;
  private final int[] chosen;
  private int rank;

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
  }

  /**
   * Solves for the matrix given by its columns. Stopping once the residual's norm is under {@code
   * goal} leaves more zeros in the solution.
   */
  static double[] solve(double[][] columns, double[] b, double goal) {
    return new NonNegativeLeastSquares(columns, b).run(goal);
  }

  private double[] run(double goal) {
    for (int step = 0; step < STEPS_PER_COLUMN * columns.length; step++) {
      int best = Vectors.dot(target, target, rank) > goal * goal ? mostUsefulColumn() : -1;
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
  private int mostUsefulColumn() {
    int best = -1;
    double bestGain = 0;
    for (int j = 0; j < columns.length; j++) {
      double slope = solution[j] > 0 ? 0 : Vectors.dot(columns[j], target, rank);
      if (slope > 0) {
        double norm = Math.sqrt(Vectors.dot(columns[j], columns[j], rank));
        if (norm > INDEPENDENT && slope > bestGain * norm) {
          bestGain = slope / norm;
          best = j;
        }
      }
    }
    return best;
  }

  /** Extends the triangle by a column, with one Householder reflection. */
  private void admit(int index) {
    double[] v = columns[index].clone();
    double pivot = -Math.copySign(Math.sqrt(Vectors.dot(v, v, rank)), v[rank]);
    v[rank] -= pivot;
    double scale = 1 / (pivot * v[rank]);
    for (int j = 0; j < columns.length; j++) {
      if (solution[j] == 0) {
        Vectors.addScaled(columns[j], scale * Vectors.dot(v, columns[j], rank), v, rank);
      }
    }
    Vectors.addScaled(target, scale * Vectors.dot(v, target, rank), v, rank);
    Arrays.fill(columns[index], rank, target.length, 0);
    columns[index][rank] = pivot;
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
  }

  private static void rotate(double[] v, int row, double cos, double sin) {
    double upper = v[row];
    v[row] = cos * upper + sin * v[row + 1];
    v[row + 1] = cos * v[row + 1] - sin * upper;
  }
}
