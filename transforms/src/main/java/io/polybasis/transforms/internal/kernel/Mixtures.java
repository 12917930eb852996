package io.polybasis.transforms.internal.kernel;

/**
 * Many matrices Σₘ weights[m][v]·terms[m] that share their terms, of which the first is the
 * largest.
 */
public final class Mixtures {
  final SmallMatrix[] terms;
  final double[][] weights;

  /** Shares the arrays. */
  public Mixtures(SmallMatrix[] terms, double[][] weights) {
    this.terms = terms;
    this.weights = weights;
  }
}
