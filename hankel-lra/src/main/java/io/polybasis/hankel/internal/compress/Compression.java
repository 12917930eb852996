package io.polybasis.hankel.internal.compress;

import io.polybasis.hankel.internal.linalg.NonNegativeLeastSquares;
import io.polybasis.hankel.internal.linalg.RidgeRegression;
import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The shortest sum found, with free nodes and positive weights, that matches the samples. Being a
 * positive sum, it is PSD.
 *
 * @param terms the sum, in the samples' unit
 * @param misfit the norm of its residual on the samples
 */
public record Compression(List<Term> terms, double misfit) {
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

  /** Bounds the Gauss–Newton steps at one rank. More may save a term, and take longer. */
  private static final int MAX_POLISH_STEPS = 5;

  /** A step that leaves more than this share of the misfit is the last. */
  private static final double STALL_RATIO = 0.7;

  /** Scales the damping of a Gauss–Newton step. More overshoots less, but needs more steps. */
  private static final double DAMPING = 0.01;

  /**
   * Returns the first sum whose misfit is within the goal, or else the best one.
   *
   * @param fixedTerms many terms of either sign that add up to nearly a PSD matrix
   * @param allowance the distance from those terms that the goal allows
   * @param goal the misfit at which to stop
   */
  public static Compression search(
      List<Term> fixedTerms, AntiDiagonalSamples samples, double allowance, double goal) {
    Compression best = new Compression(List.of(), samples.norm());
    double floor = Math.max(LAST_EIGENVALUE_SHARE * allowance, RELATIVE_ROUNDING * samples.norm());
    for (int p = 0; p < POLES.size() && best.misfit > goal; p++) {
      GaussRadauRule rule = new GaussRadauRule(samples.size, fixedTerms, POLES.get(p), floor);
      int maxRank = rule.countAbove(floor);
      for (int k = rule.countAbove(FIRST_EIGENVALUE_SHARE * allowance); best.misfit > goal; ) {
        Compression next = fitWeights(rule.nodes(k), samples, goal).polished(samples, goal);
        best = next.misfit < best.misfit ? next : best;
        if (k == maxRank) {
          break;
        }
        k = Math.min(maxRank, k + 1 + k / 16);
      }
    }
    return best;
  }

  /** Rounding leaves the Ritz nodes good to about 1e-9. Gauss–Newton steps supply the rest. */
  private Compression polished(AntiDiagonalSamples samples, double goal) {
    Compression best = this;
    for (int step = 0; step < MAX_POLISH_STEPS && best.misfit > goal; step++) {
      Compression next = fitWeights(best.movedNodes(samples), samples, goal);
      if (!(next.misfit < STALL_RATIO * best.misfit)) {
        return next.misfit < best.misfit ? next : best;
      }
      best = next;
    }
    return best;
  }

  /**
   * One Gauss–Newton step on nodes and weights. A term of norm w that changes by δ strays from the
   * linear model by δ²/w, so each node is damped to keep that near the present misfit.
   */
  private List<Term> movedNodes(AntiDiagonalSamples samples) {
    int k = terms.size();
    double[][] columns = new double[2 * k][];
    double[] weights = new double[2 * k];
    double[] damping = new double[2 * k];
    for (int r = 0; r < k; r++) {
      columns[r] = samples.column(terms.get(r));
      columns[k + r] = samples.derivativeColumn(terms.get(r));
      weights[r] = terms.get(r).weight();
      damping[r] = RELATIVE_ROUNDING;
      damping[k + r] =
          DAMPING * Math.sqrt(misfit / (weights[r] * VectorArithmetic.norm(columns[r])));
    }
    double[] step =
        RidgeRegression.solve(
            columns, VectorArithmetic.residual(columns, weights, samples.values), j -> damping[j]);
    return IntStream.range(0, k)
        .mapToObj(r -> terms.get(r).moved(step[k + r] / weights[r]))
        .toList();
  }

  /** Finds non-negative weights for the nodes, and drops the nodes that get none. */
  private static Compression fitWeights(
      List<Term> nodes, AntiDiagonalSamples samples, double goal) {
    double[][] columns = nodes.stream().map(samples::column).toArray(double[][]::new);
    double[] weights = NonNegativeLeastSquares.solve(columns, samples.values, goal);
    List<Term> terms = new ArrayList<>();
    for (int r = 0; r < weights.length; r++) {
      if (weights[r] > 0) {
        terms.add(nodes.get(r).withWeight(weights[r]));
      }
    }
    return new Compression(
        terms, VectorArithmetic.norm(VectorArithmetic.residual(columns, weights, samples.values)));
  }
}
