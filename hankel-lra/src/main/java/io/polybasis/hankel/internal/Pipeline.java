package io.polybasis.hankel.internal;

import io.polybasis.hankel.internal.check.FrobeniusError;
import io.polybasis.hankel.internal.compress.Compression;
import io.polybasis.hankel.internal.fit.FixedNodeFit;
import io.polybasis.hankel.internal.fit.FixedNodes;
import io.polybasis.hankel.internal.fit.Sparsification;
import io.polybasis.hankel.internal.model.TermsAndCorners;
import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;
import io.polybasis.hankel.internal.sample.MatrixEntries;
import io.polybasis.hankel.internal.sample.SamplingPlan;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The four steps for one size: sample, fit on the fixed nodes, compress, check on fresh samples.
 */
public final class Pipeline {
  /** Entries averaged on each sampled anti-diagonal of a matrix that may not be Hankel. */
  public static final int NOISY_READS_PER_ANTI_DIAGONAL = 6;

  /** The share of the tolerance for the fit. It is small because the compression starts from it. */
  private static final double FIT_SHARE = 0.003;

  /** The share for the compression. The rest is a margin for the entries that were not read. */
  private static final double COMPRESSION_SHARE = 0.6;

  /** The share of the noise that the compression may add to the error; the fit keeps as much. */
  private static final double NOISE_SHARE = 0.5;

  /** Rounding error keeps the fit from being more accurate than this. */
  private static final double BEST_FIT_ACCURACY = 1e-15;

  /**
   * An approximation and the best PSD one, each with its estimated relative error. They are the
   * same if the compression matched the samples.
   */
  public record Result(
      TermsAndCorners matrix,
      double error,
      TermsAndCorners psdMatrix,
      double psdError,
      long entriesRead) {}

  private final long size;
  private final double tolerance;
  private final SamplingPlan fitPlan;
  private final SamplingPlan checkPlan;

  public Pipeline(long size, int readsPerAntiDiagonal, double tolerance, SplittableRandom random) {
    this.size = size;
    this.tolerance = tolerance;
    fitPlan = SamplingPlan.draw(size, readsPerAntiDiagonal, random);
    checkPlan = SamplingPlan.draw(size, Math.min(readsPerAntiDiagonal, 2), random);
  }

  /** Every row and column that {@link #run} will read, ascending. */
  public long[] coordinates() {
    return Stream.concat(fitPlan.strata().stream(), checkPlan.strata().stream())
        .flatMapToLong(
            stratum ->
                stratum.rows().stream().flatMapToLong(i -> LongStream.of(i, stratum.sum() - i)))
        .sorted()
        .distinct()
        .toArray();
  }

  private double fitAccuracy() {
    return Math.max(BEST_FIT_ACCURACY, FIT_SHARE * tolerance);
  }

  public Result run(MatrixEntries matrix) {
    AntiDiagonalSamples samples = new AntiDiagonalSamples(fitPlan, matrix);
    FixedNodeFit fit =
        samples.norm() == 0
            ? new FixedNodeFit(List.of(), 0)
            : FixedNodeFit.of(samples, fitAccuracy());
    return compressAndCheck(fit, samples, matrix);
  }

  /** Starts from interpolation onto the fixed nodes, in place of a regression. */
  public Result sparsify(TermsAndCorners exact) {
    TermsAndCorners sparse =
        Sparsification.onto(FixedNodes.forInterpolation(size, fitAccuracy()), exact);
    AntiDiagonalSamples samples =
        new AntiDiagonalSamples(fitPlan, (i, j) -> sparse.antiDiagonal(i + j));
    FixedNodeFit fit = new FixedNodeFit(sparse.times(1 / samples.unit).terms, 0);
    return compressAndCheck(fit, samples, (i, j) -> exact.antiDiagonal(i + j));
  }

  private Result compressAndCheck(
      FixedNodeFit fit, AntiDiagonalSamples samples, MatrixEntries matrix) {
    double noise = Math.max(fit.misfit(), samples.standardError);
    double allowance =
        Math.hypot(COMPRESSION_SHARE * tolerance * samples.norm(), NOISE_SHARE * noise);
    double goal = Math.hypot(fit.misfit(), allowance);
    Compression compression = Compression.search(fit.terms(), samples, allowance, goal);
    TermsAndCorners positive = new TermsAndCorners(size, compression.terms()).times(samples.unit);
    AntiDiagonalSamples fresh = new AntiDiagonalSamples(checkPlan, matrix);

    // Noise may keep the goal just out of reach. If it is further off, return the fit instead.
    boolean matches = compression.misfit() <= Math.hypot(goal, NOISE_SHARE * noise);
    TermsAndCorners result = matches ? positive : fit.withCorners(samples).times(samples.unit);
    return new Result(
        result,
        FrobeniusError.estimate(fresh, result),
        positive,
        FrobeniusError.estimate(fresh, positive),
        samples.entriesRead + fresh.entriesRead);
  }
}
