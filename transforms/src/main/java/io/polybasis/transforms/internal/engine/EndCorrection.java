package io.polybasis.transforms.internal.engine;

import io.polybasis.transforms.internal.precision.CompensatedSum;
import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.work.Team;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Stages that keep a sum, Σ before(j) x(j) = Σ after(i) y(i) over i ≥ row, from which y(row) is
 * then found anew. Where the later after(i) are tiny, that is far more accurate than the stages.
 */
public record EndCorrection(
    int row, CompensatedVector before, List<ExtendedStage> stages, CompensatedVector after)
    implements ExtendedStage {
  @Override
  public void apply(ExtendedVector vector, Team team) {
    ExtendedVector sums = new ExtendedVector(2);
    dot(before, vector, 0).moveTo(sums, 0);
    stages.forEach(stage -> stage.apply(vector, team));
    dot(after, vector, row + 1).moveTo(sums, 1);
    sums.add(0, -sums.values[1], sums.tiers[1]);
    vector.set(
        row,
        sums.values[0] / (after.values[row] + after.errors[row]),
        sums.tiers[0] - after.tiers[row]);
  }

  private static CompensatedSum dot(CompensatedVector diagonal, ExtendedVector x, int from) {
    CompensatedSum sum = new CompensatedSum();
    for (int i = from; i < x.size; i++) {
      sum.add(diagonal, x, i);
    }
    return sum;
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
