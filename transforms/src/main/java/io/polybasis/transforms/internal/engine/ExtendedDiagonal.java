package io.polybasis.transforms.internal.engine;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.work.Team;

/** A diagonal matrix whose entries may be beyond the range of doubles. */
public record ExtendedDiagonal(ExtendedVector entries) implements ExtendedStage {
  @Override
  public void apply(ExtendedVector vector, Team team) {
    vector.multiply(entries);
  }

  @Override
  public long bytes() {
    return entries.bytes();
  }

  @Override
  public String toString() {
    return "diagonal";
  }
}
