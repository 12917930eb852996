package io.polybasis.transforms.internal.project;

import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.Weight;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.OutOfRange;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import io.polybasis.transforms.internal.rule.Rule;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * Gauss rules for a Jacobi weight on parts of an interval. A part at an end has the rule for that
 * end's power, and any other has Legendre's.
 */
final class CompositeRule {
  static final int NODES = 32;

  /** The radians that a polynomial may turn across a part. The rule's other degrees are for f. */
  private static final double MAX_TURN = 24;

  /** Across a part, the distance from a singular end may grow by this factor. */
  private static final double MAX_RATIO = 3;

  /** And the logarithm of its power may change by this much. */
  private static final double MAX_LOG_CHANGE = 8;

  private final Weight weight;
  private final Interval interval;
  private final double frequency;
  private final ScaledDoubleDouble inverseRadius;

  /** For the lower end, for no end and for the upper end. */
  private final Rule[] rules = new Rule[3];

  /** Takes the radians that the polynomials turn for each of arccos t, at most. */
  CompositeRule(Weight weight, Interval interval, double frequency) {
    this.weight = weight;
    this.interval = interval;
    this.frequency = frequency;
    inverseRadius =
        ScaledDoubleDouble.of(DD.ofDifference(interval.upper(), interval.lower()))
            .reciprocal()
            .times(DD.of(2));
    Arrays.setAll(
        rules,
        k ->
            Rule.of(
                new Weight(
                    Domain.INTERVAL,
                    k == 0 ? weight.lowerPower() : DD.ZERO,
                    k == 2 ? weight.upperPower() : DD.ZERO,
                    0),
                NODES,
                false,
                false));
  }

  /** A length in x as one in t. */
  private DD scaled(DD length) {
    return length.scalb(inverseRadius.exponent()).multiply(inverseRadius.mantissa());
  }

  /** A span in t, by its distances from the two ends and half its length. */
  private record Part(DD below, DD above, DD radius) {}

  private Part part(Span span) {
    return new Part(
        scaled(span.lower().subtract(interval.lower())),
        scaled(span.upper().negate().add(interval.upper())),
        scaled(span.radius()));
  }

  /** Whether one rule serves for the weight times a polynomial there. */
  boolean suits(Span span) {
    Part part = part(span);
    double below = part.below.hi();
    double above = part.above.hi();
    double length = 2 * part.radius.hi();
    double angle =
        2
            * (Math.atan2(Math.sqrt(below + length), Math.sqrt(above))
                - Math.atan2(Math.sqrt(below), Math.sqrt(above + length)));
    return angle * frequency <= MAX_TURN
        && isSmooth(weight.lowerPower().hi(), below, length)
        && isSmooth(weight.upperPower().hi(), above, length);
  }

  private static boolean isSmooth(double power, double distance, double length) {
    double ratio = 1 + length / distance;
    return power == 0
        || distance == 0
        || (ratio <= MAX_RATIO && Math.abs(power) * Math.log(ratio) <= MAX_LOG_CHANGE);
  }

  /** About the logarithm of the weight's integral over a span that suits. */
  double logMass(Span span) {
    Part part = part(span);
    double radius = part.radius.hi();
    return Math.log(2 * radius)
        + logMean(weight.lowerPower().hi(), part.below.hi(), radius)
        + logMean(weight.upperPower().hi(), part.above.hi(), radius);
  }

  private static double logMean(double power, double distance, double radius) {
    return distance == 0
        ? power * Math.log(2 * radius) - Math.log1p(power)
        : power * Math.log(distance + radius);
  }

  /** Sets the nodes in t from a place on, and each weight times the interpolant's value. */
  void fill(Span span, Interpolant f, DD[] nodes, ExtendedVector terms, int from) {
    Part part = part(span);
    boolean atLower = part.below.isZero();
    boolean atUpper = part.above.isZero();
    Rule rule = rules[atLower ? 0 : atUpper ? 2 : 1];
    // The rule holds that end's power, and its weights sum to 1.
    DD next = (atLower ? weight.lowerPower() : atUpper ? weight.upperPower() : DD.ZERO).add(1);
    DD logMass = Elementary.log(part.radius.scalb(1)).multiply(next).subtract(Elementary.log(next));
    for (int j = 0; j < NODES; j++) {
      DD s = rule.precisePoint(j);
      DD below = s.add(1).multiply(part.radius).add(part.below);
      DD log = logMass;
      if (!atLower && !weight.lowerPower().isZero()) {
        log = log.add(Elementary.log(below).multiply(weight.lowerPower()));
      }
      if (!atUpper && !weight.upperPower().isZero()) {
        DD above = s.negate().add(1).multiply(part.radius).add(part.above);
        log = log.add(Elementary.log(above).multiply(weight.upperPower()));
      }
      nodes[from + j] = below.subtract(1);
      terms.set(from + j, rule.unitWeight(j).times(Elementary.exp(log)));
      double share = terms.values[from + j];
      terms.set(from + j, OutOfRange.finite(f.at(s.hi())), terms.tiers[from + j]);
      terms.set(from + j, share * terms.values[from + j], terms.tiers[from + j]);
    }
  }
}
