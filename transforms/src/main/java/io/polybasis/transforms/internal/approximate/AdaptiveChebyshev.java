package io.polybasis.transforms.internal.approximate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds a short Chebyshev series within a tolerance of a function on [−1, 1].
 *
 * <p>It interpolates on first-kind grids of doubling size. On each, {@link Truncation} proposes a
 * length and {@link Validation} holds that series to the function. The grid that validates one
 * interpolant gives the next, so its samples are never wasted.
 */
final class AdaptiveChebyshev {
  /** The largest grid that is interpolated. More resolves more, and takes longer to give up. */
  static final int MAX_SIZE = 1 << 20;

  /** More sees narrower spikes, and costs easy functions more evaluations. */
  private static final int FIRST_SIZE = 32;

  /** A series that fails grows by its length over this. More gives shorter series, more slowly. */
  private static final int GROWTH_DIVISOR = 8;

  /**
   * Multiplies the tolerances on the largest grid, where the alternative is to refuse. More leaves
   * less of the promised factor of 10 for what lies between the samples.
   */
  private static final double LAST_GRID_SLACK = 3;

  private AdaptiveChebyshev() {}

  /**
   * The coefficients, or nothing if no grid up to {@link #MAX_SIZE} gives a series that will do.
   *
   * @param f returns finite values or throws; it is evaluated only inside (−1, 1)
   * @param tolerance the allowed error over max|f|
   * @param absoluteTolerance the allowed error, if that is larger
   * @param noise the peak, over max|f|, of noise that is too smooth to be measured
   * @throws ArithmeticException if a coefficient overflows
   */
  static Optional<double[]> approximate(
      DoubleUnaryOperator f, double tolerance, double absoluteTolerance, double noise) {
    List<GridSamples> grids = new ArrayList<>(List.of(new GridSamples(f, FIRST_SIZE)));
    double magnitude = 0;
    for (int n = FIRST_SIZE; n <= MAX_SIZE; n *= 2) {
      GridSamples samples = grids.get(grids.size() - 1);
      magnitude = Math.max(magnitude, samples.largestMagnitude());
      double slack = n == MAX_SIZE ? LAST_GRID_SLACK : 1;
      ErrorBudget budget =
          ErrorBudget.of(magnitude, slack * tolerance, slack * absoluteTolerance, noise);
      double[] interpolant = samples.coefficients(budget.scaling());
      int length = Truncation.shortestLength(interpolant, budget);
      boolean isPromising = length <= Truncation.maxLength(n);
      if (isPromising || n < MAX_SIZE) {
        grids.add(new GridSamples(f, 2 * n));
      }
      if (isPromising) {
        Optional<double[]> series =
            firstAccepted(interpolant, length, new Validation(f, grids, interpolant, budget));
        if (series.isPresent()) {
          return Optional.of(unscaled(series.get(), budget.scaling()));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<double[]> firstAccepted(
      double[] interpolant, int proposed, Validation validation) {
    double[] shortest = Arrays.copyOf(interpolant, proposed);
    if (validation.accepts(shortest)) {
      return Optional.of(shortest);
    }
    // If the longest fails too, the grid is at fault, and the lengths between are not worth trying.
    double[] longest = Arrays.copyOf(interpolant, Truncation.maxLength(interpolant.length));
    if (!validation.accepts(longest)) {
      return Optional.empty();
    }
    for (int length = grown(proposed); length < longest.length; length = grown(length)) {
      double[] series = Arrays.copyOf(interpolant, length);
      if (validation.accepts(series)) {
        return Optional.of(series);
      }
    }
    return Optional.of(longest);
  }

  private static int grown(int length) {
    return length + 1 + length / GROWTH_DIVISOR;
  }

  private static double[] unscaled(double[] series, double scaling) {
    double[] coefficients = Arrays.stream(series).map(c -> c / scaling).toArray();
    if (!Arrays.stream(coefficients).allMatch(Double::isFinite)) {
      throw new ArithmeticException("a coefficient overflows: doubles cannot hold the series");
    }
    return coefficients;
  }
}
