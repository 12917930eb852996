package io.polybasis.transforms.internal.route;

import io.polybasis.transforms.internal.math.GammaSequence;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * A family with fast conversions to the others of its class. It is a recipe for steps, and knows no
 * engine.
 */
public interface RoutedFamily extends Family {
  List<DD> parameters();

  /** The steps to another member of the same class. */
  List<Step> stepsTo(RoutedFamily target, Order order);

  /** ∫ pₖ² w under the family's weight. */
  GammaSequence squaredNorms();

  @Override
  default ScaledFamily orthonormal(GammaSequence scale) {
    return new ScaledFamily(this, scale.signs().over(squaredNorms().sqrt()));
  }
}
