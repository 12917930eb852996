package io.polybasis.hankel.internal.modes;

import io.polybasis.hankel.internal.compress.PositiveSum;
import io.polybasis.hankel.internal.linalg.OrderStatistics;
import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;
import io.polybasis.hankel.internal.sample.SamplingPlan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A positive sum with any number of terms, and the noise in each row, found by turns.
 *
 * <p>The Frobenius norm gives the first values almost no weight, so it cannot tell a fast mode from
 * noise. Here each row is weighted by its noise, and bad rows are left out.
 */
final class RobustFit {
  /** Bounds the passes of fitting and reweighting. Each gains a few digits on a bad value. */
  private static final int MAX_PASSES = 16;

  /** Each pass with an empty fit looks for data 14 digits further below the largest value. */
  private static final int MAX_EMPTY_PASSES = 7;

  /** The ends are set aside at first if the other rows then fit better by this factor. */
  private static final double PULL_OF_ENDS = 3;

  /** The weights have settled once none changes by this factor. */
  private static final double SETTLED_RATIO = 1.6;

  /** A row that is barely bad still pulls the fit, which hides how bad it is. */
  private static final double BORDERLINE_RATIO = 1.1;

  /** Noise under this share of the tolerance, or under the floor, counts as that much. */
  private static final double IGNORED_SHARE = 0.03;

  static final double ROUNDING_FLOOR = 1e-14;

  /** Nor is a value known better than this share of itself. */
  private static final double VALUE_ROUNDING = 1e-15;

  private final AntiDiagonalSamples samples;
  private final AntiDiagonalSamples even;
  private final double share;
  private List<Term> terms = List.of();
  private double[] floors;
  private Noise noise;

  /** For samples in the Frobenius norm, and the relative error that a shorter sum may add. */
  RobustFit(AntiDiagonalSamples samples, double allowance) {
    this.samples = samples;
    even = samples.withScales(Noise.evenScales(samples));
    share = Math.max(IGNORED_SHARE * allowance, ROUNDING_FLOOR);
    floors = floorsOfFit();
    double[] scales = even.scales;
    terms = Projection.of(even, terms, misfitAtFloor(scales)).terms();
    AntiDiagonalSamples inner = withoutEnds();
    PositiveSum other = Projection.of(inner, terms, misfitAtFloor(inner.scales));
    if (PULL_OF_ENDS * other.misfit() < VectorArithmetic.norm(inner.residual(terms))) {
      terms = other.terms();
      scales = inner.scales;
    }
    noise = new Noise(even, terms, floors);
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      if (hasSettled(scales) && !(terms.isEmpty() && pass < MAX_EMPTY_PASSES)) {
        break;
      }
      scales = noise.robustScales();
      terms = Projection.of(samples.withScales(scales), terms, misfitAtFloor(scales)).terms();
      // An empty fit shows that the floors were set by a huge bad value.
      floors = terms.isEmpty() ? VectorArithmetic.scaled(floors, ROUNDING_FLOOR) : floorsOfFit();
      noise = new Noise(even, terms, floors);
    }
  }

  /**
   * A run of bad values at an end pulls a fit to all the rows so far that it does not stand out.
   */
  private AntiDiagonalSamples withoutEnds() {
    long last = 2 * even.size - 2;
    long run = Math.min(SamplingPlan.CORNER_LENGTH, (last + 1) / 10);
    double[] scales = even.scales.clone();
    for (int k = 0; k < scales.length; k++) {
      long sum = even.averages.get(k).sum();
      scales[k] = Math.min(sum, last - sum) < run ? 0 : scales[k];
    }
    return even.withScales(scales);
  }

  List<Term> terms() {
    return terms;
  }

  Noise noise() {
    return noise;
  }

  /** As {@link Noise#evenScales}. */
  double[] evenScales() {
    return even.scales;
  }

  /**
   * For each row, an error that is a small share of a typical value and of the matrix's norm. Those
   * are the fit's once there is one, since one huge bad value would set the data's.
   */
  private double[] floorsOfFit() {
    double typical = normOfFit(even) / Math.sqrt((double) samples.entriesRead());
    double perRow = normOfFit(samples) / Math.sqrt(samples.values.length);
    double[] floors = new double[samples.values.length];
    Arrays.setAll(
        floors,
        k ->
            Math.max(
                share * Math.min(typical, perRow / samples.scales[k]),
                VALUE_ROUNDING * Math.abs(even.values[k])));
    return floors;
  }

  private double normOfFit(AntiDiagonalSamples rows) {
    double[] weights = terms.stream().mapToDouble(Term::weight).toArray();
    return terms.isEmpty()
        ? rows.norm()
        : VectorArithmetic.norm(VectorArithmetic.combination(rows.columns(terms), weights));
  }

  /** The misfit at which a closer fit would only chase errors under the floor. */
  double misfitAtFloor(double[] scales) {
    double[] errors = new double[scales.length];
    Arrays.setAll(errors, k -> scales[k] / even.scales[k] * floors[k] / 4);
    return VectorArithmetic.norm(errors);
  }

  /** Whether the next fit would have the same weights, but for a common factor. */
  private boolean hasSettled(double[] scales) {
    double[] ratios = noise.robustScales();
    Arrays.setAll(ratios, k -> ratios[k] / scales[k]);
    double common = OrderStatistics.median(ratios);
    return IntStream.range(0, ratios.length)
        .allMatch(
            k ->
                Math.abs(Math.log(ratios[k] / common))
                    <= Math.log(noise.isBorderline(k) ? BORDERLINE_RATIO : SETTLED_RATIO));
  }
}
