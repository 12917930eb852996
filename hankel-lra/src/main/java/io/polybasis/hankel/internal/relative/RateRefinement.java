package io.polybasis.hankel.internal.relative;

import io.polybasis.hankel.internal.relative.RelativeErrorCheck.Verdict;
import java.util.SplittableRandom;

/**
 * Fits positive weights on rates that move, for measures that no fixed rates resolve.
 *
 * <p>Each round solves for non-negative weights on the current rates and on candidates around them.
 * Shifting weight to a near candidate is a Gauss–Newton step in the rate, but the problem stays
 * convex: the error cannot rise, and terms may split, appear and vanish.
 */
final class RateRefinement {
  /**
   * The largest interval as a share of its offset. Less fits fast terms better, with more samples.
   */
  private static final double MAX_INTERVAL_SHARE = 0.25;

  /** The bend of ln h allowed across an interval. More leaves too few samples for each term. */
  private static final double MAX_BEND = 0.05;

  /** An error that falls by less than this factor is no progress. Nearer 1 chases noise. */
  private static final double PROGRESS_RATIO = 0.8;

  /**
   * Rounds without progress before giving up. More outlast unlucky candidates, but refuse later.
   */
  private static final int MAX_IDLE_ROUNDS = 5;

  /**
   * The samples stop doubling at this multiple of their first count. More fits closer to the noise,
   * but takes longer to refuse a symbol.
   */
  private static final int MAX_SAMPLE_GROWTH = 3;

  /** Bounds the time spent on a symbol that creeps towards the tolerance. */
  private static final int MAX_ROUNDS = 100;

  private final double tolerance;
  private final RelativeErrorCheck check;
  private final SplittableRandom random;

  RateRefinement(double tolerance, RelativeErrorCheck check, SplittableRandom random) {
    this.tolerance = tolerance;
    this.check = check;
    this.random = random;
  }

  /** Improves a positive guess until it passes the check, or progress stalls. */
  Verdict run(SymbolSamples coarse, DecayingSum guess) {
    SymbolSamples samples =
        coarse.gradedFromStart(MAX_INTERVAL_SHARE).resolvingBends(MAX_BEND, tolerance);
    int firstSize = samples.size();
    DecayingSum terms = guess;
    double aim = tolerance;
    double errorToBeat = Double.POSITIVE_INFINITY;
    int idleRounds = 0;
    for (int round = 0; round < MAX_ROUNDS && idleRounds < MAX_IDLE_ROUNDS; round++) {
      if (!samples.mayBePositiveSum(tolerance)) {
        break;
      }
      RelativeRegression regression = new RelativeRegression(samples);
      terms = regression.fitPositive(terms, CandidateRates.propose(terms, regression, random), aim);
      double error = regression.rmsError(terms);
      idleRounds = error < errorToBeat ? 0 : idleRounds + 1;
      errorToBeat = idleRounds == 0 ? PROGRESS_RATIO * error : errorToBeat;

      // The symbol's own noise can keep the aim out of reach, so a stalled fit is judged too.
      boolean reached = error <= RelativeRegression.RMS_SHARE * aim;
      if (reached || (idleRounds > 0 && error < RelativeErrorCheck.CLEAR_PASS_SHARE * tolerance)) {
        Verdict verdict = check.judge(terms, samples);
        if (verdict.passed()) {
          return shortened(verdict, regression);
        }
        samples = samples.with(verdict.misses());
        if (reached) {
          aim /= 2;
          errorToBeat = Double.POSITIVE_INFINITY;
        } else if (verdict.isNearMiss(tolerance)
            && samples.size() < MAX_SAMPLE_GROWTH * firstSize) {
          // A fit follows the noise of its samples, and more of them average it out.
          samples = samples.withIntervalsHalved();
        }
      }
    }
    return check.judge(terms, samples);
  }

  private Verdict shortened(Verdict passed, RelativeRegression regression) {
    DecayingSum merged = new TermMerging(regression, tolerance).shorten(passed.terms());
    if (merged.size() == passed.terms().size()) {
      return passed;
    }
    Verdict shorter = check.judge(merged, regression.samples());
    return shorter.passed() ? shorter : passed;
  }
}
