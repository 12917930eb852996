package io.polybasis.transforms.internal.kernel;

import java.util.Arrays;

/**
 * Many matrices Σₘ cₘ(b)·Aₘ of one panel that share the Aₘ. They are applied by Horner's rule, so
 * that the sums never leave their registers.
 */
public final class Mixtures {
  final SmallMatrix[] terms;

  /** For each mixture in turn c₀, c₁/c₀, c₂/c₁ and so on. */
  final double[] ratios;

  private final int[] reaching = new int[SmallMatrix.PANEL / SmallMatrix.GROUP];

  /** Takes the weights of each mixture in turn, and keeps that array. A zero must end them. */
  public Mixtures(SmallMatrix[] terms, double[] weights) {
    this.terms = terms;
    for (int m = 0; m < terms.length; m++) {
      for (int group = 0; group < reaching.length; group++) {
        if (terms[m].endColumn(group * SmallMatrix.GROUP, SmallMatrix.GROUP) > 0) {
          Arrays.fill(reaching, 0, group + 1, m + 1);
        }
      }
    }
    ratios = weights;
    for (int at = 0; at < ratios.length; at += terms.length) {
      for (int m = at + terms.length - 1; m > at; m--) {
        ratios[m] = ratios[m - 1] == 0 ? 0 : ratios[m] / ratios[m - 1];
      }
    }
  }

  /** Where the ratios of a mixture start. */
  int start(int mixture) {
    return mixture * terms.length;
  }

  /** How many of the terms reach this row or a later one. */
  int reaching(int row) {
    return reaching[row / SmallMatrix.GROUP];
  }

  public long bytes() {
    long bytes = 8L * ratios.length;
    for (SmallMatrix term : terms) {
      bytes += term.bytes();
    }
    return bytes;
  }
}
