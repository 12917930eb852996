package io.polybasis.transforms.internal.rule;

import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.family.Weight;
import io.polybasis.transforms.internal.fft.Cosines;
import io.polybasis.transforms.internal.fft.GriddedCosines;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.util.Optional;
import java.util.function.IntFunction;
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

  /** A new vector of them all. */
  default ExtendedVector unitWeights() {
    ExtendedVector weights = new ExtendedVector(size());
    for (int j = 0; j < weights.size; j++) {
      weights.set(j, unitWeight(j));
    }
    return weights;
  }

  /**
   * What the rule gives for ∫ pₙ₋₁² w, over its true value. A Lobatto rule is not exact for that.
   */
  default double lastSquaredNorm() {
    return 1;
  }

  /** The angle whose cosine is a node of [−1, 1], over π. */
  default DD turns(int j) {
    return Elementary.acosPi(precisePoint(j));
  }

  /** These nodes as a grid, if they lie at even angles. */
  default Optional<ChebyshevGrid> evenAngles() {
    return Optional.empty();
  }

  /** Plans sums of up to so many Chebyshev polynomials at n ≥ 1 nodes of [−1, 1]. */
  default Cosines cosines(int terms) {
    return new GriddedCosines(terms, size(), this::turns);
  }

  /**
   * A multiple of a family's values at each node, if its weight may be discrete and this is its own
   * rule. Next to a point that has weight, the polynomials decay, and the recurrence cannot follow
   * them. The function serves one thread, and reuses its vector.
   */
  default Optional<IntFunction<ExtendedVector>> eigenvectors(Family family) {
    return Optional.empty();
  }

  /** The rule of n nodes and the highest degree, among those that have the chosen ends as nodes. */
  static Rule of(Family family, int n, boolean lowerEnd, boolean upperEnd) {
    if (family.weight().isPresent()) {
      return of(family.weight().get(), n, lowerEnd, upperEnd);
    }
    return n == 0 ? new LegendreRule(0) : new MatrixRule(family, n, lowerEnd, upperEnd);
  }

  /** The same for a classical weight, in O(n) time. */
  static Rule of(Weight weight, int n, boolean lowerEnd, boolean upperEnd) {
    if (lowerEnd == upperEnd
        && weight.equals(ScaledFamily.CHEBYSHEV.family().weight().orElseThrow())) {
      return new ChebyshevGrid(n, lowerEnd);
    }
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
