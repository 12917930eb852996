package io.polybasis.hankel;

import io.polybasis.hankel.internal.model.TermsAndCorners;

/**
 * An n × k matrix B with BBᵀ ≈ H, held in O(k) memory. Column r is √wᵣ vᵣ for a positive weight wᵣ
 * and a Vandermonde column vᵣ, so BBᵀ is exactly PSD, and Hankel too. Immutable.
 *
 * @see HankelApproximation#psdFactor
 */
public final class PsdFactor {
  private final TermsAndCorners product;
  private final double errorEstimate;

  PsdFactor(TermsAndCorners product, double errorEstimate) {
    this.product = product;
    this.errorEstimate = errorEstimate;
  }

  /** {@return n, the number of rows} */
  public long size() {
    return product.size;
  }

  /** {@return k, the number of columns} */
  public int rank() {
    return product.terms.size();
  }

  /**
   * Computes part of a column in O(count) time.
   *
   * @param r the column, in [0, k)
   * @param from the first row
   * @param count the number of rows, at most n − from
   * @return those rows
   * @throws IllegalArgumentException if an argument is out of range
   */
  public double[] column(int r, long from, int count) {
    Arguments.requireColumnPart(r, rank(), from, count, size());
    return product.column(r, from, count, Math.sqrt(product.terms.get(r).weight()));
  }

  /**
   * {@return the relative Frobenius error of BBᵀ, estimated from fresh samples of the input} It is
   * large if the input is far from PSD.
   */
  public double errorEstimate() {
    return errorEstimate;
  }

  @Override
  public String toString() {
    return "PsdFactor[%s x %s, error about %.1e]".formatted(size(), rank(), errorEstimate);
  }

  /** BBᵀ. */
  TermsAndCorners product() {
    return product;
  }
}
