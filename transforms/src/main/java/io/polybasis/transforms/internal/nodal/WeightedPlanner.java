package io.polybasis.transforms.internal.nodal;

import io.polybasis.transforms.internal.engine.ExtendedDiagonal;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.route.Weight;
import io.polybasis.transforms.internal.run.Pipeline;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;

/** Another planner's transforms, on values that are multiplied by the root of a weight. */
public record WeightedPlanner(NodalPlanner plain, Weight weight, IntFunction<DD> points)
    implements NodalPlanner {
  @Override
  public Pipeline synthesis(boolean transposed) {
    Pipeline values = plain.synthesis(transposed);
    return Pipeline.product(List.of(values, power(0.5, values)), transposed);
  }

  @Override
  public Pipeline analysis(boolean transposed) {
    Pipeline coefficients = plain.analysis(transposed);
    return Pipeline.product(List.of(power(-0.5, coefficients), coefficients), transposed);
  }

  /** The diagonal w^power, to go with another pipeline. */
  private Pipeline power(double power, Pipeline other) {
    ExtendedVector entries = new ExtendedVector(other.size());
    for (int j = 0; j < entries.size; j++) {
      entries.set(j, Elementary.exp(weight.log(points.apply(j)).multiply(power)));
    }
    return Pipeline.ofExtended(entries.size, new ExtendedDiagonal(entries), other.threads());
  }
}
