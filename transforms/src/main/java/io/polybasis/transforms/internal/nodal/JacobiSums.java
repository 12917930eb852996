package io.polybasis.transforms.internal.nodal;

import io.polybasis.transforms.internal.grid.CosineSums;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.route.ScaledFamily;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A Jacobi series' values at any points of [−1, 1] in O(n log n) time, and the transpose.
 *
 * <p>Up to a parameter of about 0.6, the {@link ChebyshevPath} is accurate everywhere. Beyond, it
 * suits coefficients that decay, and the {@link WeightedPath} suits those that do not. Each method
 * returns the points that neither can do, which its caller must sum by recurrence.
 */
public final class JacobiSums {
  /** What an error is measured against. */
  public enum Accuracy {
    /** The largest value, at least; it leaves no more than a few points. */
    LARGEST_VALUE,
    /** The terms at each point. */
    POINTWISE,
    /** The largest value after all are multiplied by the root of the weight. */
    WEIGHTED
  }

  /** Where the plain path loses no more than the recurrence may. */
  private enum PlainFit {
    NOWHERE,
    NEAR_THE_ENDS,
    EVERYWHERE
  }

  /** So many points by recurrence take about as long as one DCT for each end. */
  private static final int FEW_POINTS = 32;

  /** The weighted path may lose this factor beside the recurrence. */
  private static final double MAX_LOSS = 4;

  /**
   * An end where the sum falls by this power of n, or more, has its last points summed directly.
   */
  private static final double MAX_FALL = 0.25;

  /** About how many Gauss nodes those are. Each costs a third of a DCT. */
  private static final double END_NODES = 6;

  /** Summing by bands takes as long, for each term or point, as so many steps of the recurrence. */
  private static final long BAND_COST = 1000;

  /** From a band's first degree to its last. More leaves more points; less takes more bands. */
  private static final int BAND_RATIO = 32;

  /** Chebyshev's −½, plus the fall that a conversion takes in plain doubles. */
  private static final double MAX_PLAIN_PARAMETER = 2.5;

  private final ScaledFamily basis;
  private final Jacobi family;
  private final int terms;
  private final Points points;
  private final Rotations rotations;

  /** Whether the parameters are near enough to Chebyshev's for the plain path. */
  private final boolean converts;

  private final ChebyshevPath plain;
  private final Lazy<WeightedPath> weighted;
  private final long bytes;

  public JacobiSums(ScaledFamily basis, int terms, Points points, Settings settings) {
    this.basis = basis;
    family = (Jacobi) basis.family();
    this.terms = terms;
    this.points = points;
    rotations = new Rotations(family);
    converts = Route.exists(family, ScaledFamily.CHEBYSHEV.family());
    CosineSums cosines =
        new CosineSums(
            terms + rotations.sweeps(), points.size(), j -> Elementary.acosPi(points.get(j)));
    plain = new ChebyshevPath(basis, terms, cosines, settings);
    weighted = new Lazy<>(() -> new WeightedPath(basis, terms, points, cosines, settings));
    bytes = cosines.bytes();
  }

  /** The passes over the coefficients that large parameters add. */
  public static int sweeps(Jacobi family) {
    return new Rotations(family).sweeps();
  }

  /** Sets the values, but for those at the points returned. */
  public IntPredicate sum(
      ExtendedVector coefficients, ExtendedVector values, Accuracy accuracy, Team team) {
    IntPredicate left = sumAtOnce(coefficients, values, accuracy, team);
    if (accuracy == Accuracy.POINTWISE
        && rotations.sweeps() > 0
        && repaysBands(left, coefficients.length())) {
      sumByBands(coefficients, left, values, team);
      return j -> false;
    }
    return left;
  }

  private boolean repaysBands(IntPredicate chosen, int length) {
    return hasMore(chosen, BAND_COST * Math.max(terms, points.size()) / Math.max(1, length));
  }

  /**
   * Where low degrees make up the norm, their rounding swamps the points nearer to an end. A band
   * of higher degrees alone leaves far fewer points, and the lowest band is short.
   */
  private void sumByBands(
      ExtendedVector coefficients, IntPredicate chosen, ExtendedVector values, Team team) {
    RecurrenceSums slow = new RecurrenceSums(basis, terms, points);
    int[] wanted = IntStream.range(0, points.size()).filter(chosen).toArray();
    Arrays.stream(wanted).forEach(j -> values.clear(j, j + 1));
    ExtendedVector band = new ExtendedVector(terms);
    ExtendedVector part = new ExtendedVector(points.size());
    for (int to = coefficients.length(), from; to > 0; to = from) {
      from = repaysBands(chosen, to) ? to / BAND_RATIO : 0;
      band.copy(coefficients);
      band.clear(0, from);
      band.clear(to, terms);
      IntPredicate left =
          from > 0 ? chosen.and(sumAtOnce(band, part, Accuracy.POINTWISE, team)) : chosen;
      slow.sum(band, left, part, team);
      Arrays.stream(wanted).forEach(j -> values.add(j, part.values[j], part.tiers[j]));
    }
  }

  private IntPredicate sumAtOnce(
      ExtendedVector coefficients, ExtendedVector values, Accuracy accuracy, Team team) {
    try (Scratch scratch = Scratch.open()) {
      ExtendedVector chebyshev = scratch.extended(terms);
      chebyshev.copy(coefficients);

      boolean anyPath = accuracy == Accuracy.LARGEST_VALUE && converts;
      if (isAlwaysPlain(accuracy)) {
        plain.convert(chebyshev, team);
        plain.sum(chebyshev, values, team);
        return anyPath ? j -> false : besideLowEnds();
      }
      WeightedPath.Orthonormal series = weighted.get().orthonormal(coefficients, scratch);
      boolean anyDegree = accuracy == Accuracy.WEIGHTED;
      IntPredicate left = weighted.get().outside(anyDegree ? terms - 1 : bulkDegree(series.c()));
      boolean triesPlain = anyPath || (accuracy == Accuracy.POINTWISE && convertsInDoubles());
      PlainFit fit = PlainFit.NOWHERE;
      if (triesPlain && hasMore(left, FEW_POINTS)) {
        plain.convert(chebyshev, team);
        fit = anyPath ? PlainFit.EVERYWHERE : plainFit(chebyshev, series);
      }
      if (fit == PlainFit.EVERYWHERE) {
        plain.sum(chebyshev, values, team);
        return anyPath ? j -> false : besideLowEnds();
      }
      if (accuracy == Accuracy.POINTWISE) {
        left = left.or(weighted.get().sumAndFindSwamped(series, values, endZone(), team));
      } else {
        weighted.get().sum(series, values, team);
      }
      if (fit == PlainFit.NEAR_THE_ENDS) {
        ExtendedVector others = scratch.extended(points.size());
        plain.sum(chebyshev, others, team);
        IntStream.range(0, points.size())
            .filter(left)
            .forEach(j -> values.set(j, others.values[j], others.tiers[j]));
        return besideLowEnds();
      }
      return left.or(besideLowEnds());
    }
  }

  /** Else a series that cancels at an end may take seconds to convert, and bands are faster. */
  private boolean convertsInDoubles() {
    return Math.max(family.alpha().hi(), family.beta().hi()) <= MAX_PLAIN_PARAMETER;
  }

  /** Sets the coefficients to the transpose's part from all points but those returned. */
  IntPredicate spread(
      ExtendedVector values, ExtendedVector coefficients, Accuracy accuracy, Team team) {
    boolean small = isAlwaysPlain(accuracy);
    IntPredicate left =
        small ? besideLowEnds() : weighted.get().outside(terms - 1).or(besideLowEnds());
    try (Scratch scratch = Scratch.open()) {
      ExtendedVector kept = scratch.extended(points.size());
      kept.copy(values);
      for (int j = 0; j < points.size(); j++) {
        if (left.test(j)) {
          kept.clear(j, j + 1);
        }
      }
      if (small) {
        plain.spread(kept, coefficients, team);
      } else {
        weighted.get().spread(kept, coefficients, team);
      }
    }
    return left;
  }

  /** The weighted way may lose up to n ulp of the largest value, unless it evens out the sizes. */
  private boolean isAlwaysPlain(Accuracy accuracy) {
    return rotations.sweeps() == 0
        || (accuracy == Accuracy.LARGEST_VALUE && converts && !rotations.leavesEvenSizes());
  }

  /** Where the sum is far smaller than in the middle, whose rounding it would get. */
  private IntPredicate besideLowEnds() {
    double upper = rotations.upperGrowth < -MAX_FALL ? endZone() : Double.POSITIVE_INFINITY;
    double lower = rotations.lowerGrowth < -MAX_FALL ? -endZone() : Double.NEGATIVE_INFINITY;
    return j -> points.rounded(j) >= upper || points.rounded(j) <= lower;
  }

  /** The |x| at which an end's last points begin. */
  private double endZone() {
    return Math.cos(Math.PI * Math.min(0.25, END_NODES / terms));
  }

  private boolean hasMore(IntPredicate chosen, long count) {
    return IntStream.range(0, points.size()).filter(chosen).limit(count + 1).count() > count;
  }

  /** The highest degree from which on the magnitudes still add up to a good part of the norm. */
  private int bulkDegree(double[] c) {
    double square = 0;
    for (int k = 0; k < terms; k++) {
      square += c[k] * c[k];
    }
    double missing = Math.sqrt(square) / MAX_LOSS;
    int degree = terms;
    while (degree > 0 && missing >= 0) {
      missing -= Math.abs(c[--degree]);
    }
    return degree;
  }

  /**
   * The plain path errs by about two ulp of its coefficients' norm. At simple fractions of π, where
   * the FFT leaves traces of a peak, it errs by up to a quarter ulp of their magnitudes' sum.
   */
  private PlainFit plainFit(ExtendedVector chebyshev, WeightedPath.Orthonormal series) {
    // Inside the interval the recurrence errs least where a polynomial is about the size of p₀.
    double least =
        new RecurrenceErrors(family, series, terms).log2OfAll()
            - family.weight().orElseThrow().mass().log2() / 2;
    if (chebyshev.log2Norm() > least + 1) {
      return PlainFit.NOWHERE;
    }
    return chebyshev.log2Magnitudes() > least + 2 ? PlainFit.NEAR_THE_ENDS : PlainFit.EVERYWHERE;
  }

  long bytes() {
    return bytes;
  }
}
