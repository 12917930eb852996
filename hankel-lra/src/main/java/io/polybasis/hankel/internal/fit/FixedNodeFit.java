package io.polybasis.hankel.internal.fit;

import io.polybasis.hankel.internal.linalg.RidgeRegression;
import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.model.TermsAndCorners;
import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;
import io.polybasis.hankel.internal.sample.SamplingPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The paper's Algorithm 1: a ridge regression for weights on the fixed nodes, and the corners from
 * their averages. The result is in the samples' unit.
 *
 * <p>The nodes x and −x enter the even anti-diagonals through the sum of their weights and the odd
 * ones through the difference, so the regression falls into two of half the size.
 *
 * @param terms the fixed nodes with their weights, of either sign
 * @param misfit the norm of the regression's residual
 */
public record FixedNodeFit(List<Term> terms, double misfit) {
  /** The ridge parameter's floor, where rounding takes over. */
  private static final double MIN_RIDGE = 1e-15;

  /**
   * The ridge as a share of the noise. More biases the fit; less lets noise inflate the weights.
   */
  private static final double RIDGE_SHARE = 0.05;

  /**
   * A fit on few nodes, all in [0, 1]. It matches the moments of a smooth measure, such as the
   * Hilbert matrix, for a small part of the work. Its misfit tells whether the input is such.
   */
  public static FixedNodeFit smooth(AntiDiagonalSamples samples, double tolerance) {
    List<Term> nodes =
        Arrays.stream(TrapezoidRates.of(samples.size, tolerance))
            .mapToObj(rate -> new Term(1, rate, false, false))
            .toList();
    double[][] columns = samples.columns(nodes);
    double ridge = Math.max(MIN_RIDGE, RIDGE_SHARE * tolerance);
    double[] weights = RidgeRegression.solve(columns, samples.values, ridge);
    return new FixedNodeFit(
        IntStream.range(0, weights.length)
            .mapToObj(k -> nodes.get(k).withWeight(weights[k]))
            .toList(),
        VectorArithmetic.norm(VectorArithmetic.residual(columns, weights, samples.values)));
  }

  public static FixedNodeFit of(AntiDiagonalSamples samples, double accuracy) {
    double[] rates = FixedNodes.forRegression(samples.size, accuracy).rates();
    double noise = Math.max(accuracy, samples.standardError / samples.norm());
    FixedNodeFit fit = solve(samples, rates, noise);
    // Noise that is itself Hankel shows only in the residual.
    double found = fit.misfit / samples.norm();
    return found > 10 * noise ? solve(samples, rates, found) : fit;
  }

  private static FixedNodeFit solve(AntiDiagonalSamples samples, double[] rates, double noise) {
    List<Term> nodes = new ArrayList<>();
    for (double rate : rates) {
      nodes.add(new Term(1, rate, false, false));
      nodes.add(new Term(1, rate, false, true));
    }
    double[][] columns = samples.columns(nodes);
    double[][] solutions = new double[2][];
    double misfit = 0;
    for (int parity = 0; parity < 2; parity++) {
      int[] rows = rowsOf(samples, parity);
      double[][] part =
          Arrays.stream(columns).map(column -> select(column, rows)).toArray(double[][]::new);
      double[] values = select(samples.values, rows);
      solutions[parity] =
          RidgeRegression.solve(part, values, Math.max(MIN_RIDGE, RIDGE_SHARE * noise));
      misfit =
          Math.hypot(
              misfit,
              VectorArithmetic.norm(VectorArithmetic.residual(part, solutions[parity], values)));
    }
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < nodes.size(); k++) {
      Term node = nodes.get(k);
      terms.add(node.withWeight((solutions[0][k] + solutions[1][k]) / 2));
      terms.add(
          new Term((solutions[0][k] - solutions[1][k]) / 2, node.rate(), true, node.reversed()));
    }
    return new FixedNodeFit(terms, misfit);
  }

  private static int[] rowsOf(AntiDiagonalSamples samples, int parity) {
    return IntStream.range(0, samples.values.length)
        .filter(k -> samples.averages.get(k).sum() % 2 == parity)
        .toArray();
  }

  private static double[] select(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(k -> values[k]).toArray();
  }

  /** The terms, and corners that make up their difference from the averages there. */
  public TermsAndCorners withCorners(AntiDiagonalSamples samples) {
    long n = samples.size;
    TermsAndCorners smooth = new TermsAndCorners(n, terms);
    double[] leading = new double[(int) Math.min(SamplingPlan.CORNER_LENGTH, n)];
    double[] trailing = new double[(int) Math.min(SamplingPlan.CORNER_LENGTH, n - 1)];
    for (int k = 0; k < samples.values.length; k++) {
      long sum = samples.averages.get(k).sum();
      double[] corner = sum < n ? leading : trailing;
      long distance = Math.min(sum, 2 * n - 2 - sum);
      if (distance < corner.length) {
        corner[(int) distance] = samples.values[k] / samples.scales[k] - smooth.antiDiagonal(sum);
      }
    }
    return new TermsAndCorners(n, smooth.terms, leading, trailing);
  }
}
