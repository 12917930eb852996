package io.polybasis.transforms.internal.approximate;

import io.polybasis.transforms.internal.evaluate.Clenshaw;
import io.polybasis.transforms.internal.evaluate.Recurrences;
import io.polybasis.transforms.internal.family.ScaledFamily;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides whether a cut of one interpolant is close enough to the function.
 *
 * <p>It compares them on the next finer grid, on every earlier one, at a few irregular points, at
 * the tip of any cusp, at each {@link Probe}, and on a walk towards each end. A residual over the
 * allowed error passes only if noise that is measured there explains it.
 */
final class Validation {
  /**
   * On no grid, so that a frequency that aliases on all of them shows here. More make it less
   * likely to hide, and cost a sum of the series each.
   */
  private static final double[] IRREGULAR_POINTS =
      new SplittableRandom(1).doubles(16, -0.98, 0.98).toArray();

  /** The error of the transforms and sums, over max|f|. Less measures noise that is not f's. */
  private static final double ARITHMETIC_ERROR = 4 * Math.ulp(1.0);

  /** What rounding the points of two grids amounts to, in ulp. More excuses real errors. */
  private static final double POINT_ERROR_ULPS = 2;

  /** Halvings of the angle to an end. More see thinner layers there, and meet more cancellation. */
  private static final int MIN_END_STEPS = 4;

  /**
   * The walk to an end goes on while a step changes the residual by this many allowed errors. Less
   * follows weaker singularities, and meets more cancellation.
   */
  private static final double UNSETTLED_CHANGE = 1.0 / 64;

  /**
   * Noise, over max|f|, past which values still nearer to an end mean nothing. More refuses
   * functions that cancel there; less overlooks what their values do tell.
   */
  private static final double DROWNING_NOISE = 1e-3;

  /** How far back on the walk to look for that noise. More costs evaluations at each failure. */
  private static final int DROWNING_STEPS = 3;

  /** How near to a probe the walk starts. The grids see whatever is wider. */
  private static final double PROBE_REACH = 0.03;

  /** Where it stops: beside a value that is off, and beside none, where f is apt to cancel. */
  private static final double NEAREST_TO_VALUE = 1e-14;

  private static final double NEAREST_TO_GAP = 1e-5;

  /** The residuals that measured noise explains: anywhere, and at the two outermost samples. */
  private record NoiseLevels(double everywhere, double lowerEnd, double upperEnd) {
    static final NoiseLevels NONE = new NoiseLevels(0, 0, 0);
  }

  /** By how much the residual at x is over its limit. */
  private record Miss(double x, double excess) {
    Miss orWorse(Miss other) {
      return other.excess > excess ? other : this;
    }
  }

  private final DoubleUnaryOperator scaledF;
  private final List<Probe> probes;
  private final List<GridSamples> grids;
  private final GridSamples interpolated;
  private final ErrorBudget budget;
  private final RoundingNoise noise;
  private final double outermost;
  private final double unavoidableError;
  private final double[] offGridPoints;
  private final Map<Double, Double> offGridValues = new HashMap<>();

  /** The grids ascend in size, and the interpolant is that of the last but one. */
  Validation(
      DoubleUnaryOperator f,
      List<Probe> probes,
      List<GridSamples> grids,
      double[] interpolant,
      ErrorBudget budget) {
    this.probes = probes;
    this.grids = List.copyOf(grids);
    this.budget = budget;
    scaledF = x -> budget.scaling() * f.applyAsDouble(x);
    noise = new RoundingNoise(scaledF);
    interpolated = grids.get(grids.size() - 2);
    outermost = -interpolated.point(0);
    GridSamples finer = grids.get(grids.size() - 1);
    unavoidableError =
        ARITHMETIC_ERROR * budget.magnitude()
            + budget.knownNoise()
            + POINT_ERROR_ULPS * finer.largestChangePerUlp(budget.scaling());
    offGridPoints =
        DoubleStream.concat(
                DoubleStream.of(IRREGULAR_POINTS),
                CuspSearch.find(scaledF, interpolant, finer, budget).stream())
            .toArray();
  }

  /** Whether these coefficients, for the scaled function, will do. */
  boolean accepts(double[] series) {
    return noiseThatExplains(series)
        .filter(known -> fitsTowards(-1, series, known) && fitsTowards(1, series, known))
        .filter(known -> probes.stream().allMatch(probe -> fitsAround(probe, series, known)))
        .isPresent();
  }

  /** A value that is off may be a peak's, or a stand-in for 0/0. Only a peak has flanks. */
  private boolean fitsAround(Probe probe, double[] series, NoiseLevels levels) {
    double centre = probe.t();
    if (Math.abs(budget.scaling() * probe.value() - sum(series, centre)) <= limit(centre, levels)) {
      return true;
    }
    double nearest = Double.isNaN(probe.value()) ? NEAREST_TO_GAP : NEAREST_TO_VALUE;
    for (double distance = PROBE_REACH; distance > nearest; distance /= 2) {
      double x = centre - Math.copySign(distance, centre);
      double excess = residual(series, x) - limit(x, levels);
      if (excess > 0) {
        return excess <= noise.near(x) && Double.isFinite(noise.near(x));
      }
    }
    return true;
  }

  /**
   * The noise that accounts for the residuals within the interpolated grid, if any does. Measuring
   * costs evaluations, so each part is measured only when it is needed.
   */
  private Optional<NoiseLevels> noiseThatExplains(double[] series) {
    if (worstMiss(series, NoiseLevels.NONE).excess <= 0) {
      return Optional.of(NoiseLevels.NONE);
    }
    NoiseLevels ends = new NoiseLevels(0, endNoise(-1), endNoise(1));
    Miss worst = worstMiss(series, ends);
    if (worst.excess <= 0) {
      return Optional.of(ends);
    }
    // Noise enters a residual twice: from f at that point, and from the samples behind the series.
    return Stream.of(worst.x, interpolated.nearestPoint(worst.x))
        .map(x -> new NoiseLevels(noise.near(x), ends.lowerEnd, ends.upperEnd))
        .filter(levels -> worst.excess <= limit(worst.x, levels) - limit(worst.x, ends))
        .findFirst();
  }

  private double endNoise(int end) {
    return Math.min(budget.maxEndNoise(), noise.near(end * outermost));
  }

  /** The largest residual that passes at x. */
  private double limit(double x, NoiseLevels levels) {
    // An error in an outermost sample spreads through the series as 1/angle from that end.
    double margin = 1 - outermost;
    return budget.allowed()
        + Math.min(budget.maxNoise(), unavoidableError + levels.everywhere)
        + levels.lowerEnd * Math.sqrt(margin / Math.max(margin, 1 + x))
        + levels.upperEnd * Math.sqrt(margin / Math.max(margin, 1 - x));
  }

  private Miss worstMiss(double[] series, NoiseLevels levels) {
    Miss worst = new Miss(0, 0);
    double leastLimit = limit(0, NoiseLevels.NONE);
    for (GridSamples grid : grids) {
      double[] residuals = grid.residuals(series, budget.scaling());
      for (int j = 0; j < residuals.length; j++) {
        double x = grid.point(j);
        if (residuals[j] - leastLimit > worst.excess && Math.abs(x) <= outermost) {
          worst = worst.orWorse(new Miss(x, residuals[j] - limit(x, levels)));
        }
      }
    }
    for (double x : offGridPoints) {
      worst = worst.orWorse(new Miss(x, residual(series, x) - limit(x, levels)));
    }
    return worst;
  }

  /** Walks from the grid towards an end, until the residual settles or f drowns in its noise. */
  private boolean fitsTowards(int end, double[] series, NoiseLevels levels) {
    double previous = 0;
    for (int step = 1; towards(end, step) != end; step++) {
      double x = towards(end, step);
      double residual = residual(series, x);
      double limit = limit(x, levels);
      if (residual > limit) {
        return residual - limit <= noise.near(x) || hasDrowned(end, step);
      }
      if (step >= MIN_END_STEPS && Math.abs(residual - previous) <= UNSETTLED_CHANGE * limit) {
        break;
      }
      previous = residual;
    }
    return true;
  }

  /** Where cancellation is total, f is constant, and its noise shows only a few steps back. */
  private boolean hasDrowned(int end, int step) {
    return IntStream.range(Math.max(0, step - DROWNING_STEPS), step)
        .anyMatch(back -> noise.near(towards(end, back)) > DROWNING_NOISE * budget.magnitude());
  }

  /** Each step from the outermost sample quarters the distance, and so halves the angle. */
  private double towards(int end, int step) {
    return end * (1 - Math.scalb(1 - outermost, -2 * step));
  }

  private double residual(double[] series, double x) {
    double value = offGridValues.computeIfAbsent(x, scaledF::applyAsDouble);
    return Math.abs(value - sum(series, x));
  }

  private static double sum(double[] series, double x) {
    return Clenshaw.sum(Recurrences.of(ScaledFamily.CHEBYSHEV, series.length), series, x);
  }
}
