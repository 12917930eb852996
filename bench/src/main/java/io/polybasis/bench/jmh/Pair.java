package io.polybasis.bench.jmh;

import io.polybasis.transforms.Basis;

/** The conversions that are timed. */
public enum Pair {
  TO_LEGENDRE,
  TO_CHEBYSHEV,
  JACOBI,
  WHOLE_GAP;

  Basis from() {
    return switch (this) {
      case TO_LEGENDRE -> Basis.chebyshev();
      case TO_CHEBYSHEV -> Basis.legendre();
      case JACOBI -> Basis.jacobi(0.1, 0.3);
      case WHOLE_GAP -> Basis.jacobi(1.25, 0.3);
    };
  }

  Basis to() {
    return switch (this) {
      case TO_LEGENDRE -> Basis.legendre();
      case TO_CHEBYSHEV -> Basis.chebyshev();
      case JACOBI -> Basis.jacobi(0.6, -0.4);
      case WHOLE_GAP -> Basis.jacobi(0.25, 0.3);
    };
  }
}
