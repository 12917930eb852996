package io.polybasis.hankel.internal.relative;

import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * Judges a fit on its own samples and on fresh ones in every interval between them. The error
 * elsewhere can be larger, so a fit passes only with a margin, unless every point of the range was
 * read.
 */
final class RelativeErrorCheck {
  /** The share of the tolerance that passes on one sample in each interval. More risks a miss. */
  static final double CLEAR_PASS_SHARE = 0.5;

  /**
   * One stage of the check: the fresh samples in each interval, and the shares of the tolerance
   * that their largest and their RMS error may reach. A large RMS error means noise, whose peaks a
   * few samples understate.
   */
  private record Stage(int draws, double maxShare, double rmsShare) {}

  /**
   * A fit within the tolerance but without the margin goes on to the next stage, whose extra
   * samples see more of the noise's tail and so need less margin. Larger shares risk a miss, and
   * smaller ones refuse symbols near their own rounding noise.
   */
  private static final List<Stage> POSITIVE_STAGES =
      List.of(
          new Stage(1, CLEAR_PASS_SHARE, 0.12), new Stage(6, 0.65, 0.15), new Stage(64, 0.85, 1));

  /** Signed terms cancel, and the rounding error of that has a longer tail. */
  private static final List<Stage> SIGNED_STAGES =
      List.of(
          new Stage(1, 0.25, 0.06), new Stage(6, CLEAR_PASS_SHARE, 0.12), new Stage(64, 0.65, 1));

  /** An RMS error this small is plain rounding, which has no long tail. More could hide noise. */
  private static final double ROUNDING_RMS = 0x1p-52;

  /** A fit within this many tolerances is worth redoing on more samples. More refuses later. */
  private static final double NEAR_MISS_FACTOR = 1.5;

  /**
   * The outcome of a check.
   *
   * @param misses the worst offset of each interval in which the error was not clearly small enough
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Verdict(DecayingSum terms, boolean passed, double error, long[] misses) {
    boolean isNearMiss(double tolerance) {
      return !passed && error <= NEAR_MISS_FACTOR * tolerance;
    }
  }

  private final CountingSymbol symbol;
  private final double tolerance;
  private final SplittableRandom random;
  private double leastError = Double.POSITIVE_INFINITY;

  RelativeErrorCheck(CountingSymbol symbol, double tolerance, SplittableRandom random) {
    this.symbol = symbol;
    this.tolerance = tolerance;
    this.random = random;
  }

  /** The error of the best fit judged so far. */
  double leastError() {
    return leastError;
  }

  Verdict judge(DecayingSum terms, SymbolSamples fitted) {
    Iterator<Stage> stages = (terms.isPositive() ? POSITIVE_STAGES : SIGNED_STAGES).iterator();
    Verdict verdict;
    do {
      verdict = runStage(stages.next(), terms, fitted);
    } while (!verdict.passed && verdict.error <= tolerance && stages.hasNext());
    leastError = verdict.error < leastError ? verdict.error : leastError;
    return verdict;
  }

  private Verdict runStage(Stage stage, DecayingSum terms, SymbolSamples fitted) {
    LongStream.Builder misses = LongStream.builder();
    double worst = 0;
    double squares = 0;
    long fresh = 0;
    for (int k = 0; k < fitted.size(); k++) {
      long inside = k + 1 < fitted.size() ? fitted.intervalLength(k) - 1 : 0;
      long count = Math.min(stage.draws, inside);
      double worstInside = 0;
      long worstOffset = 0;
      for (int d = 0; d < count; d++) {
        // The error peaks between samples, so each draw is from the middle half of its part.
        double place = (d + 0.25 + random.nextDouble() / 2) / (double) count;
        long offset = fitted.offset(k) + 1 + (long) (place * (double) inside);
        double error = error(terms, offset, symbol.read(offset));
        squares += error * error;
        worstOffset = error > worstInside ? offset : worstOffset;
        worstInside = Math.max(worstInside, error);
      }
      if (worstInside > CLEAR_PASS_SHARE * tolerance) {
        misses.add(worstOffset);
      }
      worst =
          Math.max(worst, Math.max(worstInside, error(terms, fitted.offset(k), fitted.value(k))));
      fresh += count;
    }
    boolean allRead = fitted.size() + fresh > fitted.lastOffset();
    boolean hasMargin =
        worst <= stage.maxShare * tolerance
            && Math.sqrt(squares / (double) fresh)
                <= Math.max(ROUNDING_RMS, stage.rmsShare * tolerance);
    return new Verdict(
        terms, allRead ? worst <= tolerance : hasMargin, worst, misses.build().toArray());
  }

  private static double error(DecayingSum terms, long offset, double exact) {
    return Math.abs(terms.value(offset) - exact) / exact;
  }
}
