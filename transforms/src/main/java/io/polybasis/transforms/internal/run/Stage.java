package io.polybasis.transforms.internal.run;

/** A planned linear map on vectors of one length. Immutable; {@code toString} describes it. */
public interface Stage {
  /** y = Mx. The arrays may be the same, and may be longer than the vector. */
  void apply(double[] x, double[] y, Team team);

  /** About how much memory the stage holds. */
  long bytes();
}
