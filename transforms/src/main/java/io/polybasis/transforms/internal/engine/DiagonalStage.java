package io.polybasis.transforms.internal.engine;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.work.Team;
import java.util.List;

/** A diagonal matrix, whose entries may be beyond the range of doubles. */
public record DiagonalStage(ExtendedVector entries) implements Stage {
  /** The diagonal by itself. It takes plain doubles only if its entries have no exponents. */
  public static Pipeline pipeline(ExtendedVector entries, int threads) {
    int orders = Math.max(entries.largestExponent(), -entries.leastExponent()) + 1;
    return new Pipeline(
        entries.size,
        List.of(new DiagonalStage(entries)),
        Pipeline.Shape.FULL,
        orders < ExtendedVector.TIER / 2 ? orders : Pipeline.UNBOUNDED,
        threads);
  }

  @Override
  public void apply(double[] x, double[] y, Team team) {
    double[] factors = entries.values;
    for (int i = 0; i < entries.size; i++) {
      y[i] = factors[i] * x[i];
    }
  }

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
