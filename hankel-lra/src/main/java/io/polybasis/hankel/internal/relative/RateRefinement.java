package io.polybasis.hankel.internal.relative;

import io.polybasis.hankel.internal.relative.FreshCheck.Verdict;
import java.util.SplittableRandom;

/**
 * Fits positive weights on rates that move, for measures that no fixed rates resolve.
 *
 * <p>Each round solves for non-negative weights on the current rates and on candidates around them.
 * Shifting weight to a near candidate is a Gauss–Newton step in the rate, but the problem stays
 * convex: the error cannot rise, and terms may split, appear and vanish.
 */
final class RateRefinement {
  /** The largest gap as a share of its offset. Less holds fast terms better, with more samples. */
  private static final double START_GRADING = 0.25;

  /** The bend of ln h allowed across a gap. More leaves too few samples for each term. */
  private static final double MAX_BEND = 0.05;

  /** An error that falls by less than this factor is no progress. Nearer 1 chases noise. */
  private static final double PROGRESS = 0.8;

  /**
   * Rounds without progress before giving up. More outlast unlucky candidates, but refuse later.
   */
  private static final int PATIENCE = 5;

  /** Samples stop doubling at this multiple. More fit closer to the noise, but refuse later. */
  private static final int MAX_GROWTH = 3;

  /** Bounds the time spent on a symbol that creeps towards the tolerance. */
  private static final int MAX_ROUNDS = 100;

  private final double tolerance;
  private final FreshCheck check;
  private final SplittableRandom random;

  RateRefinement(double tolerance, FreshCheck check, SplittableRandom random) {
    this.tolerance = tolerance;
    this.check = check;
    this.random = random;
  }

  /** Improves a positive guess until it passes the check, or progress stalls. */
  Verdict run(SymbolSamples coarse, Terms guess) {
    SymbolSamples samples =
        coarse.gradedFromStart(START_GRADING).resolvingBends(MAX_BEND, tolerance);
    int firstSize = samples.size();
    Terms terms = guess;
    double aim = tolerance;
    double errorToBeat = Double.POSITIVE_INFINITY;
    int idleRounds = 0;
    for (int round = 0; round < MAX_ROUNDS && idleRounds < PATIENCE; round++) {
      if (!samples.allowPositiveSum(tolerance)) {
        break;
      }
      RelativeRegression regression = new RelativeRegression(samples);
      terms = regression.positive(terms, CandidateRates.propose(terms, regression, random), aim);
      double error = regression.rmsError(terms);
      idleRounds = error < errorToBeat ? 0 : idleRounds + 1;
      errorToBeat = idleRounds == 0 ? PROGRESS * error : errorToBeat;

      // The symbol's own noise can keep the aim out of reach, so a stalled fit is judged too.
      boolean reached = error <= RelativeRegression.RMS_SHARE * aim;
      if (reached || (idleRounds > 0 && error < FreshCheck.CLEAR_SHARE * tolerance)) {
        Verdict verdict = check.judge(terms, samples);
        if (verdict.passed()) {
          return shortened(verdict, regression);
        }
        samples = samples.with(verdict.misses());
        if (reached) {
          aim /= 2;
          errorToBeat = Double.POSITIVE_INFINITY;
        } else if (verdict.isNearMiss(tolerance) && samples.size() < MAX_GROWTH * firstSize) {
          // A fit follows the noise of its samples, and more of them average it out.
          samples = samples.withGapsHalved();
        }
      }
    }
    return check.judge(terms, samples);
  }

  private Verdict shortened(Verdict passed, RelativeRegression regression) {
    Terms merged = new TermMerging(regression, tolerance).shorten(passed.terms());
    if (merged.size() == passed.terms().size()) {
      return passed;
    }
    Verdict shorter = check.judge(merged, regression.samples());
    return shorter.passed() ? shorter : passed;
  }
}
