package io.polybasis.transforms.internal.approximate;

import io.polybasis.transforms.internal.evaluate.Evaluation;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Finds a short Chebyshev series within a tolerance of a function on [−1, 1].
 *
 * <p>It interpolates on first-kind grids of doubling size. On each, {@link Truncation} proposes a
 * length and {@link Validation} holds that series to the function. The grid that validates one
 * interpolant gives the next, so its samples are never wasted.
 */
final class AdaptiveChebyshev {
  /** The largest grid that is interpolated. More resolves more, and takes longer to give up. */
  private static final int MAX_SIZE = 1 << 20;

  /** More sees narrower spikes, and costs easy functions more evaluations. */
  private static final int FIRST_SIZE = 32;

  /** A series that fails grows by its length over this. More gives shorter series, more slowly. */
  private static final int GROWTH_DIVISOR = 8;

  /**
   * Multiplies the tolerances on the largest grid, where the alternative is to refuse. More leaves
   * less of the promised factor of 10 for what lies between the samples.
   */
  private static final double LAST_GRID_SLACK = 3;

  /**
   * The tolerance to suggest, over the error reached. A cut series is held to a sum of magnitudes.
   */
  private static final double ADVICE_MARGIN = 10;

  private AdaptiveChebyshev() {}

  /**
   * The coefficients.
   *
   * @param f returns finite values or throws; it is evaluated only inside (−1, 1)
   * @param tolerance the allowed error over max|f|
   * @param absoluteTolerance the allowed error, if that is larger
   * @param noise the peak, over max|f|, of noise that is too smooth to be measured
   * @throws ArithmeticException if no grid up to {@link #MAX_SIZE} will do, or a coefficient
   *     overflows
   */
  static double[] approximate(
      DoubleUnaryOperator f,
      List<Probe> probes,
      double tolerance,
      double absoluteTolerance,
      double noise) {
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
            firstAccepted(
                interpolant, length, new Validation(f, probes, grids, interpolant, budget));
        if (series.isPresent()) {
          return unscaled(series.get(), budget.scaling());
        }
      }
    }
    throw notConverged(grids, probes, magnitude, tolerance);
  }

  /** The error reached is that of the longest series which a finer grid can check. */
  private static ArithmeticException notConverged(
      List<GridSamples> grids, List<Probe> probes, double magnitude, double tolerance) {
    double size =
        probes.stream()
            .mapToDouble(probe -> Math.abs(probe.value()))
            .filter(Double::isFinite)
            .reduce(magnitude, Math::max);
    double scaling = Math.scalb(1.0, -Math.getExponent(size));
    double[] series = grids.get(grids.size() - 2).coefficients(scaling);
    Evaluation sums = new Evaluation(Expansion.chebyshev(series));
    double error =
        DoubleStream.concat(
                    Arrays.stream(grids.get(grids.size() - 1).residuals(series, scaling)),
                    probes.stream()
                        .mapToDouble(
                            probe -> Math.abs(scaling * probe.value() - sums.at(probe.t()))))
                .filter(Double::isFinite)
                .max()
                .orElseThrow()
            / (scaling * size);
    double looser = Math.pow(10, Math.ceil(Math.log10(ADVICE_MARGIN * Math.max(error, tolerance))));
    return new ArithmeticException(
        String.format(
            Locale.ROOT,
            "no series met the tolerance %s on %s points; the error reached is about %.0e of max|f| = %.1e. %s",
            tolerance,
            MAX_SIZE,
            error,
            size,
            looser < 1
                ? String.format(
                    Locale.ROOT,
                    "If f has a kink or noise, pass a looser tolerance such as %.0e, or give the kink to Polynomial.project as a breakpoint",
                    looser)
                : "If f has a jump or a narrow spike, give it to Polynomial.project as a breakpoint, or split the interval there; a pole no polynomial can follow. If it is only rounding noise, pass an absoluteTolerance above its size"));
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
