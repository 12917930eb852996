package io.polybasis.transforms.internal.run;

import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;

/** The sum of two maps. */
public record SumOfStages(int size, Stage first, Stage second) implements Stage {
  @Override
  public void apply(double[] x, double[] y, Team team) {
    try (Scratch scratch = Scratch.open()) {
      double[] part = scratch.array(size);
      first.apply(x, part, team);
      second.apply(x, y, team);
      for (int i = 0; i < size; i++) {
        y[i] += part[i];
      }
    }
  }

  @Override
  public long bytes() {
    return first.bytes() + second.bytes();
  }

  @Override
  public String toString() {
    return first + " + " + second;
  }
}
