package io.polybasis.transforms.internal.nodal;

import io.polybasis.transforms.internal.run.Pipeline;

/** Plans the four transforms between n ≥ 1 coefficients and the values at as many nodes. */
public interface NodalPlanner {
  /** From coefficients to values, or the transpose of that. */
  Pipeline synthesis(boolean transposed);

  /** From values to coefficients, or the transpose of that. */
  Pipeline analysis(boolean transposed);
}
