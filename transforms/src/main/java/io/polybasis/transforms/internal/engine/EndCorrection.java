package io.polybasis.transforms.internal.engine;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.PreciseDiagonal;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.work.Team;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Stages that keep a sum, Σ before(j) x(j) = Σ after(i) y(i) over i ≥ row, from which y(row) is
 * then found anew. Where the later after(i) are tiny, that is far more accurate than the stages.
 */
public record EndCorrection(
    int row, PreciseDiagonal before, List<ExtendedStage> stages, PreciseDiagonal after)
    implements ExtendedStage {
  @Override
  public void apply(ExtendedVector vector, Team team) {
    ExtendedVector sums = new ExtendedVector(2);
    before.dot(vector, 0, sums, 0);
    stages.forEach(stage -> stage.apply(vector, team));
    after.dot(vector, row + 1, sums, 1);
    sums.add(0, -sums.values[1], sums.tiers[1]);
    vector.set(row, sums.values[0] / after.high.values[row], sums.tiers[0] - after.high.tiers[row]);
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
