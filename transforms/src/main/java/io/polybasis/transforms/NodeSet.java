package io.polybasis.transforms;

import io.polybasis.transforms.internal.grid.FirstKindNodes;
import io.polybasis.transforms.internal.grid.Nodes;
import io.polybasis.transforms.internal.grid.SecondKindNodes;
import io.polybasis.transforms.internal.nodal.GridPlanner;
import io.polybasis.transforms.internal.nodal.JacobiSums;
import io.polybasis.transforms.internal.nodal.NodalPlanner;
import io.polybasis.transforms.internal.nodal.RulePlanner;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.route.Domain;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.route.ScaledFamily;
import io.polybasis.transforms.internal.rule.LegendreRule;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/** What a {@link GridPlan} needs of a grid or a rule. Each checks that it suits a basis. */
sealed interface NodeSet {
  int size();

  double[] points();

  /** On the basis's own domain. */
  DD precisePoint(int j);

  /** For at least one node. */
  NodalPlanner planner(boolean weighted, Settings settings);

  /** Whether the values at the ends can swamp those in the middle. */
  private static boolean swamps(Basis basis) {
    return Arrays.stream(basis.parameters())
        .anyMatch(value -> value > RulePlanner.MAX_FAST_PARAMETER);
  }

  /** A basis on a grid. */
  record OfGrid(Basis basis, Grid grid) implements NodeSet {
    public OfGrid {
      basis.requireOnGrid(grid.size());
      if (grid.nodes.isGaussian()) {
        Basis.legendre().requireRouteTo(basis, grid.size());
      }
    }

    @Override
    public int size() {
      return grid.size();
    }

    @Override
    public double[] points() {
      return grid.points();
    }

    @Override
    public DD precisePoint(int j) {
      return grid.nodes.precisePoint(j);
    }

    @Override
    public NodalPlanner planner(boolean weighted, Settings settings) {
      return new GridPlanner(basis.polynomials, swamps(basis), grid.nodes, settings);
    }

    @Override
    public String toString() {
      return grid.toString();
    }
  }

  /** A basis on a rule's nodes. */
  record OfRule(Basis basis, QuadratureRule rule) implements NodeSet {
    /**
     * The analysis goes through the rule's own basis, in which such an end has next to no weight.
     */
    private static final int MAX_FOREIGN_END_POWER = 10;

    public OfRule {
      Domain domain = rule.weight.domain();
      if (basis.domain() != domain && !basis.equals(Basis.monomial())) {
        throw new IllegalArgumentException(
            "%s lives on %s, but the nodes of %s on %s"
                .formatted(basis, basis.domain(), rule, domain));
      }
      if (domain != Domain.INTERVAL && rule.size() > RulePlanner.MAX_UNBOUNDED_SIZE) {
        throw new IllegalArgumentException(
            "a transform on Laguerre or Hermite nodes takes O(n^2) time, so n must be at most %s, but is %s"
                .formatted(RulePlanner.MAX_UNBOUNDED_SIZE, rule.size()));
      }
      double endPower =
          Math.max(
              rule.kind.lowerEnd ? rule.weight.lowerPower().hi() : 0,
              rule.kind.upperEnd ? rule.weight.upperPower().hi() : 0);
      if (endPower > MAX_FOREIGN_END_POWER
          && !basis.polynomials.family().equals(rule.basis().polynomials.family())) {
        throw new IllegalArgumentException(
            ("%s has a node at an end with a parameter over %s, whose value would lose digits on the way to %s;"
                    + " use the rule's own basis")
                .formatted(rule, MAX_FOREIGN_END_POWER, basis));
      }
      rule.basis().requireRouteTo(basis, rule.size());
    }

    @Override
    public int size() {
      return rule.size();
    }

    @Override
    public double[] points() {
      return rule.points();
    }

    @Override
    public DD precisePoint(int j) {
      return rule.rule.precisePoint(j);
    }

    @Override
    public NodalPlanner planner(boolean weighted, Settings settings) {
      boolean small =
          basis.polynomials.family() instanceof Jacobi jacobi && JacobiSums.sweeps(jacobi) == 0;
      Optional<Nodes> grid = small ? sameGrid() : Optional.empty();
      if (grid.isPresent()) {
        return new GridPlanner(basis.polynomials, false, grid.get(), settings);
      }
      ScaledFamily own =
          basis.equals(rule.basis().orthonormal())
              ? basis.polynomials
              : rule.basis().orthonormal().polynomials;
      return new RulePlanner(basis.polynomials, own, rule.rule, weighted, settings);
    }

    /** Three rules have the nodes of a grid, whose transforms are faster. */
    private Optional<Nodes> sameGrid() {
      if (rule.rule instanceof LegendreRule legendre) {
        return Optional.of(legendre.nodes);
      }
      if (!rule.basis().polynomials.family().equals(ScaledFamily.CHEBYSHEV.family())) {
        return Optional.empty();
      }
      return switch (rule.kind) {
        case GAUSS -> Optional.of(new FirstKindNodes(size()));
        case LOBATTO -> Optional.of(new SecondKindNodes(size()));
        case RADAU_LEFT, RADAU_RIGHT -> Optional.empty();
      };
    }

    @Override
    public String toString() {
      return rule.toString();
    }
  }
}
