package io.polybasis.transforms.internal.run;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.work.Team;

/**
 * A planned linear map on vectors of one length and any range. Immutable; {@code toString}
 * describes it.
 */
public interface ExtendedStage {
  /** Replaces the vector by M times it. */
  void apply(ExtendedVector vector, Team team);

  /** About how much memory the stage holds. */
  long bytes();
}
