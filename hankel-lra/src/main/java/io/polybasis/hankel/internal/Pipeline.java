package io.polybasis.hankel.internal;

import io.polybasis.hankel.internal.check.FrobeniusError;
import io.polybasis.hankel.internal.compress.Compression;
import io.polybasis.hankel.internal.compress.PositiveSum;
import io.polybasis.hankel.internal.fit.FixedNodeFit;
import io.polybasis.hankel.internal.fit.FixedNodes;
import io.polybasis.hankel.internal.fit.Sparsification;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.model.TermsAndCorners;
import io.polybasis.hankel.internal.modes.Modes;
import io.polybasis.hankel.internal.modes.Projection;
import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;
import io.polybasis.hankel.internal.sample.MatrixEntries;
import io.polybasis.hankel.internal.sample.SamplingPlan;
import io.polybasis.hankel.internal.sample.WholeSymbol;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * The four steps for one size: sample, fit on fixed nodes, compress, check on fresh samples. Data
 * that they cannot match to the tolerance goes on to {@link Modes}.
 */
public final class Pipeline {
  /** Entries averaged on each sampled anti-diagonal of a matrix that may not be Hankel. */
  public static final int NOISY_READS_PER_ANTI_DIAGONAL = 6;

  /** The share of the tolerance for the fit. It is small because the compression starts from it. */
  private static final double FIT_SHARE = 0.003;

  /** The share for the compression. The rest is a margin for the entries that were not read. */
  private static final double COMPRESSION_SHARE = 0.6;

  /** From this share of the tolerance on, the noise sets the rank in the tolerance's place. */
  private static final double NOTICEABLE_SHARE = 0.1;

  /** Rounding error keeps a fit from being more accurate than this. */
  private static final double BEST_FIT_ACCURACY = 1e-15;

  /** An error up to this is rounding, in the input or here, and no reason for a longer sum. */
  private static final double ROUNDING = 5e-15;

  /** Short of the tolerance, corners must cut the error by this factor to be worth their rank. */
  private static final double CORNER_GAIN = 1.5;

  /** And the long fit by this one. It gains some times on correlated noise, by following it. */
  private static final double LONG_FIT_GAIN = 10;

  /** Beyond this n, the samples outnumber what the fixed nodes can follow. */
  private static final int SHORT_SIZE = 64;

  private static final int FEW_BAD_ROWS = 8;

  /** Bounds the refits of an array without its bad values. Each gains a few digits. */
  private static final int MAX_MENDINGS = 5;

  /**
   * An approximation and the best PSD one, each with its relative error.
   *
   * @param rmsEntry that of the input
   */
  public record Result(
      TermsAndCorners matrix,
      double error,
      TermsAndCorners psdMatrix,
      double psdError,
      double rmsEntry,
      long entriesRead) {}

  /** The input as the check sees it. */
  private record Check(ToDoubleFunction<TermsAndCorners> error, double rmsEntry, long entriesRead) {
    /** No result is worse than the zero matrix. */
    Result of(TermsAndCorners positive) {
      double found = error.applyAsDouble(positive);
      if (found > 1 && !positive.terms.isEmpty()) {
        return of(new TermsAndCorners(positive.size, List.of()));
      }
      TermsAndCorners sorted =
          new TermsAndCorners(
              positive.size,
              positive.terms.stream().sorted(Comparator.comparingDouble(Term::rate)).toList());
      return new Result(sorted, found, sorted, found, rmsEntry, entriesRead);
    }

    Result instead(Result positive, TermsAndCorners other) {
      return new Result(
          other,
          error.applyAsDouble(other),
          positive.psdMatrix,
          positive.psdError,
          rmsEntry,
          entriesRead);
    }
  }

  private final long size;
  private final double tolerance;
  private final SamplingPlan fitPlan;
  private final SamplingPlan checkPlan;

  public Pipeline(SamplingPlan fitPlan, SamplingPlan checkPlan, double tolerance) {
    size = fitPlan.size();
    this.tolerance = tolerance;
    this.fitPlan = fitPlan;
    this.checkPlan = checkPlan;
  }

  public Result run(MatrixEntries matrix) {
    AntiDiagonalSamples samples = AntiDiagonalSamples.read(fitPlan, matrix);
    Check check = freshSamples(samples, matrix);
    return clean(samples, check).orElseGet(() -> measured(modes(samples), samples, check));
  }

  /** Uses every value: to check a fit to samples, and in the fit itself if that one fails. */
  public Result run(double[] symbol) {
    Check check =
        new Check(
            matrix -> FrobeniusError.exact(symbol, matrix),
            FrobeniusError.rmsEntry(symbol),
            symbol.length);
    return clean(
            AntiDiagonalSamples.read(
                fitPlan.before(symbol.length), (i, j) -> symbol[(int) (i + j)]),
            check)
        .orElseGet(() -> fitWhole(new WholeSymbol(symbol), check));
  }

  /** For a sample covariance, whose noise is correlated and whose estimate must be PSD. */
  public Result runPositive(MatrixEntries matrix) {
    AntiDiagonalSamples samples = AntiDiagonalSamples.read(fitPlan, matrix);
    Check check = freshSamples(samples, matrix);
    return clean(samples, check)
        .orElseGet(() -> check.of(sum(Modes.nearest(samples, allowance()), samples)));
  }

  /** Starts from interpolation onto the fixed nodes, in place of a regression. */
  public Result sparsify(TermsAndCorners exact) {
    TermsAndCorners sparse =
        Sparsification.onto(FixedNodes.forInterpolation(size, fitAccuracy()), exact);
    AntiDiagonalSamples samples =
        AntiDiagonalSamples.read(fitPlan, (i, j) -> sparse.antiDiagonal(i + j));
    Check check = freshSamples(samples, (i, j) -> exact.antiDiagonal(i + j));
    Result positive =
        compressed(new FixedNodeFit(sparse.times(1 / samples.unit).terms, 0), samples, check);
    return isMet(positive)
        ? positive
        : better(positive, check.instead(positive, sparse), LONG_FIT_GAIN);
  }

  private Check freshSamples(AntiDiagonalSamples samples, MatrixEntries matrix) {
    AntiDiagonalSamples fresh = AntiDiagonalSamples.read(checkPlan, matrix);
    return new Check(
        approximation -> FrobeniusError.estimate(fresh, approximation),
        Math.hypot(fresh.norm(), fresh.scatter) / size * fresh.unit,
        samples.entriesRead() + fresh.entriesRead());
  }

  /** The result for input that is PSD to well within the tolerance. The cheap fit comes first. */
  private Optional<Result> clean(AntiDiagonalSamples samples, Check check) {
    if (samples.norm() == 0) {
      return Optional.of(check.of(sum(List.of(), samples))).filter(this::isMet);
    }
    double noticeable = noticeable() * samples.norm();
    List<Supplier<FixedNodeFit>> fits =
        List.of(
            () -> FixedNodeFit.smooth(samples, tolerance),
            () -> FixedNodeFit.of(samples, fitAccuracy()));
    for (int k = 0; k < fits.size() && samples.scatter <= noticeable; k++) {
      FixedNodeFit fit = fits.get(k).get();
      if (fit.misfit() <= noticeable && !hidesNoise(fit, samples)) {
        Result result = compressed(fit, samples, check);
        if (isMet(result)
            && result.matrix.terms.stream()
                .allMatch(term -> samples.supports(term.weight() / samples.unit))) {
          return Optional.of(result);
        }
      }
    }
    return Optional.empty();
  }

  /** A long fit follows the noise of a short series, which then shows only as not being PSD. */
  private boolean hidesNoise(FixedNodeFit fit, AntiDiagonalSamples samples) {
    double noticeable = noticeable() * samples.norm();
    double goal = Math.hypot(fit.misfit(), noticeable);
    return size <= SHORT_SIZE
        && Compression.search(fit.terms(), samples, noticeable, goal).misfit() > goal;
  }

  private Result compressed(FixedNodeFit fit, AntiDiagonalSamples samples, Check check) {
    double allowance = allowance() * samples.norm();
    double goal = Math.hypot(fit.misfit(), allowance);
    PositiveSum found = Compression.search(fit.terms(), samples, allowance, goal);
    double enough = Math.max(goal, COMPRESSION_SHARE * ROUNDING * samples.norm());
    if (found.misfit() > enough && found.misfit() <= Compression.NEAR_MISS * samples.norm()) {
      found = Projection.of(samples, found.terms(), enough);
    }
    return check.of(sum(found.terms(), samples));
  }

  private Result fitWhole(WholeSymbol symbol, Check check) {
    AntiDiagonalSamples means = symbol.means();
    Modes modes = modes(means);
    AntiDiagonalSamples used = means;
    for (int round = 0; round < MAX_MENDINGS; round++) {
      AntiDiagonalSamples mended = symbol.meansWithoutBadValues(modes.unpruned());
      if (!modes.wouldChange(used, mended)) {
        break;
      }
      used = mended;
      modes = modes(mended);
    }
    return measured(modes, means, check);
  }

  private Modes modes(AntiDiagonalSamples samples) {
    return Modes.of(samples, noticeable(), allowance());
  }

  /** The modes alone, with corners, or the long fit: the shortest that does about as well. */
  private Result measured(Modes modes, AntiDiagonalSamples samples, Check check) {
    Result result = check.of(new TermsAndCorners(size, modes.matrix().terms));
    if (result.matrix.terms.isEmpty() && !modes.matrix().terms.isEmpty()) {
      result = check.of(sum(Modes.nearest(samples, allowance()), samples));
    }
    if (!isMet(result) && modes.matrix().hasCorners()) {
      result = better(result, check.instead(result, modes.matrix()), CORNER_GAIN);
    }
    // What looks like many bad values may be a smooth part that is not PSD.
    boolean doubtful = size > SHORT_SIZE && modes.badRows() > FEW_BAD_ROWS;
    if (isMet(result) || (modes.residual() == Modes.Residual.NOISE && !doubtful)) {
      return result;
    }
    // Corners hold a small matrix whole, so it can keep its modes.
    FixedNodeFit fit =
        size <= SamplingPlan.CORNER_LENGTH
            ? new FixedNodeFit(result.psdMatrix.times(1 / samples.unit).terms, 0)
            : FixedNodeFit.of(samples, fitAccuracy());
    Result longer = check.instead(result, fit.withCorners(samples).times(samples.unit));
    // Short of the tolerance, the long fit could only have followed the bad values.
    boolean explained = modes.residual() != Modes.Residual.SHAPED && !isMet(longer);
    return explained ? result : better(result, longer, LONG_FIT_GAIN);
  }

  private Result better(Result shorter, Result longer, double gain) {
    return isMet(longer) || gain * longer.error < shorter.error ? longer : shorter;
  }

  private boolean isMet(Result result) {
    return result.error <= Math.max(tolerance, ROUNDING);
  }

  private TermsAndCorners sum(List<Term> terms, AntiDiagonalSamples samples) {
    return new TermsAndCorners(size, terms).times(samples.unit);
  }

  private double fitAccuracy() {
    return Math.max(BEST_FIT_ACCURACY, FIT_SHARE * tolerance);
  }

  private double allowance() {
    return COMPRESSION_SHARE * tolerance;
  }

  private double noticeable() {
    return Math.max(NOTICEABLE_SHARE * tolerance, ROUNDING / 2);
  }

  /** Every row and column that a run reads, ascending. */
  public long[] coordinates() {
    return SamplingPlan.coordinates(fitPlan, checkPlan);
  }
}
