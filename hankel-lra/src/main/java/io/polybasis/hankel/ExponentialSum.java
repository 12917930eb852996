package io.polybasis.hankel;

import org.apache.commons.numbers.core.DD;

/**
 * A short sum of decaying exponentials, h(t) ≈ Σ w<sub>r</sub> e^(−y<sub>r</sub> (t − from)), that
 * matches a symbol to a relative tolerance at each integer t of a range. Each term is a rank-one
 * factor of the Hankel matrix h(i + j). Immutable.
 *
 * @see HankelLra#fitRelative
 */
public final class ExponentialSum {
  private final long from;
  private final long to;
  private final double[] rates;
  private final double[] weights;
  private final long entriesRead;
  private final double errorEstimate;

  ExponentialSum(
      long from, long to, double[] rates, double[] weights, long entriesRead, double error) {
    this.from = from;
    this.to = to;
    this.rates = rates;
    this.weights = weights;
    this.entriesRead = entriesRead;
    this.errorEstimate = error;
  }

  /** {@return the number of terms} */
  public int rank() {
    return rates.length;
  }

  /**
   * {@return a copy of the decay rates y ≥ 0} Compute powers as e^(−yt): the rounded node e^(−y)
   * raised to the power t loses t ulp.
   */
  public double[] rates() {
    return rates.clone();
  }

  /** {@return a copy of the weights w, the terms' values at the start of the range} */
  public double[] weights() {
    return weights.clone();
  }

  /**
   * Evaluates the sum in O(rank) time.
   *
   * @param t a point of the fitted range
   * @return the approximation to h(t)
   * @throws IllegalArgumentException if t is outside that range
   */
  public double value(long t) {
    Arguments.requireInRange("t", t, from, to);
    double sum = 0;
    double lost = 0;
    for (int r = 0; r < rates.length; r++) {
      double term = weights[r] * decay(rates[r], t - from);
      double next = sum + term;
      lost += Vectors.roundingError(sum, term, next);
      sum = next;
    }
    return sum + lost;
  }

  /** e^(−ys) to an ulp. Rounding the product ys would cost up to ys ulp. */
  static double decay(double rate, long offset) {
    double exponent = rate * (double) offset;
    double rounded = Math.exp(-exponent);
    return exponent < 1 ? rounded : rounded - rounded * DD.ofProduct(rate, (double) offset).lo();
  }

  /** {@return how many times the symbol was evaluated, checks included} */
  public long entriesRead() {
    return entriesRead;
  }

  /** {@return the largest relative error on the samples, those drawn after the fit included} */
  public double errorEstimate() {
    return errorEstimate;
  }

  @Override
  public String toString() {
    return "ExponentialSum[t in [" + from + ", " + to + "], rank " + rank() + "]";
  }
}
