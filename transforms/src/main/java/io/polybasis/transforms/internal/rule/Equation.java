package io.polybasis.transforms.internal.rule;

import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.Weight;
import org.apache.commons.numbers.core.DD;

/**
 * The differential equation σy″ + τy′ + μ₀y = 0 of the polynomial of degree n for a weight (DLMF
 * 18.8). σ is quadratic at most and τ linear, so each derivative obeys a three-term equation too:
 *
 * <pre>σ y⁽ᵏ⁺²⁾ + (τ + kσ′) y⁽ᵏ⁺¹⁾ + μₖ y⁽ᵏ⁾ = 0.</pre>
 */
final class Equation {
  final Weight weight;
  final int degree;

  /** σ″/2. */
  final double bend;

  /** τ′. */
  final DD drift;

  // The powers of the distances in σw.
  private final DD lower;
  private final DD upper;

  Equation(Weight weight, int degree) {
    this.weight = weight;
    this.degree = degree;
    lower = weight.lowerPower().add(1);
    upper = weight.upperPower().add(1);
    bend = weight.domain() == Domain.INTERVAL ? -1 : 0;
    drift =
        switch (weight.domain()) {
          case INTERVAL -> lower.add(upper).negate();
          case HALF_LINE -> DD.of(-1);
          case LINE -> DD.of(-2 * weight.decay());
        };
  }

  DD sigma(DD x) {
    return switch (weight.domain()) {
      case INTERVAL -> x.add(1).multiply(x.negate().add(1));
      case HALF_LINE -> x;
      case LINE -> DD.ONE;
    };
  }

  DD sigmaSlope(DD x) {
    return weight.domain() == Domain.HALF_LINE ? DD.ONE : x.multiply(2 * bend);
  }

  /** (σw)′/w. */
  DD tau(DD x) {
    return switch (weight.domain()) {
      case INTERVAL -> lower.multiply(x.negate().add(1)).subtract(upper.multiply(x.add(1)));
      case HALF_LINE -> lower.subtract(x);
      case LINE -> x.multiply(drift);
    };
  }

  DD mu(int k) {
    return drift.add(bend * (degree + k - 1.0)).multiply(k - (double) degree);
  }

  /** The mean of the zeros, which is the zero of y⁽ⁿ⁻¹⁾. It is found from its nearer end. */
  DD meanZero() {
    if (weight.isSymmetric()) {
      return DD.ZERO;
    }
    boolean nearUpper = weight.domain() == Domain.INTERVAL && upper.subtract(lower).hi() < 0;
    DD end = DD.of(nearUpper ? 1 : weight.domain().lower);
    DD atEnd = tau(end).add(sigmaSlope(end).multiply(degree - 1.0));
    return end.subtract(atEnd.divide(drift.add(2 * bend * (degree - 1.0))));
  }
}
