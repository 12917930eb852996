package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.work.Team;

/** Products with the matrix cos kθⱼ, at fixed angles. Input and output may be the same array. */
public interface Cosines {
  /** valuesⱼ = Σ cₖ cos kθⱼ, over the first terms. */
  void toValues(double[] c, int terms, double[] values, Team team);

  /** cₖ = Σ valuesⱼ cos kθⱼ, for the first terms. */
  void transposed(double[] values, double[] c, int terms, Team team);

  /** An upper bound on the memory held. */
  long bytes();
}
