package io.polybasis.transforms.internal.measure;

import io.polybasis.transforms.internal.family.Density;
import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.JacobiMatrix;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.rule.Rule;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The Jacobi matrix for a family's weight times any g ≥ 0. The family's Gauss rules stand in for
 * its weight, with more nodes each time, until two results agree (Gautschi, 1982).
 */
final class Discretisation {
  /** It takes O(n²) time, which here is some seconds. */
  static final int MAX_SIZE = 4096;

  /** The first rule has so many more nodes than are needed, to see a narrow g. */
  private static final int SPARE_NODES = 1024;

  private static final int MAX_NODES = 1 << 17;

  /** Bounds nodes × n. */
  private static final int MAX_WORK = 1 << 26;

  /** Of bₖ. It leaves room for g's own rounding. */
  private static final double TOLERANCE = 3e-14;

  /** Where a rule's weight is so many binary orders under 1, g may overflow. */
  private static final int FAR_OUT = 660;

  private Discretisation() {}

  /** Empty if no two rules agree. */
  static Optional<JacobiMatrix> of(Family family, DoubleUnaryOperator g, int n) {
    // A lone polynomial has no b to measure a against.
    int size = Math.max(2, n);
    int most =
        Math.min(
            MAX_WORK / size,
            family.weight().isPresent() ? MAX_NODES : Math.min(family.size(), 2 * MAX_SIZE));
    Optional<JacobiMatrix> last = Optional.empty();
    for (int nodes = Math.min(size + SPARE_NODES, most - 1);
        nodes >= size;
        nodes = Math.min(most, nodes + (nodes + 1) / 2)) {
      Optional<JacobiMatrix> next = onRule(Rule.of(family, nodes, false, false), g, size);
      if (last.isPresent() && next.isPresent() && agree(last.get(), next.get())) {
        return Optional.of(next.get().first(n, family.mass().orElseThrow()));
      }
      if (nodes == most) {
        break;
      }
      last = next;
    }
    return Optional.empty();
  }

  private static Optional<JacobiMatrix> onRule(Rule rule, DoubleUnaryOperator g, int size) {
    ExtendedVector weights = rule.unitWeights();
    double[] factors = new double[rule.size()];
    for (int j = 0; j < factors.length; j++) {
      double x = rule.point(j);
      double value = Density.checked(x, g.applyAsDouble(x), weights.exponent(j) < -FAR_OUT);
      // If such a node did count, the cut there keeps two rules from agreeing.
      factors[j] = Double.isFinite(value) ? value : 0;
    }
    weights.multiply(factors);
    return Lanczos.of(rule::precisePoint, weights, size);
  }

  private static boolean agree(JacobiMatrix coarse, JacobiMatrix fine) {
    boolean agree =
        Math.abs(coarse.mass().times(fine.mass().reciprocal()).scalb(0) - 1) <= TOLERANCE;
    for (int k = 0; agree && k < fine.size(); k++) {
      int near = Math.min(k, fine.size() - 2);
      double allowed = TOLERANCE * fine.coupling(near).hi() + 4 * Math.ulp(fine.level(k).hi());
      agree =
          Math.abs(coarse.level(k).subtract(fine.level(k)).hi()) <= allowed
              && Math.abs(coarse.coupling(near).subtract(fine.coupling(near)).hi()) <= allowed;
    }
    return agree;
  }
}
