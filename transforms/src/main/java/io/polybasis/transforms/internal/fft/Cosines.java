package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.work.Team;
import java.util.Optional;

/** Products with the matrix cos kθⱼ, at fixed angles. Input and output may be the same array. */
public interface Cosines {
  /** valuesⱼ = Σ cₖ cos kθⱼ, over the first terms. */
  void toValues(double[] c, int terms, double[] values, Team team);

  /** cₖ = Σ valuesⱼ cos kθⱼ, for the first terms. */
  void transposed(double[] values, double[] c, int terms, Team team);

  /** A way to do either to many vectors that beats taking them in turn, if there is one. */
  default Optional<Stage.Grouped> grouped(int terms, boolean transposed) {
    return Optional.empty();
  }

  /** An upper bound on the memory held. */
  long bytes();
}
