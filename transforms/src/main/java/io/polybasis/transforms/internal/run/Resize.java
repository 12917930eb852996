package io.polybasis.transforms.internal.run;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;

/** Drops a vector's last entries, or adds zeros. */
public record Resize(int from, int to) implements Stage {
  @Override
  public void apply(double[] x, double[] y, Team team) {
    System.arraycopy(x, 0, y, 0, Math.min(from, to));
    Scratch.clear(y, from, to - from);
  }

  @Override
  public void apply(ExtendedVector vector, Team team) {
    vector.clear(Math.min(from, to), to);
  }

  @Override
  public int outputSize(int inputSize) {
    return to;
  }

  @Override
  public long bytes() {
    return 0;
  }

  @Override
  public String toString() {
    return to + " terms";
  }
}
