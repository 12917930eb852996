package io.polybasis.transforms.internal.engine;

import io.polybasis.transforms.internal.math.UpperBand;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.work.Team;

/** The product with an {@link UpperBand} or its inverse, or the transpose of either. */
public record BandStage(UpperBand band, int size, boolean inverse, boolean transposed)
    implements Stage {
  @Override
  public void apply(double[] x, double[] y, Team team) {
    if (x != y) {
      System.arraycopy(x, 0, y, 0, size);
    }
    if (inverse && transposed) {
      band.solveTransposed(y, size);
    } else if (inverse) {
      band.solve(y, size);
    } else if (transposed) {
      band.multiplyTransposed(y, size);
    } else {
      band.multiply(y, size);
    }
  }

  /** The band belongs to a basis. */
  @Override
  public long bytes() {
    return 0;
  }

  @Override
  public String toString() {
    return (inverse ? "solve with " : "product with ") + band.width() + " diagonals";
  }
}
