package io.polybasis.transforms.internal.harmonics;

import io.polybasis.transforms.internal.work.Team;

/** A linear map from coefficients to values on a grid, for a scalar or a vector field. */
interface Synthesis {
  /** The arrays of values for these arrays of coefficients. */
  double[][] toValues(double[][] coefficients, Team team);

  /** The adjoint under the grid's quadrature, which is the inverse wherever that is exact. */
  double[][] integrate(double[][] values, Team team);
}
