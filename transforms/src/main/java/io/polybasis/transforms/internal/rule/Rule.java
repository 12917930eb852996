package io.polybasis.transforms.internal.rule;

import io.polybasis.transforms.internal.math.ScaledDoubleDouble;
import io.polybasis.transforms.internal.route.Domain;
import io.polybasis.transforms.internal.route.Weight;
import org.apache.commons.numbers.core.DD;

/** Ascending nodes, with weights that sum to 1. Immutable. */
public interface Rule {
  int size();

  /** A node with the digits that its distance from an end, or a high power of it, needs. */
  DD precisePoint(int j);

  default double point(int j) {
    return precisePoint(j).hi() + 0.0;
  }

  ScaledDoubleDouble unitWeight(int j);

  /** The rule of n nodes and the highest degree, among those that have the chosen ends as nodes. */
  static Rule of(Weight weight, int n, boolean lowerEnd, boolean upperEnd) {
    if (n > 0 && (lowerEnd || upperEnd)) {
      return new RuleWithEnds(weight, n, lowerEnd, upperEnd);
    }
    if (weight.domain() == Domain.INTERVAL) {
      if (weight.lowerPower().isZero() && weight.upperPower().isZero()) {
        return new LegendreRule(n);
      }
      if (ChebyshevRule.suits(weight)) {
        return new ChebyshevRule(n, weight.upperPower().hi(), weight.lowerPower().hi());
      }
    }
    return new GaussRule(weight, n);
  }
}
