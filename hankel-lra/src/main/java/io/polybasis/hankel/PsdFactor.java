package io.polybasis.hankel;

import io.polybasis.hankel.internal.compress.Eigenpairs;
import io.polybasis.hankel.internal.model.TermsAndCorners;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An n × k matrix B with BBᵀ ≈ H, held in O(k) memory. Column r is √wᵣ vᵣ for a positive weight wᵣ
 * and a Vandermonde column vᵣ, so BBᵀ is exactly PSD, and Hankel too. Immutable.
 *
 * @see HankelApproximation#psdFactor
 */
public final class PsdFactor {
  private final TermsAndCorners product;
  private final double errorEstimate;
  private final double rmsEntry;

  /** Made on first use. Two threads may both make it, with the same result. */
  private volatile Eigenpairs eigenpairs;

  PsdFactor(TermsAndCorners product, double errorEstimate, double rmsEntry) {
    this.rmsEntry = rmsEntry;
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
   * {@return the nodes with their weights, one for each column, as an unmodifiable list} The rates
   * ascend.
   */
  public List<HankelTerm> terms() {
    return product.terms.stream().map(HankelTerm::of).toList();
  }

  /**
   * Computes the eigenvalues of BBᵀ in O(k² log n) time. Each is within ‖H − BBᵀ‖ of the one of H,
   * and so within ε‖H‖ if the tolerance was met. H's other eigenvalues are smaller than that.
   *
   * @return the first min(k, n) of them, descending, in a new array
   * @throws ArithmeticException if one overflows
   */
  public double[] eigenvalues() {
    return IntStream.range(0, eigenpairs().count()).mapToDouble(eigenpairs()::eigenvalue).toArray();
  }

  /**
   * Computes part of a unit eigenvector of BBᵀ in O(k · count) time. Its first entry is not
   * negative. Its distance from the one of H is about ‖H − BBᵀ‖ over the gap to the nearest other
   * eigenvalue. Rounding adds up to 2e-14·√(λ₀/λᵣ).
   *
   * @param r the index of its eigenvalue in {@link #eigenvalues}
   * @param from the first row
   * @param count the number of rows, at most n − from
   * @return those rows
   * @throws IllegalArgumentException if an argument is out of range
   * @throws ArithmeticException if λᵣ is under 1e-24·λ₀
   */
  public double[] eigenvector(int r, long from, int count) {
    Arguments.requireColumnPart(r, product.rank(), from, count, size());
    return eigenpairs().eigenvector(r, from, count);
  }

  private Eigenpairs eigenpairs() {
    if (eigenpairs == null) {
      eigenpairs = new Eigenpairs(product);
    }
    return eigenpairs;
  }

  /**
   * {@return the relative Frobenius error of BBᵀ, estimated from fresh samples of the input} It is
   * at most 1, the error of the zero matrix.
   */
  public double errorEstimate() {
    return errorEstimate;
  }

  /**
   * {@return the root mean square of the entries of BBᵀ minus the input, in the input's units} For
   * a measured decay it is about the noise's standard deviation. It is larger if the input has bad
   * values, a negative weight or an oscillation.
   */
  public double residual() {
    return errorEstimate * rmsEntry;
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
