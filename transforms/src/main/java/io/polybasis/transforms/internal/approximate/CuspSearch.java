package io.polybasis.transforms.internal.approximate;

import io.polybasis.transforms.internal.evaluate.Clenshaw;
import io.polybasis.transforms.internal.evaluate.Recurrences;
import io.polybasis.transforms.internal.family.ScaledFamily;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * Looks between the samples for the tip of a cusp or a pole. At a cusp such as |x − a|^0.1 the
 * samples show under a tenth of the error.
 */
final class CuspSearch {
  /** Each narrows the bracket by 0.62. More see deeper, and cost a sum of the series each. */
  private static final int STEPS = 24;

  /**
   * The residual, in allowed errors, under which there is no search. Less finds fainter cusps, and
   * searches more functions that have none.
   */
  private static final double MIN_RESIDUAL = 1.0 / 64;

  /**
   * The residual, in allowed errors, that is evidence enough. More walks further into the noise
   * around a removable singularity; less may stop where a shorter series happens to fit.
   */
  private static final double DECISIVE_RESIDUAL = 4;

  /** Irrational, so that no step lands on a singularity at a round number. */
  private static final double GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;

  private CuspSearch() {}

  /**
   * Where the whole interpolant misses f most, near its worst point on a finer grid. A cut series
   * would not do, as the error of the cut hides the cusp's.
   */
  static OptionalDouble find(
      DoubleUnaryOperator scaledF, double[] interpolant, GridSamples finer, ErrorBudget budget) {
    double[] residuals = finer.residuals(interpolant, budget.scaling());
    // Two points in from each end, the bracket lies within the interpolant's own grid.
    int worst = 2;
    for (int j = worst; j < residuals.length - 2; j++) {
      worst = residuals[j] > residuals[worst] ? j : worst;
    }
    double peak = residuals[worst];
    if (peak <= MIN_RESIDUAL * budget.allowed()) {
      return OptionalDouble.empty();
    }
    Recurrences chebyshev = Recurrences.of(ScaledFamily.CHEBYSHEV, interpolant.length);
    double lower = finer.point(worst - 1);
    double best = finer.point(worst);
    double upper = finer.point(worst + 1);
    for (int step = 0; step < STEPS && peak <= DECISIVE_RESIDUAL * budget.allowed(); step++) {
      double x = best + GOLDEN_SECTION * ((upper - best > best - lower ? upper : lower) - best);
      double residual =
          Math.abs(scaledF.applyAsDouble(x) - Clenshaw.sum(chebyshev, interpolant, x));
      double loser = x;
      if (residual > peak) {
        loser = best;
        best = x;
        peak = residual;
      }
      lower = loser < best ? loser : lower;
      upper = loser > best ? loser : upper;
    }
    return OptionalDouble.of(best);
  }
}
