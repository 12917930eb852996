package io.polybasis.hankel;

import io.polybasis.hankel.internal.relative.DecayingSum;
import io.polybasis.hankel.internal.relative.RelativeFit;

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
  private final DecayingSum terms;
  private final long entriesRead;
  private final double errorEstimate;

  ExponentialSum(long from, long to, RelativeFit.Result result) {
    this.from = from;
    this.to = to;
    terms = result.terms();
    entriesRead = result.entriesRead();
    errorEstimate = result.error();
  }

  /** {@return the number of terms} */
  public int rank() {
    return terms.size();
  }

  /**
   * {@return a copy of the decay rates y ≥ 0} Compute powers as e^(−yt): the rounded node e^(−y)
   * raised to the power t loses t ulp.
   */
  public double[] rates() {
    return terms.rates().clone();
  }

  /** {@return a copy of the weights w, the terms' values at the start of the range} */
  public double[] weights() {
    return terms.weights().clone();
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
    return terms.value(t - from);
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
