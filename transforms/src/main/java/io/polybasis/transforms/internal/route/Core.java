package io.polybasis.transforms.internal.route;

import static io.polybasis.transforms.internal.math.GammaSequence.ratio;

import io.polybasis.transforms.internal.math.Band;
import io.polybasis.transforms.internal.math.GammaSequence;
import org.apache.commons.numbers.core.DD;

/** The upper triangular matrix between a step's two diagonals. */
public sealed interface Core {
  /** 2 if even and odd indices stay apart, and otherwise 1. */
  int stride();

  /** The core of a whole step, or of a rescaling. */
  record Banded(Band band, int stride) implements Core {}

  /** T∘H, as the engines define it. */
  record Dense(int stride, GammaSequence toeplitz, GammaSequence hankel) implements Core {}

  /**
   * T∘H with t(q) = (gap)_q / q!, for a gap in (−1, 1]. At 1, every recipe's t and h are all ones.
   */
  static Core binomial(int stride, DD gap, GammaSequence hankel) {
    return gap.isOne()
        ? new Banded(Band.SUM, stride)
        : new Dense(stride, ratio(gap, DD.ONE).starting(DD.ONE, gap), hankel);
  }
}
