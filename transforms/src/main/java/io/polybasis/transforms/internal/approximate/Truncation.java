package io.polybasis.transforms.internal.approximate;

import java.util.Arrays;

/**
 * Proposes where to cut an interpolant's Chebyshev coefficients.
 *
 * <p>As |Tₖ| ≤ 1, the sum of the dropped magnitudes bounds what the cut costs. But rounding noise
 * makes the coefficients level off, and the sum over that plateau grows with the grid. So those on
 * a plateau are not counted. The idea of cutting there is from Aurentz and Trefethen, "Chopping a
 * Chebyshev series" (2017). A slow decay can pass for a plateau; {@link Validation} tells them
 * apart.
 */
final class Truncation {
  /**
   * The most that a plateau falls from its next-to-last eighth to its last. More takes decay for
   * noise and wastes a validation; less takes noise for decay and wastes a grid.
   */
  private static final double MAX_PLATEAU_FALL = 8;

  /**
   * How far noise may stand above the last quarter's; that of one outermost sample reaches 2.6.
   * More drops signal, and less keeps noise.
   */
  private static final double PLATEAU_HEADROOM = 3;

  private Truncation() {}

  /** The last quarter is never kept: it is the evidence that the coefficients have fallen. */
  static int maxLength(int gridSize) {
    return gridSize - gridSize / 4;
  }

  /**
   * The least length, from 1, that drops no more than the allowed error beside a plateau. It is
   * over {@link #maxLength} if the grid is too coarse.
   */
  static int shortestLength(double[] coefficients, ErrorBudget budget) {
    double plateau = plateauHeight(coefficients, budget);
    double dropped = 0;
    for (int k = coefficients.length - 1; k > 0; k--) {
      double magnitude = Math.abs(coefficients[k]);
      dropped += magnitude > plateau ? magnitude : 0;
      if (dropped > budget.allowed()) {
        return k + 1;
      }
    }
    return 1;
  }

  /** Zero unless the last coefficients are flat and small. */
  private static double plateauHeight(double[] coefficients, ErrorBudget budget) {
    int n = coefficients.length;
    double lastQuarter = largestFrom(coefficients, maxLength(n));
    boolean isFlat = lastQuarter <= MAX_PLATEAU_FALL * largestFrom(coefficients, n - n / 8);
    return isFlat && lastQuarter <= budget.maxNoise() ? PLATEAU_HEADROOM * lastQuarter : 0;
  }

  private static double largestFrom(double[] coefficients, int first) {
    return Arrays.stream(coefficients, first, coefficients.length).map(Math::abs).max().orElse(0);
  }
}
