package io.polybasis.hankel.internal.relative;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/**
 * Proposes rates for a positive fit. They are jittered, so that each round offers new ones.
 *
 * <p>A term of rate y matters most where the slope of ln h is −y. Distances between rates are in
 * units of a term's reach, the change of rate that alters its shape by about a factor e.
 */
final class CandidateRates {
  /**
   * Candidates form a geometric ladder of distances from the local rate at each end of the range.
   * This is its ratio; less makes more candidates.
   */
  private static final double LADDER_RATIO = 2;

  /** The least such distance, as a share of 1/(to − from). Nearer rates are left to refinement. */
  private static final double LADDER_START = 0.125;

  /** The distance between rates along the slopes. Less takes fewer rounds, but longer ones. */
  private static final double SLOPE_RATE_SPACING = 0.5;

  /** Candidates on each side of a term. More take fewer rounds, but longer ones. */
  private static final int NEIGHBOURS_PER_SIDE = 2;

  /** The largest distance to a neighbour; the rates along the slopes cover larger moves. */
  private static final double MAX_NEIGHBOUR_DISTANCE = 0.5;

  /**
   * The least distance to a neighbour, as a share of the move that would explain the present error.
   * Less spreads the neighbours over more scales.
   */
  private static final double LEAST_DISTANCE_SHARE = 0.3;

  /** Caps the least distance, so that a faint term too can move by a little. */
  private static final double LEAST_DISTANCE_CAP = MAX_NEIGHBOUR_DISTANCE / 8;

  private final DoubleStream.Builder rates = DoubleStream.builder().add(0);
  private final SymbolSamples samples;
  private final SplittableRandom random;

  private CandidateRates(SymbolSamples samples, SplittableRandom random) {
    this.samples = samples;
    this.random = random;
  }

  /** Rates for new terms anywhere, and for moving the present ones. It needs two samples. */
  static double[] propose(
      DecayingSum terms, RelativeRegression regression, SplittableRandom random) {
    CandidateRates candidates = new CandidateRates(regression.samples(), random);
    candidates.addFromEnds();
    candidates.addAlongSlopes();
    candidates.addAround(terms, regression);
    return candidates.rates.build().filter(y -> y >= 0).toArray();
  }

  /** A term slower or faster than every local rate dominates nowhere, but can show at an end. */
  private void addFromEnds() {
    double slowest = Math.max(0, samples.localRate(samples.size() - 2));
    double fastest = Math.max(0, samples.localRate(0));
    double least = LADDER_START / (double) samples.lastOffset();
    double vanishing = fastest + RelativeFit.VANISHING_EXPONENT;
    rates.add(vanishing);
    for (double distance = least * Math.pow(LADDER_RATIO, random.nextDouble());
        distance < vanishing;
        distance *= LADDER_RATIO) {
      rates.add(slowest - distance).add(slowest + distance);
      if (distance < fastest - slowest && distance > LADDER_START * Math.min(1, fastest)) {
        rates.add(fastest + distance);
      }
    }
  }

  /** Where the slope turns by Δy over Δt, the reach is √(Δy/Δt), so it covers √(Δy Δt) reaches. */
  private void addAlongSlopes() {
    double travelled = random.nextDouble() * SLOPE_RATE_SPACING;
    for (int k = 1; k < samples.size() - 1; k++) {
      double turn = Math.max(0, samples.localRate(k - 1) - samples.localRate(k));
      double reaches =
          Math.sqrt(
              turn * (double) (samples.intervalLength(k - 1) + samples.intervalLength(k)) / 2);
      for (travelled += reaches; travelled > SLOPE_RATE_SPACING; travelled -= SLOPE_RATE_SPACING) {
        rates.add(samples.localRate(k) + turn * (travelled - SLOPE_RATE_SPACING) / reaches);
      }
    }
  }

  private void addAround(DecayingSum terms, RelativeRegression regression) {
    double error = regression.rmsError(terms);
    double[] y = terms.rates();
    double previousMass = 0;
    for (int r = 0; r < y.length; r++) {
      double[] shares = regression.shares(y[r], terms.weights()[r]);
      double mass = Arrays.stream(shares).sum();
      // Splitting a term between rates a distance d apart errs by about d² times its share.
      double explaining = Math.sqrt(error * shares.length / mass);
      double nearest = Math.min(LEAST_DISTANCE_CAP, LEAST_DISTANCE_SHARE * explaining);
      double reach = 1 / offsetDeviation(shares);
      for (int n = 0; n < NEIGHBOURS_PER_SIDE; n++) {
        double depth = (n + random.nextDouble()) / NEIGHBOURS_PER_SIDE;
        double distance =
            reach * MAX_NEIGHBOUR_DISTANCE * Math.pow(nearest / MAX_NEIGHBOUR_DISTANCE, depth);
        rates.add(y[r] - distance).add(y[r] + distance);
      }
      // Two terms that stand in for one have it at their centre of mass.
      if (r > 0) {
        rates.add(y[r] - (y[r] - y[r - 1]) * previousMass / (previousMass + mass));
      }
      previousMass = mass;
    }
  }

  /** The standard deviation of the offset, weighted by a term's shares; at least 1. */
  private double offsetDeviation(double[] shares) {
    double total = 0;
    double first = 0;
    double second = 0;
    for (int k = 0; k + 1 < shares.length; k++) {
      double mass = (shares[k] + shares[k + 1]) * (double) samples.intervalLength(k);
      double offset = (double) samples.offset(k);
      total += mass;
      first += mass * offset;
      second += mass * offset * offset;
    }
    double mean = first / total;
    return Math.sqrt(Math.max(1, second / total - mean * mean));
  }
}
