package io.polybasis.transforms.internal.rule;

import io.polybasis.transforms.internal.grid.GaussNodes;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.math.ScaledDoubleDouble;
import org.apache.commons.numbers.core.DD;

/** Gauss–Legendre from its asymptotic series, which is many times faster than a sweep. */
public final class LegendreRule implements Rule {
  public final GaussNodes nodes;

  LegendreRule(int size) {
    nodes = new GaussNodes(size);
  }

  @Override
  public int size() {
    return nodes.size();
  }

  @Override
  public double point(int j) {
    return nodes.point(j);
  }

  @Override
  public DD precisePoint(int j) {
    DD magnitude = Elementary.cosPi(nodes.turnsFromEnd(j));
    return j < size() / 2 ? magnitude.negate() : magnitude;
  }

  @Override
  public ScaledDoubleDouble unitWeight(int j) {
    return ScaledDoubleDouble.of(DD.of(nodes.weight(j) / 2));
  }
}
