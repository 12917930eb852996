package io.polybasis.bench.jmh;

import io.polybasis.transforms.Basis;

/** The conversions that are timed. */
public enum Pair {
  TO_LEGENDRE,
  TO_CHEBYSHEV;

  Basis from() {
    return switch (this) {
      case TO_LEGENDRE -> Basis.chebyshev();
      case TO_CHEBYSHEV -> Basis.legendre();
    };
  }

  Basis to() {
    return switch (this) {
      case TO_LEGENDRE -> Basis.legendre();
      case TO_CHEBYSHEV -> Basis.chebyshev();
    };
  }
}
