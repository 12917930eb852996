package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.fft.Cosines;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A Jacobi series' values at any points of [−1, 1] in O(n log n) time, and the transpose.
 *
 * <p>Up to a parameter of about 0.6, the {@link ChebyshevPath} is accurate everywhere. Beyond, it
 * suits coefficients that decay, and the {@link WeightedPath} suits those that do not. The points
 * that neither can do take the recurrence.
 */
public final class JacobiSums implements PointSums {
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
   * About how many Gauss nodes next to an end are summed directly if it needs that. Each costs a
   * third of a DCT.
   */
  private static final double END_NODES = 6;

  /** Summing by bands takes as long, for each term or point, as so many steps of the recurrence. */
  private static final long BAND_COST = 1000;

  /** From a band's first degree to its last. More leaves more points; less takes more bands. */
  private static final int BAND_RATIO = 32;

  /** Up to this growth at the ends, the conversion to Chebyshev's basis runs on plain doubles. */
  private static final double MAX_PLAIN_GROWTH = 3;

  private final Family family;
  private final int terms;
  private final Points points;
  private final Accuracy accuracy;
  private final Rotations rotations;
  private final Cosines cosines;
  private final ChebyshevPath plain;
  private final Lazy<WeightedPath> weighted;
  private final RecurrenceSums slow;

  JacobiSums(ScaledFamily basis, int terms, Points points, Accuracy accuracy, Settings settings) {
    family = basis.family();
    this.terms = terms;
    this.points = points;
    this.accuracy = accuracy;
    rotations = new Rotations(family);
    cosines = points.cosines(terms + rotations.sweeps());
    plain = new ChebyshevPath(basis, terms, cosines, settings);
    weighted = new Lazy<>(() -> new WeightedPath(basis, terms, points, cosines, settings));
    slow = new RecurrenceSums(basis, terms, points);
  }

  /** The passes over the coefficients that large parameters add. */
  public static int sweeps(Family family) {
    return new Rotations(family).sweeps();
  }

  @Override
  public void sum(ExtendedVector coefficients, ExtendedVector values, Team team) {
    IntPredicate left = sumAtOnce(coefficients, values, team);
    if (accuracy == Accuracy.POINTWISE
        && rotations.sweeps() > 0
        && repaysBands(left, coefficients.length())) {
      sumByBands(coefficients, left, values, team);
    } else {
      slow.sum(coefficients, left, values, team);
    }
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

    int[] wanted = IntStream.range(0, points.size()).filter(chosen).toArray();
    Arrays.stream(wanted).forEach(j -> values.clear(j, j + 1));
    ExtendedVector band = new ExtendedVector(terms);
    ExtendedVector part = new ExtendedVector(points.size());
    for (int to = coefficients.length(), from; to > 0; to = from) {
      from = repaysBands(chosen, to) ? to / BAND_RATIO : 0;
      band.copy(coefficients);
      band.clear(0, from);
      band.clear(to, terms);
      IntPredicate left = from > 0 ? chosen.and(sumAtOnce(band, part, team)) : chosen;
      slow.sum(band, left, part, team);
      Arrays.stream(wanted).forEach(j -> values.add(j, part.values[j], part.tiers[j]));
    }
  }

  /** Sets the values, but for those at the points returned. */
  private IntPredicate sumAtOnce(ExtendedVector coefficients, ExtendedVector values, Team team) {
    try (Scratch scratch = Scratch.open()) {
      ExtendedVector chebyshev = ExtendedVector.in(scratch, terms);
      chebyshev.copy(coefficients);

      if (rotations.sweeps() == 0) {
        plain.convert(chebyshev, team);
        plain.sum(chebyshev, values, team);
        return besideLowEnds();
      }
      WeightedPath.Orthonormal series = weighted.get().orthonormal(coefficients, scratch);
      boolean anyDegree = accuracy == Accuracy.WEIGHTED;
      IntPredicate left = weighted.get().outside(anyDegree ? terms - 1 : bulkDegree(series.c()));
      // Else a series that cancels at an end may take seconds to convert, and bands are faster.
      boolean triesPlain = !anyDegree && family.endGrowth().greatest() <= MAX_PLAIN_GROWTH;
      PlainFit fit = PlainFit.NOWHERE;
      if (triesPlain && hasMore(left, FEW_POINTS)) {
        plain.convert(chebyshev, team);
        fit = plainFit(chebyshev, series);
      }
      if (fit == PlainFit.EVERYWHERE) {
        plain.sum(chebyshev, values, team);
        return besideLowEnds();
      }
      if (accuracy == Accuracy.POINTWISE) {
        left = left.or(weighted.get().sumAndFindSwamped(series, values, endZone(), team));
      } else {
        weighted.get().sum(series, values, team);
      }
      if (fit == PlainFit.NEAR_THE_ENDS) {
        ExtendedVector others = ExtendedVector.in(scratch, points.size());
        plain.sum(chebyshev, others, team);
        IntStream.range(0, points.size())
            .filter(left)
            .forEach(j -> values.set(j, others.values[j], others.tiers[j]));
        return besideLowEnds();
      }
      return left.or(besideLowEnds());
    }
  }

  @Override
  public void spread(ExtendedVector values, ExtendedVector coefficients, Team team) {
    boolean small = rotations.sweeps() == 0;
    IntPredicate left =
        small ? besideLowEnds() : weighted.get().outside(terms - 1).or(besideLowEnds());
    try (Scratch scratch = Scratch.open()) {
      ExtendedVector kept = ExtendedVector.in(scratch, points.size());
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
    slow.addSpread(values, left, coefficients);
  }

  private IntPredicate besideLowEnds() {
    double upper = rotations.hasLowEnd(1) ? endZone() : Double.POSITIVE_INFINITY;
    double lower = rotations.hasLowEnd(-1) ? -endZone() : Double.NEGATIVE_INFINITY;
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
        new RecurrenceErrors(weighted.get().shift, series, terms).log2OfAll()
            - family.mass().orElseThrow().log2() / 2;
    if (chebyshev.log2Norm() > least + 1) {
      return PlainFit.NOWHERE;
    }
    return chebyshev.log2Magnitudes() > least + 2 ? PlainFit.NEAR_THE_ENDS : PlainFit.EVERYWHERE;
  }

  @Override
  public long bytes() {
    return cosines.bytes() + slow.bytes();
  }

  @Override
  public String toString() {
    return "conversion and cosine transform, with the recurrence next to the ends";
  }
}
