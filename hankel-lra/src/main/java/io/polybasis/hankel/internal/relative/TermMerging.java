package io.polybasis.hankel.internal.relative;

import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Shortens a positive fit. Weights on fixed rates stand in for one exponential by several close to
 * it, and patch the difference with faint ones. Merging neighbours removes both kinds, and
 * Gauss–Newton steps then repair the error that it made.
 */
final class TermMerging {
  /** A merge that changes the sum by more than this joins terms that are plainly distinct. */
  private static final double MAX_CHANGE = 0.05;

  /** The change allowed falls by this after a failed try. Less finds shorter sums in more tries. */
  private static final double CHANGE_DIVISOR = 30;

  /** A step must cut the error by this factor. Nearer 1 spends longer on tries that fail. */
  private static final double CONVERGENCE_RATIO = 0.5;

  /** One term in place of two, and the largest relative change that this makes to the sum. */
  private record Merge(Exponential term, double change) {}

  private record Exponential(double rate, double weight) {}

  private final RelativeRegression regression;
  private final double tolerance;

  TermMerging(RelativeRegression regression, double tolerance) {
    this.regression = regression;
    this.tolerance = tolerance;
  }

  /** Terms that match the regression's samples with a margin, and are no more than those given. */
  DecayingSum shorten(DecayingSum terms) {
    double allowed =
        Math.max(RelativeErrorCheck.CLEAR_PASS_SHARE * tolerance, regression.maxError(terms));
    // Try the most merges first: a close pair left unmerged makes the steps ill-conditioned.
    int failedSize = 0;
    for (double change = MAX_CHANGE;
        change > tolerance / CHANGE_DIVISOR;
        change /= CHANGE_DIVISOR) {
      DecayingSum merged = mergedUpTo(change, terms);
      if (merged.size() == terms.size()) {
        break;
      }
      if (merged.size() > failedSize) {
        DecayingSum repaired = repaired(merged, allowed / 2);
        if (regression.maxError(repaired) <= allowed) {
          return repaired;
        }
        failedSize = merged.size();
      }
    }
    return terms;
  }

  /** Takes Gauss–Newton steps until the error reaches the goal, or falls too slowly. */
  private DecayingSum repaired(DecayingSum merged, double goal) {
    DecayingSum terms = merged;
    double error = regression.maxError(terms);
    while (error > goal) {
      DecayingSum next = regression.newtonStep(terms);
      double nextError = regression.maxError(next);
      if (!(nextError < CONVERGENCE_RATIO * error)) {
        return nextError < error ? next : terms;
      }
      terms = next;
      error = nextError;
    }
    return terms;
  }

  /** Merges neighbours, the most harmless pair first, while that changes the sum little enough. */
  private DecayingSum mergedUpTo(double maxChange, DecayingSum terms) {
    List<Exponential> list = new ArrayList<>();
    List<Merge> merges = new ArrayList<>();
    for (int r = 0; r < terms.size(); r++) {
      list.add(new Exponential(terms.rates()[r], terms.weights()[r]));
      if (r > 0) {
        merges.add(merge(list.get(r - 1), list.get(r)));
      }
    }
    while (!merges.isEmpty()) {
      int best = 0;
      for (int r = 1; r < merges.size(); r++) {
        best = merges.get(r).change < merges.get(best).change ? r : best;
      }
      if (!(merges.get(best).change <= maxChange)) {
        break;
      }
      list.remove(best + 1);
      list.set(best, merges.remove(best).term);
      for (int r = Math.max(0, best - 1); r <= best && r < merges.size(); r++) {
        merges.set(r, merge(list.get(r), list.get(r + 1)));
      }
    }
    return DecayingSum.of(
        list.stream().mapToDouble(Exponential::rate).toArray(),
        list.stream().mapToDouble(Exponential::weight).toArray());
  }

  /** The term at the pair's mean rate whose shares of the symbol have the same total as theirs. */
  private Merge merge(Exponential slow, Exponential fast) {
    double[] both = regression.shares(slow.rate, slow.weight);
    double slowMass = Arrays.stream(both).sum();
    VectorArithmetic.addScaled(both, 1, regression.shares(fast.rate, fast.weight), 0);
    double mass = Arrays.stream(both).sum();
    double rate = slow.rate + (fast.rate - slow.rate) * (1 - slowMass / mass);
    double[] merged = regression.shares(rate, slow.weight);
    double factor = mass / Arrays.stream(merged).sum();
    VectorArithmetic.addScaled(both, -factor, merged, 0);
    return new Merge(new Exponential(rate, factor * slow.weight), VectorArithmetic.maxNorm(both));
  }
}
