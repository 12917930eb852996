package io.polybasis.transforms.internal.route;

import io.polybasis.transforms.internal.math.GammaSequence;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * Orthogonal polynomials with fixed parameters, in one standard normalisation with p₀ = 1. A family
 * is a recipe for steps, and knows no engine.
 */
public interface Family {
  List<DD> parameters();

  /** The steps to another member of the same class of family. */
  List<Step> stepsTo(Family target, Order order);

  /** ∫ pₖ² w under the family's weight. */
  GammaSequence squaredNorms();

  /** The recurrence from degree k to k + 1. Its carry is 0 at k = 0. */
  Recurrence recurrence(int k);

  /** The finite end of the interval that is nearer to x. */
  double nearerEnd(double x);

  EndRecurrence recurrenceFrom(double end);
}
