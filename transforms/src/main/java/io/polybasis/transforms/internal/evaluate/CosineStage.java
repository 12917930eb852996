package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.fft.Cosines;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.work.Team;
import java.util.Optional;

/** From Chebyshev coefficients to values, or the transpose of that. */
record CosineStage(Cosines cosines, int terms, int points, boolean transposed) implements Stage {
  @Override
  public void apply(double[] x, double[] y, Team team) {
    if (transposed) {
      cosines.transposed(x, y, terms, team);
    } else {
      cosines.toValues(x, terms, y, team);
    }
  }

  @Override
  public int outputSize(int inputSize) {
    return transposed ? terms : points;
  }

  @Override
  public Optional<Grouped> grouped(int vectors) {
    return vectors < MIN_GROUPED ? Optional.empty() : cosines.grouped(terms, transposed);
  }

  @Override
  public long bytes() {
    return cosines.bytes();
  }

  @Override
  public String toString() {
    return "cosine transform";
  }
}
