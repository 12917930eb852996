package io.polybasis.transforms.internal.plan;

import io.polybasis.transforms.internal.run.Scratch;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.run.Team;
import java.util.Arrays;
import java.util.List;

/** A step applied one {@link Window} at a time, each by a stage of its own. */
record WindowedStage(int size, List<Window> windows, List<Stage> stages, boolean transposed)
    implements Stage {
  @Override
  public void apply(double[] x, double[] y, Team team) {
    try (Scratch scratch = Scratch.open()) {
      double[] sum = scratch.array(size);
      double[] part = scratch.array(size);
      Arrays.fill(sum, 0, size, 0);
      for (int k = 0; k < windows.size(); k++) {
        Window window = windows.get(k);
        int first = window.firstRow();
        int input = transposed ? first : window.from();
        Arrays.fill(part, 0, input - first, 0);
        System.arraycopy(x, input, part, input - first, window.to() - input);
        stages.get(k).apply(part, part, team);
        for (int i = transposed ? window.from() : first; i < window.to(); i++) {
          sum[i] += Math.scalb(part[i - first], window.exponent());
        }
      }
      System.arraycopy(sum, 0, y, 0, size);
    }
  }

  @Override
  public long bytes() {
    return stages.stream().mapToLong(Stage::bytes).sum();
  }

  @Override
  public String toString() {
    return stages.get(stages.size() - 1) + " in " + stages.size() + " scaled windows";
  }
}
