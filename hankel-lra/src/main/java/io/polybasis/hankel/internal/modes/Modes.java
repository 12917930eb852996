package io.polybasis.hankel.internal.modes;

import io.polybasis.hankel.internal.compress.Compression;
import io.polybasis.hankel.internal.compress.PositiveSum;
import io.polybasis.hankel.internal.linalg.OrderStatistics;
import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.model.TermsAndCorners;
import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;
import io.polybasis.hankel.internal.sample.SamplingPlan;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The positive sum that the data support, and what its residual is.
 *
 * <p>The Frobenius norm gives the first values almost no weight, so it cannot tell a fast mode from
 * noise. Here each row is weighted by its noise, and bad rows are left out.
 *
 * @param matrix the terms in the caller's units, with the bad values near a corner as corners
 * @param residual what is left
 * @param unpruned the closest sum that bad values do not pull, by which to judge single values
 * @param badRows how many rows were left out
 */
public record Modes(
    TermsAndCorners matrix, Residual residual, TermsAndCorners unpruned, long badRows) {
  /** What the terms leave over, apart from a few bad values. */
  public enum Residual {
    WITHIN_TOLERANCE,
    NOISE,
    /** Correlated noise, or a part of the data that is not PSD. */
    SHAPED
  }

  /** Bounds the passes of fitting and reweighting. Each gains a few digits on a bad value. */
  private static final int MAX_PASSES = 16;

  /** Each pass with an empty fit looks for data 14 digits further below the largest value. */
  private static final int MAX_EMPTY_PASSES = 7;

  /** The weights have settled once none changes by this factor. */
  private static final double SETTLED_RATIO = 1.6;

  /** A row that is barely bad still pulls the fit, which hides how bad it is. */
  private static final double BORDERLINE_RATIO = 1.1;

  /** Noise under this share of the tolerance, or under the floor, counts as that much. */
  private static final double IGNORED_SHARE = 0.03;

  private static final double ROUNDING_FLOOR = 1e-14;

  /** Nor is a value known better than this share of itself. */
  private static final double VALUE_ROUNDING = 1e-15;

  /**
   * A larger relative misfit in the Frobenius norm, than the least, would break the error bound.
   */
  private static final double MAX_EXCESS = 0.3;

  /**
   * Finds the modes.
   *
   * @param samples in the Frobenius norm
   * @param noticeable the relative noise from which the noise sets the rank
   * @param allowance the relative error that a shorter sum may add where it does not
   */
  public static Modes of(AntiDiagonalSamples samples, double noticeable, double allowance) {
    AntiDiagonalSamples even = samples.withScales(Noise.evenScales(samples));
    double share = Math.max(IGNORED_SHARE * allowance, ROUNDING_FLOOR);
    double[] floors = floors(samples, even, share, List.of());
    double[] scales = even.scales;
    List<Term> rich = Projection.of(even, List.of(), misfitAtFloor(scales, even, floors)).terms();
    Noise noise = new Noise(even, rich, floors);
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      if (hasSettled(scales, noise) && !(rich.isEmpty() && pass < MAX_EMPTY_PASSES)) {
        break;
      }
      scales = noise.robustScales();
      rich =
          Projection.of(samples.withScales(scales), rich, misfitAtFloor(scales, even, floors))
              .terms();
      // An empty fit shows that the floors were set by a huge bad value.
      floors =
          rich.isEmpty()
              ? VectorArithmetic.scaled(floors, ROUNDING_FLOOR)
              : floors(samples, even, share, rich);
      noise = new Noise(even, rich, floors);
    }

    double[] kept = noise.kept();
    AntiDiagonalSamples good = samples.withScales(VectorArithmetic.product(samples.scales, kept));
    PositiveSum nearest = Projection.of(good, rich, noticeable * good.norm() / 2);
    double[] unaveraged = VectorArithmetic.product(good.residual(nearest.terms()), even.scales);
    List<Term> modes;
    Residual residual;
    if (VectorArithmetic.norm(unaveraged) <= noticeable * good.norm()) {
      modes = shortened(nearest, good, allowance);
      residual = Residual.WITHIN_TOLERANCE;
    } else {
      double[] equal = VectorArithmetic.product(noise.scales(), kept);
      modes =
          new Pruning(samples.withScales(equal), noise, misfitAtFloor(equal, even, floors))
              .shorten(rich)
              .terms();
      residual = noise.isNoise() ? Residual.NOISE : Residual.SHAPED;
      if (residual == Residual.SHAPED
          && VectorArithmetic.norm(good.residual(modes)) > goal(nearest, good, allowance)) {
        modes = shortened(nearest, good, allowance);
      }
    }
    return new Modes(
        withCorners(modes, samples, kept),
        residual,
        new TermsAndCorners(samples.size, rich).times(samples.unit),
        Arrays.stream(kept).filter(flag -> flag == 0).count());
  }

  /** Whether new values differ from those fitted by enough to call for another fit. */
  public boolean wouldChange(AntiDiagonalSamples fitted, AntiDiagonalSamples other) {
    double[] change = other.values.clone();
    VectorArithmetic.addScaled(change, -1, fitted.values, 0);
    double[] misfit = other.residual(unpruned.times(1 / other.unit).terms);
    // The other rows may hold bad values of their own.
    Arrays.setAll(misfit, k -> change[k] == 0 ? 0 : misfit[k]);
    return VectorArithmetic.norm(change)
        > Math.max(MAX_EXCESS * VectorArithmetic.norm(misfit), ROUNDING_FLOOR * other.norm());
  }

  /** The short sum nearest the samples in the Frobenius norm, in their unit. */
  public static List<Term> nearest(AntiDiagonalSamples samples, double allowance) {
    return shortened(
        Projection.of(samples, List.of(), allowance * samples.norm() / 4), samples, allowance);
  }

  /**
   * For each row, an error that is a small share of a typical value and of the matrix's norm. Those
   * are the fit's once there is one, since one huge bad value would set the data's.
   */
  private static double[] floors(
      AntiDiagonalSamples samples, AntiDiagonalSamples even, double share, List<Term> fit) {
    double typical = norm(even, fit) / Math.sqrt((double) samples.entriesRead());
    double perRow = norm(samples, fit) / Math.sqrt(samples.values.length);
    double[] floors = new double[samples.values.length];
    Arrays.setAll(
        floors,
        k ->
            Math.max(
                share * Math.min(typical, perRow / samples.scales[k]),
                VALUE_ROUNDING * Math.abs(even.values[k])));
    return floors;
  }

  private static double norm(AntiDiagonalSamples samples, List<Term> fit) {
    double[] weights = fit.stream().mapToDouble(Term::weight).toArray();
    return fit.isEmpty()
        ? samples.norm()
        : VectorArithmetic.norm(VectorArithmetic.combination(samples.columns(fit), weights));
  }

  /** The misfit at which a closer fit would only chase errors under the floor. */
  private static double misfitAtFloor(double[] scales, AntiDiagonalSamples even, double[] floors) {
    double[] errors = new double[scales.length];
    Arrays.setAll(errors, k -> scales[k] / even.scales[k] * floors[k] / 4);
    return VectorArithmetic.norm(errors);
  }

  /** Whether the next fit would have the same weights, but for a common factor. */
  private static boolean hasSettled(double[] scales, Noise noise) {
    double[] ratios = noise.robustScales();
    Arrays.setAll(ratios, k -> ratios[k] / scales[k]);
    double common = OrderStatistics.median(ratios);
    return IntStream.range(0, ratios.length)
        .allMatch(
            k ->
                Math.abs(Math.log(ratios[k] / common))
                    <= Math.log(noise.isBorderline(k) ? BORDERLINE_RATIO : SETTLED_RATIO));
  }

  private static double goal(PositiveSum nearest, AntiDiagonalSamples samples, double allowance) {
    return Math.hypot(nearest.misfit(), slack(nearest, samples, allowance));
  }

  private static double slack(PositiveSum nearest, AntiDiagonalSamples samples, double allowance) {
    return Math.hypot(allowance * samples.norm(), MAX_EXCESS * nearest.misfit());
  }

  private static List<Term> shortened(
      PositiveSum nearest, AntiDiagonalSamples samples, double allowance) {
    double goal = goal(nearest, samples, allowance);
    PositiveSum shorter =
        Compression.search(nearest.terms(), samples, slack(nearest, samples, allowance), goal);
    return shorter.misfit() <= goal && shorter.terms().size() < nearest.terms().size()
        ? shorter.terms()
        : nearest.terms();
  }

  private static TermsAndCorners withCorners(
      List<Term> terms, AntiDiagonalSamples samples, double[] kept) {
    long n = samples.size;
    double[] residual = samples.residual(terms);
    double[][] corners = new double[2][0];
    for (int k = 0; k < kept.length; k++) {
      long sum = samples.averages.get(k).sum();
      int side = sum < n ? 0 : 1;
      long distance = Math.min(sum, 2 * n - 2 - sum);
      if (kept[k] == 0 && distance < SamplingPlan.CORNER_LENGTH) {
        corners[side] =
            Arrays.copyOf(corners[side], Math.max(corners[side].length, (int) distance + 1));
        corners[side][(int) distance] = residual[k] / samples.scales[k];
      }
    }
    return new TermsAndCorners(n, terms, corners[0], corners[1]).times(samples.unit);
  }
}
