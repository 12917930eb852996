package io.polybasis.transforms.internal.rule;

import io.polybasis.transforms.internal.family.Weight;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import org.apache.commons.numbers.core.DD;

/**
 * The Gauss rules of the Chebyshev kinds, where α and β are ±½. With ν = n + (α + β + 1)/2, the
 * k-th node from x = 1 has the angle (k + α/2 + ¾)π/ν, and the weight (π/ν) w(x) √(1 − x²).
 */
record ChebyshevRule(int size, double alpha, double beta) implements Rule {
  static boolean suits(Weight weight) {
    return weight.lowerPower().abs().subtract(0.5).isZero()
        && weight.upperPower().abs().subtract(0.5).isZero();
  }

  private double nu() {
    return size + (alpha + beta + 1) / 2;
  }

  @Override
  public DD precisePoint(int j) {
    double fromLower = j + beta / 2 + 0.75;
    DD magnitude = Elementary.cosPi(DD.fromQuotient(Math.min(fromLower, nu() - fromLower), nu()));
    return 2 * fromLower < nu() ? magnitude.negate() : magnitude;
  }

  /** ∫ w is π/2 for the second kind, and otherwise π. */
  @Override
  public ScaledDoubleDouble unitWeight(int j) {
    DD weight = DD.fromQuotient(alpha + beta == 1 ? 2 : 1, nu());
    if (alpha > 0 || beta > 0) {
      DD x = precisePoint(j);
      DD factor = alpha == beta ? x.square().negate() : alpha > 0 ? x.negate() : x;
      weight = weight.multiply(factor.add(1));
    }
    return ScaledDoubleDouble.of(weight);
  }
}
