package io.polybasis.transforms.internal.grid;

import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.work.Team;
import java.util.function.IntToDoubleFunction;

/**
 * One direction of a sampler, or its transpose. With S for the values and A = C Sᵀ V for the
 * analysis, where C and V are the sampler's weights, Sᵀ is C⁻¹ A V⁻¹ and Aᵀ is V S C.
 */
public record SamplingStage(int size, Nodes.Sampler sampler, boolean toValues, boolean transposed)
    implements Stage {
  @Override
  public void apply(double[] x, double[] y, Team team) {
    if (!transposed && toValues) {
      sampler.toValues(x, y, team);
    } else if (!transposed) {
      sampler.analyse(x, y, team);
    } else if (toValues) {
      scale(x, j -> 1 / sampler.valueWeight(j), y);
      sampler.analyse(y, y, team);
      scale(y, k -> 1 / sampler.coefficientWeight(k), y);
    } else {
      scale(x, sampler::coefficientWeight, y);
      sampler.toValues(y, y, team);
      scale(y, sampler::valueWeight, y);
    }
  }

  private void scale(double[] x, IntToDoubleFunction weight, double[] y) {
    for (int i = 0; i < size; i++) {
      y[i] = x[i] * weight.applyAsDouble(i);
    }
  }

  /** An upper bound: the tables are largest just past a power of two. */
  @Override
  public long bytes() {
    return 16 * 8L * size;
  }

  @Override
  public String toString() {
    return "cosine transform";
  }
}
