package io.polybasis.transforms.internal.run;

import java.util.Optional;

/** A planned linear map on vectors of one length. Immutable; {@code toString} describes it. */
public interface Stage {
  /** y = Mx. The arrays may be the same, and may be longer than the vector. */
  void apply(double[] x, double[] y, Team team);

  /** About how much memory the stage holds. */
  long bytes();

  /** A way to apply the stage to many vectors that beats taking them in turn, if there is one. */
  default Optional<Grouped> grouped() {
    return Optional.empty();
  }

  /** A stage prepared for one batch, which threads may share. */
  interface Grouped {
    /** y[v] = M x[v] for v < count. */
    void apply(double[][] x, double[][] y, int count);
  }
}
