package io.polybasis.transforms.internal.grid;

import io.polybasis.transforms.internal.work.Team;
import org.apache.commons.numbers.core.DD;

/** Cosine sums at the Gauss–Legendre angles. The analysis is the transpose, after the weights. */
final class GaussSampler implements Nodes.Sampler {
  private final GaussNodes nodes;
  private final CosineSums sums;

  GaussSampler(GaussNodes nodes) {
    this.nodes = nodes;
    int n = nodes.size();
    sums =
        new CosineSums(
            n,
            n,
            j -> {
              DD turns = nodes.turnsFromEnd(j);
              return j < n / 2 ? turns.negate().add(1) : turns;
            });
  }

  @Override
  public void toValues(double[] c, double[] values, Team team) {
    sums.toValues(c, nodes.size(), values, team);
  }

  @Override
  public void analyse(double[] values, double[] c, Team team) {
    for (int j = 0; j < nodes.size(); j++) {
      c[j] = values[j] * nodes.weight(j);
    }
    sums.transposed(c, c, nodes.size(), team);
  }

  @Override
  public double coefficientWeight(int k) {
    return 1;
  }

  @Override
  public double valueWeight(int j) {
    return nodes.weight(j);
  }
}
