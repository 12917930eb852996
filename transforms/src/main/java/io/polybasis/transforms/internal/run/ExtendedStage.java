package io.polybasis.transforms.internal.run;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.work.Team;

/** A planned linear map on vectors of any range. Immutable; {@code toString} describes it. */
public interface ExtendedStage {
  /** Replaces the vector by M times it. Its arrays have room for the result. */
  void apply(ExtendedVector vector, Team team);

  default int outputSize(int inputSize) {
    return inputSize;
  }

  /** About how much memory the stage holds. */
  long bytes();

  /** Whether the stage keeps more digits on such vectors than it does on plain doubles. */
  default boolean isFinerWithExponents() {
    return false;
  }
}
