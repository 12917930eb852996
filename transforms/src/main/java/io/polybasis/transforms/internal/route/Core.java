package io.polybasis.transforms.internal.route;

import io.polybasis.transforms.internal.math.GammaSequence;

/** The upper triangular matrix between a step's two diagonals. */
public sealed interface Core {
  /** T∘H, as the engines define it. */
  record Dense(int stride, GammaSequence toeplitz, GammaSequence hankel) implements Core {}
}
