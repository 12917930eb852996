package io.polybasis.transforms.internal.engine;

import io.polybasis.transforms.internal.kernel.UpperBand;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;

/** The product with an {@link UpperBand} or its inverse, or the transpose of either. */
public record BandStage(UpperBand band, int size, boolean inverse, boolean transposed)
    implements Stage {
  @Override
  public void apply(double[] x, double[] y, Team team) {
    try (Scratch scratch = Scratch.open()) {
      double[] padded = scratch.array(band.room(size));
      System.arraycopy(x, 0, padded, 0, size);
      Scratch.clear(padded, size, band.room(size) - size);
      double[] result = inverse ? padded : scratch.array(band.room(size));
      if (inverse && transposed) {
        band.solveTransposed(padded, size);
      } else if (inverse) {
        band.solve(padded, size);
      } else if (transposed) {
        band.multiplyTransposed(padded, result, size);
      } else {
        band.multiply(padded, result, size);
      }
      System.arraycopy(result, 0, y, 0, size);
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
