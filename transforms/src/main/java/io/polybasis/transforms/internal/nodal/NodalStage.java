package io.polybasis.transforms.internal.nodal;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.nodal.JacobiSums.Accuracy;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * From n coefficients to values at n nodes, or the transpose: fast where it can, else by
 * recurrence.
 */
record NodalStage(
    Optional<JacobiSums> fast, RecurrenceSums slow, Accuracy accuracy, boolean transposed)
    implements ExtendedStage {
  @Override
  public void apply(ExtendedVector vector, Team team) {
    try (Scratch scratch = Scratch.open()) {
      ExtendedVector result = scratch.extended(vector.size);
      IntPredicate left = j -> true;
      if (fast.isEmpty()) {
        result.clear(0, result.size);
      } else {
        left =
            transposed
                ? fast.get().spread(vector, result, accuracy, team)
                : fast.get().sum(vector, result, accuracy, team);
      }
      if (transposed) {
        slow.spread(vector, left, result);
      } else {
        slow.sum(vector, left, result, team);
      }
      vector.copy(result);
    }
  }

  @Override
  public long bytes() {
    return slow.bytes() + fast.map(JacobiSums::bytes).orElse(0L);
  }

  @Override
  public String toString() {
    return fast.isPresent()
        ? "conversion and non-uniform FFT"
        : "DIRECT, by the recurrence at each point";
  }
}
