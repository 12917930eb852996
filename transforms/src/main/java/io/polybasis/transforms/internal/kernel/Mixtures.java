package io.polybasis.transforms.internal.kernel;

/**
 * Many matrices Σₘ weights[m][v]·Aₘ of one panel that share their terms. The Aₘ stand side by side
 * in one matrix, each cut to the columns that matter, so that a mixture's product with x is that
 * matrix's product with multiples of x, end to end.
 */
public final class Mixtures {
  /** So many vectors are stacked at a time, which then stay in the first-level cache. */
  static final int BATCH = 16;

  final SmallMatrix terms;

  /** Aₘ has the columns from starts[m] up to starts[m + 1]. */
  final int[] starts;

  final double[][] weights;

  /** Shares the arrays. */
  public Mixtures(SmallMatrix terms, int[] starts, double[][] weights) {
    this.terms = terms;
    this.starts = starts;
    this.weights = weights;
    Kernels.CHOSEN.prepare(terms);
  }

  public long bytes() {
    return terms.bytes() + 8L * weights.length * weights[0].length;
  }
}
