package io.polybasis.transforms.internal.route;

import static io.polybasis.transforms.internal.math.GammaSequence.ONE;

import io.polybasis.transforms.internal.math.GammaSequence;
import java.util.ArrayList;
import java.util.List;

/** Finds the steps from one basis to another, where a basis is scale(k) times a family's pₖ. */
public final class Route {
  /** Each unit of a gap is a step with tables of its own. */
  public static final int MAX_GAP = 256;

  private Route() {}

  /** Whether the families are of one class, and so orthogonal on one interval. */
  public static boolean exists(Family from, Family to) {
    return from.getClass() == to.getClass();
  }

  /** The most that any parameter changes. */
  public static double gap(Family from, Family to) {
    double gap = 0;
    for (int k = 0; k < from.parameters().size(); k++) {
      gap = Math.max(gap, from.parameters().get(k).subtract(to.parameters().get(k)).abs().hi());
    }
    return gap;
  }

  /**
   * The scales merge into the steps' diagonals. Between steps the data keeps the source's scale, so
   * that it varies no more than the input does: an engine judges its errors by its diagonals alone.
   */
  public static List<Step> between(
      Family from, GammaSequence fromScale, Family to, GammaSequence toScale, boolean transposed) {
    List<Step> steps = new ArrayList<>(from.stepsTo(to, transposed));
    if (steps.isEmpty()) {
      return List.of(Step.of(fromScale.over(toScale), new Core.Identity(), ONE));
    }
    for (int k = 0; k < steps.size(); k++) {
      GammaSequence after = k == steps.size() - 1 ? toScale : fromScale;
      steps.set(k, steps.get(k).between(after.reciprocal(), fromScale));
    }
    return steps;
  }
}
