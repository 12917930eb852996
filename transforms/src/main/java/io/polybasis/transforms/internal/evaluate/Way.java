package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.plan.EngineKind;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.route.Route;

/** The ways to sum a series at many points, and the one place that chooses among them. */
enum Way {
  /** At each point in O(n) time, for any family. */
  RECURRENCE,

  /** A conversion and a cosine transform, on plain doubles. All points get the same error. */
  CHEBYSHEV,

  /** A banded conversion to the family's {@link Family#nearParent}, and the sums in that. */
  PARENT,

  /** {@link JacobiSums}, which keep the digits of each point whatever the parameters. */
  JACOBI;

  /**
   * Steps of the recurrence that take as long as the fast ways do: for each term and each point,
   * and for each term in each sweep of {@link Rotations}.
   */
  private record Cost(double each, double sweep) {
    boolean pays(int terms, int points, int sweeps) {
      return (double) terms * points > (each + sweep * sweeps) * terms + each * points;
    }
  }

  private static final Cost PLANNED = new Cost(128, 32);
  private static final Cost WITH_PLANNING = new Cost(1000, 100);

  /** For points of [−1, 1] that are used once. */
  static Way once(Family family, int terms, int points) {
    return WITH_PLANNING.pays(terms, points, 0)
            && family.endGrowth().isBounded()
            && WITH_PLANNING.pays(terms, points, JacobiSums.sweeps(family))
        ? JACOBI
        : RECURRENCE;
  }

  /** For a plan. An engine that is named runs even where it is slower, or loses digits. */
  static Way planned(Family family, int terms, int points, Accuracy accuracy, Settings settings) {
    if (family.nearParent().isPresent() && !settings.names(EngineKind.DIRECT)) {
      return PARENT;
    }
    if (!family.endGrowth().isBounded() || settings.names(EngineKind.DIRECT)) {
      return RECURRENCE;
    }
    Rotations rotations = new Rotations(family);
    if (rotations.sweeps() == 0 && !rotations.hasLowEnd(-1) && !rotations.hasLowEnd(1)) {
      return CHEBYSHEV;
    }
    if (settings.named().isEmpty()) {
      return PLANNED.pays(terms, points, rotations.sweeps()) ? JACOBI : RECURRENCE;
    }
    // With more sweeps than terms, their rounding would outweigh all else.
    if (terms <= rotations.sweeps()) {
      return RECURRENCE;
    }
    return accuracy == Accuracy.POINTWISE && Route.exists(family, ScaledFamily.CHEBYSHEV.family())
        ? CHEBYSHEV
        : JACOBI;
  }
}
