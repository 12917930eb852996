package io.polybasis.hankel;

import io.polybasis.hankel.internal.Pipeline;
import io.polybasis.hankel.internal.model.TermsAndCorners;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * A Hankel matrix in compressed form: Ĥ = Σ wᵣ vᵣ vᵣᵀ + corners, over its {@link #terms}.
 * Immutable, and safe to share between threads.
 *
 * <p>For input that is PSD to within the tolerance or its own noise, the weights are few and
 * positive. A bad value among the first or last 32 may add a corner. Other input gets weights of
 * both signs on O(log n log(1/ε)) fixed nodes, which is hundreds or more, if they do ten times
 * better.
 */
public final class HankelApproximation {
  /** A dense matrix of this size takes 2 GB. */
  private static final int MAX_DENSE_SIZE = 1 << 14;

  private final TermsAndCorners matrix;
  private final List<HankelTerm> terms;
  private final PsdFactor psdFactor;
  private final long entriesRead;
  private final double errorEstimate;

  HankelApproximation(Pipeline.Result result) {
    matrix = result.matrix();
    terms = List.copyOf(matrix.terms.stream().map(HankelTerm::of).toList());
    psdFactor = new PsdFactor(result.psdMatrix(), result.psdError(), result.rmsEntry());
    entriesRead = result.entriesRead();
    errorEstimate = result.error();
  }

  /** {@return n} */
  public long size() {
    return matrix.size;
  }

  /** {@return an upper bound on the rank, which counts the terms and the corners} */
  public int rank() {
    return matrix.rank();
  }

  /** {@return the nodes with their weights, as an unmodifiable list} */
  public List<HankelTerm> terms() {
    return terms;
  }

  /** {@return a copy of the values added to the terms at i + j = 0, 1, …} */
  public double[] leadingCorner() {
    return matrix.leadingCorner.clone();
  }

  /** {@return a copy of the values added to the terms at i + j = 2n − 2, 2n − 3, …} */
  public double[] trailingCorner() {
    return matrix.trailingCorner.clone();
  }

  /**
   * Computes an entry in O(rank) time.
   *
   * @param i the row, in [0, n)
   * @param j the column, in [0, n)
   * @return Ĥ(i, j)
   * @throws IllegalArgumentException if an index is out of range
   */
  public double entry(long i, long j) {
    Arguments.requireInRange("i", i, 0, size() - 1);
    Arguments.requireInRange("j", j, 0, size() - 1);
    return matrix.antiDiagonal(i + j);
  }

  /**
   * Computes part of the Vandermonde column vᵣ, whose largest entry is ±1, in O(count) time.
   *
   * @param r the index of a term
   * @param from the first row
   * @param count the number of rows, at most n − from
   * @return those rows
   * @throws IllegalArgumentException if an argument is out of range
   */
  public double[] column(int r, long from, int count) {
    Arguments.requireColumnPart(r, terms.size(), from, count, size());
    return matrix.column(r, from, count, 1);
  }

  /**
   * Computes Ĥx in O(n · rank) time and O(n) memory.
   *
   * @param x n finite values; not modified
   * @return a new array
   * @throws IllegalArgumentException if the length is wrong, or a value is not finite
   */
  public double[] multiply(double[] x) {
    Arguments.requireVector("x", x, size());
    return matrix.multiply(x);
  }

  /**
   * {@return Ĥ as a new dense matrix}
   *
   * @throws IllegalStateException if n is above 16,384
   */
  public DMatrixRMaj toMatrix() {
    int n = Arguments.requireSizeAtMost(size(), MAX_DENSE_SIZE, "a dense matrix");
    double[] symbol = new double[2 * n - 1];
    Arrays.setAll(symbol, matrix::antiDiagonal);
    DMatrixRMaj dense = new DMatrixRMaj(n, n);
    for (int i = 0; i < n; i++) {
      System.arraycopy(symbol, i, dense.data, i * n, n);
    }
    return dense;
  }

  /**
   * {@return the best PSD approximation found, as a factor} It equals this one where the weights
   * are positive and there are no corners. It carries its own error estimate.
   */
  public PsdFactor psdFactor() {
    return psdFactor;
  }

  /** {@return how many entries were read, those of the check included} */
  public long entriesRead() {
    return entriesRead;
  }

  /**
   * {@return ‖B − Ĥ‖/‖B‖ in the Frobenius norm, estimated from fresh samples of the input B} The
   * tolerance was met if this is within it. Corners and negative weights can make it tiny for any
   * data, so to judge whether the terms are the modes of a decay, see the {@link
   * PsdFactor#residual} of {@link #psdFactor}. Noise counts in full, and so does whatever the nodes
   * cannot fit. No sampling can see a few wrong entries that it did not read; for an array, all are
   * read and the figure is exact.
   */
  public double errorEstimate() {
    return errorEstimate;
  }

  @Override
  public String toString() {
    return "HankelApproximation[n = %s, rank %s, %s entries read, error about %.1e, and %.1e with positive terms alone]"
        .formatted(size(), rank(), entriesRead, errorEstimate, psdFactor.errorEstimate());
  }
}
