package io.polybasis.transforms.internal.engine;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.PreciseDiagonal;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.run.Team;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Stages that keep a sum, Σ before(j) x(j) = Σ after(i) y(i) with after(0) = 1, from which y(0) is
 * then found anew. Where the other after(i) are tiny, that is far more accurate than the stages.
 */
public record EndCorrection(
    PreciseDiagonal before, List<ExtendedStage> stages, PreciseDiagonal after)
    implements ExtendedStage {
  @Override
  public void apply(ExtendedVector vector, Team team) {
    ExtendedVector sums = new ExtendedVector(2);
    before.dot(vector, 0, sums, 0);
    stages.forEach(stage -> stage.apply(vector, team));
    after.dot(vector, 1, sums, 1);
    vector.set(0, sums.values[0], sums.tiers[0]);
    vector.add(0, -sums.values[1], sums.tiers[1]);
  }

  @Override
  public long bytes() {
    return before.bytes() + after.bytes() + stages.stream().mapToLong(ExtendedStage::bytes).sum();
  }

  @Override
  public String toString() {
    return stages.stream().map(Object::toString).collect(Collectors.joining(", then "));
  }
}
