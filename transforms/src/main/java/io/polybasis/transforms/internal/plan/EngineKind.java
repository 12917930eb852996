package io.polybasis.transforms.internal.plan;

/** The engines for a dense step. */
public enum EngineKind {
  DIRECT,
  TOEPLITZ_HANKEL,
  MULTIPOLE
}
