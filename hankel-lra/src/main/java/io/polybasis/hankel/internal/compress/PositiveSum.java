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
 * A sum with free nodes and positive weights, fitted to samples. Being positive, it is PSD.
 *
 * @param terms the sum, in the samples' unit
 * @param misfit the norm of its residual on the samples
 */
public record PositiveSum(List<Term> terms, double misfit) {
  /** The usual damping of a Gauss–Newton step. More overshoots less, but needs more steps. */
  public static final double DAMPING = 0.01;

  /** The ridge on the weights, which only keeps rounding errors from growing. */
  private static final double WEIGHT_RIDGE = 5e-17;

  /**
   * Finds non-negative weights for the nodes, and drops the nodes that get none. It stops adding
   * nodes once the misfit is within the goal.
   */
  public static PositiveSum fit(List<Term> nodes, AntiDiagonalSamples samples, double goal) {
    double[][] columns = samples.columns(nodes);
    double[] weights = NonNegativeLeastSquares.solveTall(columns, samples.values, goal);
    List<Term> terms = new ArrayList<>();
    for (int r = 0; r < weights.length; r++) {
      if (weights[r] > 0) {
        terms.add(nodes.get(r).withWeight(weights[r]));
      }
    }
    return new PositiveSum(
        terms, VectorArithmetic.norm(VectorArithmetic.residual(columns, weights, samples.values)));
  }

  /** The sum without terms that are far larger than the data, and with new weights for the rest. */
  public PositiveSum supported(AntiDiagonalSamples samples) {
    List<Term> kept = terms.stream().filter(term -> samples.supports(term.weight())).toList();
    return kept.size() == terms.size() ? this : fit(kept, samples, 0).supported(samples);
  }

  /** The nodes after one Gauss–Newton step on nodes and weights. */
  public List<Term> movedNodes(AntiDiagonalSamples samples, double damping) {
    int k = terms.size();
    double[][] jacobian = jacobian(samples);
    double[] weights = new double[2 * k];
    for (int r = 0; r < k; r++) {
      weights[r] = terms.get(r).weight();
    }
    double[] step =
        RidgeRegression.solve(
            jacobian,
            VectorArithmetic.residual(jacobian, weights, samples.values),
            j -> j < k ? WEIGHT_RIDGE : damping * reach(j - k, jacobian[j - k]));
    return IntStream.range(0, k)
        .mapToObj(r -> terms.get(r).moved(step[k + r] / weights[r]))
        .toList();
  }

  /** The terms' columns, and then their derivatives. */
  public double[][] jacobian(AntiDiagonalSamples samples) {
    int k = terms.size();
    double[][] jacobian = new double[2 * k][];
    for (int r = 0; r < k; r++) {
      jacobian[r] = samples.column(terms.get(r));
      jacobian[k + r] = samples.derivativeColumn(terms.get(r));
    }
    return jacobian;
  }

  /**
   * The share of itself by which term r may change, as its node moves, before the linear model is
   * off by the misfit. A term of norm w that changes by δ strays from that model by δ²/w.
   */
  public double reach(int r, double[] column) {
    return Math.sqrt(misfit / (terms.get(r).weight() * VectorArithmetic.norm(column)));
  }
}
