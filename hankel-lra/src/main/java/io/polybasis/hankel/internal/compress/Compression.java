package io.polybasis.hankel.internal.compress;

import io.polybasis.hankel.internal.linalg.NonNegativeLeastSquares;
import io.polybasis.hankel.internal.linalg.RidgeRegression;
import io.polybasis.hankel.internal.linalg.Vectors;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.sample.Samples;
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
   * A pole hides the nodes right beside it, so there are others to try. The first lie beyond ±1,
   * where most matrices have no nodes, and none is a round number.
   */
  private static final List<Term> POLES =
      List.of(
          new Term(1, 1.0317, true, true),
          new Term(1, 0.8719, false, true),
          new Term(1, 1.2391, true, false));

  /** The search runs over the ranks whose eigenvalues lie between these multiples of the slack. */
  private static final double FIRST_EIGENVALUE = 0.2;

  private static final double LAST_EIGENVALUE = 1e-4;

  /** Below this share of the matrix's norm an eigenvalue is rounding error. */
  private static final double ROUNDING = 5e-17;

  private static final int MAX_POLISH_STEPS = 5;

  /** A step that leaves more than this share of the misfit is the last. */
  private static final double STALLED = 0.7;

  /** Larger is safer and slower. */
  private static final double DAMPING = 0.01;

  /**
   * Returns the first sum whose misfit is within the goal, or else the best one.
   *
   * @param fixed many terms of either sign that add up to nearly a PSD matrix
   * @param slack how far from them the goal lets the sum be
   */
  public static Compression search(List<Term> fixed, Samples samples, double slack, double goal) {
    Compression best = new Compression(List.of(), samples.norm());
    double floor = Math.max(LAST_EIGENVALUE * slack, ROUNDING * samples.norm());
    for (int p = 0; p < POLES.size() && best.misfit > goal; p++) {
      Quadrature quadrature = new Quadrature(samples.size, fixed, POLES.get(p), floor);
      int most = quadrature.countAbove(floor);
      for (int k = quadrature.countAbove(FIRST_EIGENVALUE * slack); best.misfit > goal; ) {
        Compression next = weigh(quadrature.nodes(k), samples, goal).polished(samples, goal);
        best = next.misfit < best.misfit ? next : best;
        if (k == most) {
          break;
        }
        k = Math.min(most, k + 1 + k / 16);
      }
    }
    return best;
  }

  /** Rounding leaves the Ritz nodes good to about 1e-9. Gauss–Newton steps supply the rest. */
  private Compression polished(Samples samples, double goal) {
    Compression best = this;
    for (int step = 0; step < MAX_POLISH_STEPS && best.misfit > goal; step++) {
      Compression next = weigh(best.movedNodes(samples), samples, goal);
      if (!(next.misfit < STALLED * best.misfit)) {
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
  private List<Term> movedNodes(Samples samples) {
    int k = terms.size();
    double[][] columns = new double[2 * k][];
    double[] weights = new double[2 * k];
    double[] damping = new double[2 * k];
    for (int r = 0; r < k; r++) {
      columns[r] = samples.column(terms.get(r));
      columns[k + r] = samples.slopes(terms.get(r));
      weights[r] = terms.get(r).weight();
      damping[r] = ROUNDING;
      damping[k + r] = DAMPING * Math.sqrt(misfit / (weights[r] * Vectors.norm(columns[r])));
    }
    double[] step =
        RidgeRegression.solve(
            columns, Vectors.residual(columns, weights, samples.values), j -> damping[j]);
    return IntStream.range(0, k)
        .mapToObj(r -> terms.get(r).moved(step[k + r] / weights[r]))
        .toList();
  }

  private static Compression weigh(List<Term> nodes, Samples samples, double goal) {
    double[][] columns = nodes.stream().map(samples::column).toArray(double[][]::new);
    double[] weights = NonNegativeLeastSquares.solve(columns, samples.values, goal);
    List<Term> terms = new ArrayList<>();
    for (int r = 0; r < weights.length; r++) {
      if (weights[r] > 0) {
        terms.add(nodes.get(r).withWeight(weights[r]));
      }
    }
    return new Compression(terms, Vectors.norm(Vectors.residual(columns, weights, samples.values)));
  }
}
