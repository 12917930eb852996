package io.polybasis.hankel.internal.compress;

import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;
import java.util.List;

/** The search for the shortest positive sum that does the work of a long one. */
public final class Compression {
  /**
   * The prescribed nodes of the Gauss–Radau rules, tried in turn, since a rule misses nodes very
   * near its pole. All lie where few matrices have nodes: none is a round number, and two are
   * beyond ±1.
   */
  private static final List<Term> POLES =
      List.of(
          new Term(1, 1.0317, true, true),
          new Term(1, 0.8719, false, true),
          new Term(1, 1.2391, true, false));

  /** The first rank tried keeps the eigenvalues above this share of the allowance. */
  private static final double FIRST_EIGENVALUE_SHARE = 0.2;

  /** The last rank tried keeps those above this share. Less searches longer before giving up. */
  private static final double LAST_EIGENVALUE_SHARE = 1e-4;

  /** Below this share of the matrix's norm an eigenvalue is rounding error. */
  private static final double RELATIVE_ROUNDING = 5e-17;

  /** A relative misfit under this is from rounding in the rule, which no other pole would mend. */
  public static final double NEAR_MISS = 1e-12;

  /** Below this, every rank is tried in turn. */
  private static final int SMALL_RANK = 16;

  /** From this rank on, a step costs more than the term that it might save. */
  private static final int LARGE_RANK = 100;

  /** A misfit of more than this many goals is no mere shortage of terms. */
  private static final double SHORTFALL = 300;

  /** Bounds the Gauss–Newton steps at one rank. More may save a term, and take longer. */
  private static final int MAX_POLISH_STEPS = 5;

  /** A step that leaves more than this share of the misfit is the last. */
  private static final double STALL_RATIO = 0.7;

  private Compression() {}

  /**
   * Returns the first sum whose misfit is within the goal, or else the best one.
   *
   * @param fixedTerms many terms of either sign that add up to nearly a PSD matrix
   * @param allowance the distance from those terms that the goal allows
   * @param goal the misfit at which to stop
   */
  public static PositiveSum search(
      List<Term> fixedTerms, AntiDiagonalSamples samples, double allowance, double goal) {
    PositiveSum best = new PositiveSum(List.of(), samples.norm());
    double floor = Math.max(LAST_EIGENVALUE_SHARE * allowance, RELATIVE_ROUNDING * samples.norm());
    double nearMiss = Math.max(goal, NEAR_MISS * samples.norm());
    for (int p = 0; p < POLES.size() && best.misfit() > (p == 0 ? goal : nearMiss); p++) {
      GaussRadauRule rule = new GaussRadauRule(samples.size, fixedTerms, POLES.get(p), floor);
      int maxRank = rule.countAbove(floor);
      int firstRank = rule.countAbove(FIRST_EIGENVALUE_SHARE * allowance);
      for (int k = firstRank; best.misfit() > goal; ) {
        PositiveSum next = PositiveSum.fit(rule.nodes(k), samples, goal);
        boolean moreTermsAreCheaper =
            k >= LARGE_RANK && k == firstRank && k < maxRank && next.misfit() < SHORTFALL * goal;
        next = moreTermsAreCheaper ? next : polished(next, samples, goal);
        best = next.misfit() < best.misfit() ? next : best;
        if (k == maxRank) {
          break;
        }
        // The misfit follows the first eigenvalue left out, which tells how many more it takes.
        int predicted = rule.countAbove(rule.firstLeftOut(k) * goal / next.misfit());
        k = Math.min(maxRank, Math.max(k + 1, k < SMALL_RANK ? 0 : predicted));
      }
    }
    return best;
  }

  /** Rounding leaves the Ritz nodes good to about 1e-9. Gauss–Newton steps supply the rest. */
  private static PositiveSum polished(PositiveSum start, AntiDiagonalSamples samples, double goal) {
    PositiveSum best = start;
    for (int step = 0; step < MAX_POLISH_STEPS && best.misfit() > goal; step++) {
      PositiveSum next =
          PositiveSum.fit(best.movedNodes(samples, PositiveSum.DAMPING), samples, goal);
      if (!(next.misfit() < STALL_RATIO * best.misfit())) {
        return next.misfit() < best.misfit() ? next : best;
      }
      best = next;
    }
    return best;
  }
}
