package io.polybasis.hankel.internal.modes;

import io.polybasis.hankel.internal.compress.Compression;
import io.polybasis.hankel.internal.compress.PositiveSum;
import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.model.TermsAndCorners;
import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;
import io.polybasis.hankel.internal.sample.SamplingPlan;
import java.util.Arrays;
import java.util.List;

/**
 * The positive sum that the data support, and what its residual is. It is a {@link RobustFit} with
 * the terms left out that it does not need.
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
    RobustFit rich = new RobustFit(samples, allowance);
    Noise noise = rich.noise();
    double[] kept = noise.kept();
    AntiDiagonalSamples good = samples.withScales(VectorArithmetic.product(samples.scales, kept));
    PositiveSum nearest = Projection.of(good, rich.terms(), noticeable * good.norm() / 2);
    double[] unaveraged =
        VectorArithmetic.product(good.residual(nearest.terms()), rich.evenScales());
    List<Term> modes;
    Residual residual;
    if (VectorArithmetic.norm(unaveraged) <= noticeable * good.norm()) {
      modes = shortened(nearest, good, allowance);
      residual = Residual.WITHIN_TOLERANCE;
    } else {
      double[] equal = VectorArithmetic.product(noise.scales(), kept);
      modes =
          new Pruning(samples.withScales(equal), noise, rich.misfitAtFloor(equal))
              .shorten(rich.terms())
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
        new TermsAndCorners(samples.size, rich.terms()).times(samples.unit),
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
        > Math.max(
            MAX_EXCESS * VectorArithmetic.norm(misfit), RobustFit.ROUNDING_FLOOR * other.norm());
  }

  /** The short sum nearest the samples in the Frobenius norm, in their unit. */
  public static List<Term> nearest(AntiDiagonalSamples samples, double allowance) {
    return shortened(
        Projection.of(samples, List.of(), allowance * samples.norm() / 4), samples, allowance);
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
        Compression.search(nearest.terms(), samples, slack(nearest, samples, allowance), goal)
            .supported(samples);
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
