package io.polybasis.transforms;

import io.polybasis.transforms.internal.evaluate.NodalPlanner;
import io.polybasis.transforms.internal.family.Density;
import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.Weight;
import io.polybasis.transforms.internal.plan.Conversions;
import io.polybasis.transforms.internal.rule.Rule;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The nodes of a grid or a rule, checked to suit a basis.
 *
 * @param source the grid or the rule, which describes them
 * @param basisOfRule the basis whose weight the rule is for
 */
record NodeSet(Object source, Supplier<double[]> points, Basis basisOfRule, Rule rule) {
  /** The analysis goes through the rule's own basis, in which such an end has next to no weight. */
  private static final int MAX_FOREIGN_END_POWER = 10;

  static NodeSet of(Basis basis, Grid grid) {
    basis.requireOnGrid(grid.size());
    Conversions.requireSize(grid.basis.polynomials, basis.polynomials, grid.size());
    requireQuick(basis, Domain.INTERVAL, grid.size());
    return new NodeSet(grid, grid::points, grid.basis, grid.nodes);
  }

  static NodeSet of(Basis basis, QuadratureRule rule) {
    Domain domain = rule.basis().domain();
    if (!holdsNodes(basis, rule)) {
      throw new IllegalArgumentException(
          "%s lives on %s, but the nodes of %s on %s"
              .formatted(basis, basis.domain(), rule, domain));
    }
    requireQuick(basis, domain, rule.size());
    Optional<Weight> weight = rule.basis().polynomials.family().density().map(Density::classical);
    double endPower =
        Math.max(
            rule.kind.lowerEnd ? weight.orElseThrow().lowerPower().hi() : 0,
            rule.kind.upperEnd ? weight.orElseThrow().upperPower().hi() : 0);
    if (endPower > MAX_FOREIGN_END_POWER
        && !basis.polynomials.family().equals(rule.basis().polynomials.family())) {
      throw new IllegalArgumentException(
          ("%s has a node at an end with a parameter over %s, whose value would lose digits on the way to %s;"
                  + " use the rule's own basis")
              .formatted(rule, MAX_FOREIGN_END_POWER, basis));
    }
    Conversions.requireSize(rule.basis().polynomials, basis.polynomials, rule.size());
    return new NodeSet(rule, rule::points, rule.basis(), rule.rule);
  }

  /** A recurrence or samples tell nothing of a domain, so there the nodes themselves decide. */
  private static boolean holdsNodes(Basis basis, QuadratureRule rule) {
    if (basis.polynomials.family().density().isEmpty()) {
      return true;
    }
    Domain domain = basis.domain();
    if (rule.basis().polynomials.family().density().isPresent()) {
      return domain == rule.basis().domain();
    }
    return Arrays.stream(rule.points()).allMatch(x -> domain.lower <= x && x <= domain.upper);
  }

  private static void requireQuick(Basis basis, Domain domain, int n) {
    boolean isDirect =
        domain != Domain.INTERVAL
            || (basis.polynomials.ends() && basis.polynomials.family().nearParent().isEmpty());
    if (isDirect && n > NodalPlanner.MAX_DIRECT_SIZE) {
      throw new IllegalArgumentException(
          "a transform of %s on these nodes takes O(n^2) time, so n must be at most %s, but is %s"
              .formatted(basis, NodalPlanner.MAX_DIRECT_SIZE, n));
    }
  }
}
