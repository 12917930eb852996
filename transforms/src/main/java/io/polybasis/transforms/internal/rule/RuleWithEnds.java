package io.polybasis.transforms.internal.rule;

import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.Weight;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import org.apache.commons.numbers.core.DD;

/**
 * A Radau or Lobatto rule. Its inner nodes are the Gauss nodes for the weight times the distance
 * from each chosen end, and the ends' weights have closed forms (Gautschi, 2000).
 */
final class RuleWithEnds implements Rule {
  private final Weight weight;
  private final Rule inner;

  /** Null at an end that is no node. */
  private final ScaledDoubleDouble atLower;

  private final ScaledDoubleDouble atUpper;

  /** The mean under the weight of the product of those distances. */
  private final DD meanDistance;

  RuleWithEnds(Weight weight, int size, boolean lowerEnd, boolean upperEnd) {
    this.weight = weight;
    int lower = lowerEnd ? 1 : 0;
    int upper = upperEnd ? 1 : 0;
    inner = Rule.of(weight.raised(lower, upper), size - lower - upper, false, false);
    atLower = lowerEnd ? lowerWeight(weight, size, upperEnd) : null;
    atUpper = upperEnd ? lowerWeight(weight.mirrored(), size, lowerEnd) : null;
    meanDistance =
        (lowerEnd ? meanFromLower(weight) : DD.ONE)
            .multiply(upperEnd ? meanFromLower(weight.raised(lower, 0).mirrored()) : DD.ONE);
  }

  private static DD meanFromLower(Weight weight) {
    DD next = weight.lowerPower().add(1);
    return weight.domain() == Domain.INTERVAL
        ? next.scalb(1).divide(next.add(weight.upperPower().add(1)))
        : next;
  }

  /** A Lobatto rule is a Radau rule of one node less, for the weight times 1 − x. */
  private static ScaledDoubleDouble lowerWeight(Weight weight, int size, boolean withUpperEnd) {
    if (withUpperEnd) {
      return lowerWeight(weight.raised(0, 1), size - 1, false)
          .times(meanFromLower(weight.mirrored()).scalb(-1));
    }
    ScaledDoubleDouble product = ScaledDoubleDouble.ONE;
    DD next = weight.lowerPower().add(1);
    for (int k = 1; k < size; k++) {
      DD above = DD.of(k);
      DD below = next.add(k);
      if (weight.domain() == Domain.INTERVAL) {
        DD far = weight.upperPower().add(k);
        above = far.multiply(k);
        below = below.multiply(far.add(next));
      }
      product = product.times(above.divide(below));
    }
    return product;
  }

  private int firstInner() {
    return atLower == null ? 0 : 1;
  }

  @Override
  public int size() {
    return firstInner() + inner.size() + (atUpper == null ? 0 : 1);
  }

  @Override
  public DD precisePoint(int j) {
    int index = j - firstInner();
    if (index < 0 || index == inner.size()) {
      return DD.of(index < 0 ? weight.domain().lower : weight.domain().upper);
    }
    return inner.precisePoint(index);
  }

  @Override
  public ScaledDoubleDouble unitWeight(int j) {
    int index = j - firstInner();
    if (index < 0 || index == inner.size()) {
      return index < 0 ? atLower : atUpper;
    }
    DD x = inner.precisePoint(index);
    DD fromLower = atLower == null ? DD.ONE : x.subtract(weight.domain().lower);
    DD fromUpper = atUpper == null ? DD.ONE : x.negate().add(1);
    return inner.unitWeight(index).times(meanDistance.divide(fromLower.multiply(fromUpper)));
  }

  @Override
  public double lastSquaredNorm() {
    int last = size() - 1;
    return atLower == null || atUpper == null
        ? 1
        : weight.lowerPower().add(weight.upperPower()).add(2.0 * last + 1).divide(last).hi();
  }
}
