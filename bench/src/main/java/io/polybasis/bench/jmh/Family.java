package io.polybasis.bench.jmh;

import io.polybasis.transforms.Basis;

/** The bases whose rules and series are timed. */
public enum Family {
  CHEBYSHEV(Basis.chebyshev()),
  LEGENDRE(Basis.legendre()),
  JACOBI(Basis.jacobi(0.3, -0.6)),
  /** The slowest kind with parameters up to 2: both fall by a fraction, in five dense steps. */
  JACOBI_NEAR_TWO(Basis.jacobi(1.9, 1.3)),
  JACOBI_HUGE(Basis.jacobi(10_000, 5)),
  LAGUERRE(Basis.laguerre(0)),
  HERMITE(Basis.hermite());

  // A basis is immutable, though it bears no annotation that says so.
  @SuppressWarnings("ImmutableEnumChecker")
  final Basis basis;

  Family(Basis basis) {
    this.basis = basis;
  }
}
