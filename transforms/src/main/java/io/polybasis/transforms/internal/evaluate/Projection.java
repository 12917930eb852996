package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.family.Weight;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import io.polybasis.transforms.internal.rule.Rule;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/**
 * The orthogonal polynomials against which an analysis integrates. They are the basis's own
 * wherever the rule is exact for their products. Otherwise they are all n of the rule's, which give
 * the interpolant.
 */
final class Projection {
  final ScaledFamily polynomials;
  final int count;

  private final Rule rule;
  private final Family familyOfRule;

  /** The polynomials' weight over the rule's is (x − lower)^lowerPower (upper − x)^upperPower. */
  private final int lowerPower;

  private final int upperPower;

  Projection(ScaledFamily basis, int terms, ScaledFamily basisOfRule, Rule rule) {
    this.rule = rule;
    familyOfRule = basisOfRule.family();
    Optional<Weight> ofRule = familyOfRule.weight();
    Optional<Weight> weight =
        basis
            .family()
            .weight()
            .filter(
                own ->
                    terms < rule.size() && ofRule.isPresent() && isExact(own, terms, ofRule.get()));
    lowerPower =
        weight
            .map(own -> (int) own.lowerPower().subtract(ofRule.get().lowerPower()).hi())
            .orElse(0);
    upperPower =
        weight
            .map(own -> (int) own.upperPower().subtract(ofRule.get().upperPower()).hi())
            .orElse(0);
    ScaledFamily nearest =
        weight.isPresent() || basis.family().equals(familyOfRule) ? basis : basisOfRule;
    polynomials = nearest.family().squaredNorms().isPresent() ? nearest : nearest.orthonormal();
    count = weight.isPresent() ? terms : rule.size();
  }

  private boolean isExact(Weight weight, int terms, Weight ofRule) {
    DD lower = weight.lowerPower().subtract(ofRule.lowerPower());
    DD upper = weight.upperPower().subtract(ofRule.upperPower());
    int ends =
        (isAt(0, ofRule.domain().lower) ? 1 : 0)
            + (isAt(rule.size() - 1, ofRule.domain().upper) ? 1 : 0);
    return weight.decay() == ofRule.decay()
        && isCount(lower)
        && isCount(upper)
        && 2.0 * (terms - 1) + lower.hi() + upper.hi() <= 2.0 * rule.size() - 1 - ends;
  }

  private boolean isAt(int node, double x) {
    DD point = rule.precisePoint(node);
    return point.hi() == x && point.lo() == 0;
  }

  private static boolean isCount(DD power) {
    return power.lo() == 0 && power.hi() >= 0 && power.hi() == Math.rint(power.hi());
  }

  /**
   * A new vector of the weights that integrate against the polynomials' weight, scaled to mass 1.
   */
  ExtendedVector nodeWeights(Lazy<Points> points) {
    ExtendedVector weights = rule.unitWeights();
    if (lowerPower + upperPower == 0) {
      return weights;
    }
    Domain domain = familyOfRule.domain();
    ScaledDoubleDouble masses =
        familyOfRule
            .mass()
            .orElseThrow()
            .times(polynomials.family().mass().orElseThrow().reciprocal());
    ExtendedVector ratios = ExtendedVector.zeros(weights.size);
    for (int j = 0; j < ratios.size; j++) {
      DD x = points.get().get(j);
      DD below = lowerPower == 0 ? DD.ONE : x.subtract(domain.lower);
      DD above = upperPower == 0 ? DD.ONE : x.negate().add(domain.upper);
      if (!below.isZero() && !above.isZero()) {
        DD log =
            Elementary.log(below)
                .multiply(lowerPower)
                .add(Elementary.log(above).multiply(upperPower));
        ratios.set(j, Elementary.exp(log).times(masses));
      }
    }
    return weights.times(ratios);
  }

  /** One over what those weights give for the squares of the first polynomials. */
  ExtendedVector inverseSquaredNorms(int length) {
    GammaSequence scale = polynomials.scale();
    ExtendedVector inverses =
        scale
            .times(scale)
            .times(polynomials.family().squaredNorms().orElseThrow())
            .reciprocal()
            .extended(length);
    if (length == rule.size()) {
      inverses.set(
          length - 1,
          inverses.values[length - 1] / rule.lastSquaredNorm(),
          inverses.tiers[length - 1]);
    }
    return inverses;
  }
}
