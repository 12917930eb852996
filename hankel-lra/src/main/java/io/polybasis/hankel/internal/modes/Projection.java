package io.polybasis.hankel.internal.modes;

import io.polybasis.hankel.internal.compress.PositiveSum;
import io.polybasis.hankel.internal.linalg.NonNegativeLeastSquares;
import io.polybasis.hankel.internal.linalg.StaircaseQr;
import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The positive sum nearest the samples, of any length.
 *
 * <p>Positive sums form a convex set, so the search has no false minimum and needs no first guess.
 * Each round offers a grid of new nodes to non-negative least squares, and then lets all nodes
 * move.
 */
public final class Projection {
  private static final int MAX_ROUNDS = 8;

  /**
   * A round is the last if it gains less than this many variances of one row, and one for each
   * term.
   */
  private static final double MIN_GAIN = 2;

  /**
   * A step h in ln y matches a smooth measure to e^(−π²/h). The grid aims this many powers of e
   * below the misfit. More needs fewer rounds, which each take longer.
   */
  private static final double GRID_GAIN = 16;

  /** No grid need aim below e^(−38), which is rounding error. */
  private static final double MAX_EXPONENT = 38;

  /** The grid runs from n·y = 0.05 to y = 20. Nodes beyond are as good as ±1, 0 or ∞. */
  private static final double SLOWEST_EXPONENT = 0.05;

  private static final double FASTEST_RATE = 20;

  /** The golden ratio's fraction, which shifts each round's grid into the earlier ones' gaps. */
  private static final double GRID_SHIFT = 0.618;

  /** The most that a term may change in one round's linear model, as a share of itself. */
  private static final double MAX_REACH = 0.2;

  private Projection() {}

  /** Starts from some nodes or none, and stops early once the misfit is within the goal. */
  public static PositiveSum of(AntiDiagonalSamples samples, List<Term> start, double goal) {
    PositiveSum best = PositiveSum.fit(start, samples, 0).supported(samples);
    for (int round = 0; round < MAX_ROUNDS && best.misfit() > goal; round++) {
      double reached = Math.log(samples.norm() / best.misfit());
      double step = Math.PI * Math.PI / Math.min(MAX_EXPONENT, GRID_GAIN + Math.max(0, reached));
      List<Term> nodes = widened(best, grid(samples.size, step, round), samples, goal);
      PositiveSum next =
          Descent.from(
              PositiveSum.fit(nodes, samples, 0).supported(samples),
              samples,
              goal,
              Descent.ROUGH * (1 + nodes.size() / 4.0));
      double gain = samples.values.length * (1 - Math.pow(next.misfit() / best.misfit(), 2));
      best = gain > 0 ? next : best;
      if (!(gain > MIN_GAIN + best.terms().size())) {
        break;
      }
    }
    return best;
  }

  private static List<Term> grid(long n, double step, int round) {
    List<Term> grid = new ArrayList<>();
    double rate = SLOWEST_EXPONENT / (double) n * Math.exp(step * (round * GRID_SHIFT % 1));
    for (; rate < FASTEST_RATE; rate *= Math.exp(step)) {
      for (int side = 0; side < 4; side++) {
        grid.add(new Term(1, rate, side % 2 == 1, side >= 2));
      }
    }
    grid.add(new Term(1, Double.POSITIVE_INFINITY, false, false));
    grid.add(new Term(1, Double.POSITIVE_INFINITY, false, true));
    return grid;
  }

  /**
   * The sum's nodes and the useful ones of the grid. A new node helps only if the old ones make
   * room, so each of those is offered as two columns, its own plus and minus a step's worth of its
   * derivative.
   */
  private static List<Term> widened(
      PositiveSum sum, List<Term> grid, AntiDiagonalSamples samples, double goal) {
    int k = sum.terms().size();
    double[][] jacobian = sum.jacobian(samples);
    double[][] columns = new double[2 * k + grid.size()][];
    double[] steps = new double[k];
    for (int r = 0; r < k; r++) {
      double change =
          Math.min(MAX_REACH, sum.reach(r, jacobian[r])) * VectorArithmetic.norm(jacobian[r]);
      double slope = VectorArithmetic.norm(jacobian[k + r]);
      steps[r] = slope > 0 ? change / slope : 0;
      for (int side = 0; side < 2; side++) {
        columns[2 * r + side] = jacobian[r].clone();
        VectorArithmetic.addScaled(
            columns[2 * r + side], (1 - 2 * side) * steps[r], jacobian[k + r], 0);
      }
    }
    System.arraycopy(samples.columns(grid), 0, columns, 2 * k, grid.size());
    double[] present = new double[2 * k];
    Arrays.setAll(present, j -> sum.terms().get(j / 2).weight() / 2);
    StaircaseQr qr = new StaircaseQr(columns);
    double[] weights =
        NonNegativeLeastSquares.solveFrom(
            present, qr.reducedColumns(), qr.reduce(samples.values), goal / 2);
    List<Term> nodes = new ArrayList<>();
    for (int r = 0; r < k; r++) {
      double total = weights[2 * r] + weights[2 * r + 1];
      if (total > 0) {
        nodes.add(
            sum.terms().get(r).moved(steps[r] * (weights[2 * r] - weights[2 * r + 1]) / total));
      }
    }
    for (int g = 0; g < grid.size(); g++) {
      if (weights[2 * k + g] > 0) {
        nodes.add(grid.get(g));
      }
    }
    return nodes;
  }
}
