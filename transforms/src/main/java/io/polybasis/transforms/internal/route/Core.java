package io.polybasis.transforms.internal.route;

import static io.polybasis.transforms.internal.math.GammaSequence.ratio;

import io.polybasis.transforms.internal.math.GammaSequence;
import org.apache.commons.numbers.core.DD;

/** The upper triangular matrix between a step's two diagonals. */
public sealed interface Core {
  /** 2 if even and odd indices stay apart, and otherwise 1. */
  int stride();

  /** The identity. */
  record Identity() implements Core {
    @Override
    public int stride() {
      return 1;
    }
  }

  /** y(i) = x(i) − x(i + stride). */
  record Difference(int stride) implements Core {}

  /** y(i) = x(i) + y(i + stride), which undoes a difference. */
  record Sum(int stride) implements Core {}

  /** T∘H, as the engines define it. */
  record Dense(int stride, GammaSequence toeplitz, GammaSequence hankel) implements Core {}

  /**
   * T∘H with t(q) = (gap)_q / q!, for a gap in (−1, 1]. At 1, every recipe's t and h are all ones.
   */
  static Core binomial(int stride, DD gap, GammaSequence hankel) {
    return gap.isOne()
        ? new Sum(stride)
        : new Dense(stride, ratio(gap, DD.ONE).starting(DD.ONE, gap), hankel);
  }
}
