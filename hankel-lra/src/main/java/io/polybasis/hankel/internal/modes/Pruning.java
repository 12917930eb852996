package io.polybasis.hankel.internal.modes;

import io.polybasis.hankel.internal.compress.PositiveSum;
import io.polybasis.hankel.internal.linalg.StaircaseQr;
import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Drops, one at a time, each term that the others can make up for to within the noise. */
final class Pruning {
  /**
   * A term stays if its loss adds this many variances to the squared misfit. Noise alone does that,
   * for the best of all nodes, in about one fit in a hundred.
   */
  private static final double SIGNIFICANCE = 15;

  /** In a short series, it also stays if its loss would raise the squared misfit by this factor. */
  private static final double MAX_GROWTH = 2.2;

  /** A loss of this many variances needs no further search to be accepted. */
  private static final double NEGLIGIBLE = 1;

  /** The linear model only ranks the terms, so this many are tried in earnest. */
  private static final int TRIALS = 3;

  private static final double WEIGHT_RIDGE = 1e-15;

  private final AntiDiagonalSamples samples;
  private final long rows;
  private final Noise noise;
  private final double goal;

  /**
   * Prepares for samples that are scaled to equal noise.
   *
   * @param goal a misfit that is small enough in any case
   */
  Pruning(AntiDiagonalSamples samples, Noise noise, double goal) {
    this.samples = samples;
    rows = Arrays.stream(samples.scales).filter(scale -> scale > 0).count();
    this.noise = noise;
    this.goal = goal;
  }

  PositiveSum shorten(List<Term> nodes) {
    PositiveSum sum = PositiveSum.fit(nodes, samples, 0).supported(samples);
    for (Optional<PositiveSum> next = shorter(sum); next.isPresent(); next = shorter(sum)) {
      sum = next.get();
    }
    return Descent.from(sum, samples, 0, Descent.FINE);
  }

  private Optional<PositiveSum> shorter(PositiveSum sum) {
    for (int r : byCost(sum)) {
      List<Term> rest = new ArrayList<>(sum.terms());
      double inflation = noise.inflation(samples.column(rest.remove(r)));
      PositiveSum without =
          Descent.from(
              PositiveSum.fit(rest, samples, 0).supported(samples),
              samples,
              misfitAfter(NEGLIGIBLE, sum),
              Descent.ROUGH);
      if (without.misfit() <= misfitAfter(inflation * SIGNIFICANCE, sum)) {
        return Optional.of(without);
      }
    }
    return Optional.empty();
  }

  /** The misfit after a loss of so many variances, by the ratio of likelihoods. */
  private double misfitAfter(double variances, PositiveSum sum) {
    double freedom = (double) Math.max(1, rows - 2L * sum.terms().size());
    double growth = Math.min(MAX_GROWTH, Math.exp(variances / freedom));
    return Math.max(goal, sum.misfit() * Math.sqrt(growth));
  }

  /** The terms whose loss costs least if the others may move, in the linear model. */
  private int[] byCost(PositiveSum sum) {
    int k = sum.terms().size();
    if (k == 0) {
      return new int[0];
    }
    double[][] jacobian = sum.jacobian(samples);
    int length = samples.values.length;
    double[][] damped = new double[2 * k][];
    for (int j = 0; j < 2 * k; j++) {
      double norm = VectorArithmetic.norm(jacobian[j]);
      damped[j] =
          Arrays.copyOf(
              VectorArithmetic.scaled(jacobian[j], norm > 0 ? 1 / norm : 0), length + 2 * k);
      damped[j][length + j] =
          WEIGHT_RIDGE + (j < k ? 0 : PositiveSum.DAMPING * sum.reach(j - k, jacobian[j - k]));
    }
    StaircaseQr qr = new StaircaseQr(damped);
    double[] costs = new double[k];
    for (int r = 0; r < k; r++) {
      double[] weight = qr.sensitivity(r);
      double[] node = qr.sensitivity(k + r);
      // A term that is gone cannot move, so the part of its weight's freedom from that goes too.
      VectorArithmetic.addScaled(
          weight,
          -VectorArithmetic.dot(weight, node, 0) / VectorArithmetic.dot(node, node, 0),
          node,
          0);
      costs[r] =
          sum.terms().get(r).weight()
              * VectorArithmetic.norm(jacobian[r])
              / VectorArithmetic.norm(weight);
    }
    return IntStream.range(0, k)
        .boxed()
        .sorted(Comparator.comparingDouble(r -> costs[r]))
        .limit(TRIALS)
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
