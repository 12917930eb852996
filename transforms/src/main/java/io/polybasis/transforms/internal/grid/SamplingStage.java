package io.polybasis.transforms.internal.grid;

import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.run.Team;

/** One direction of a sampler. */
public record SamplingStage(int size, Nodes.Sampler sampler, boolean toValues) implements Stage {
  @Override
  public void apply(double[] x, double[] y, Team team) {
    if (toValues) {
      sampler.toValues(x, y, team);
    } else {
      sampler.analyse(x, y, team);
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
