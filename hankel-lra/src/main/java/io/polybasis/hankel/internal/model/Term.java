package io.polybasis.hankel.internal.model;

/**
 * A Hankel matrix of rank one, whose entry (i, j) is weight · (±1)^d · e^(−rate·d). Its node is the
 * x to which the entries are proportional as x^(i + j).
 *
 * @param weight the entry at d = 0
 * @param rate |ln |x||, which is infinite for a node at 0 or at infinity
 * @param alternating whether the node is negative
 * @param reversed whether the node lies beyond ±1; then d = 2n − 2 − i − j, and otherwise i + j
 */
public record Term(double weight, double rate, boolean alternating, boolean reversed) {
  public Term withWeight(double newWeight) {
    return new Term(newWeight, rate, alternating, reversed);
  }

  /** The term whose e^(−rate) is larger by a step, which may carry it through 0 or past ±1. */
  public Term moved(double step) {
    double magnitude = Math.exp(-rate) + step;
    // Near ±1 the rate has digits that the node lacks.
    double newRate =
        rate < 1 && magnitude > 0
            ? rate - Math.log1p(step * Math.exp(rate))
            : -Math.log(Math.abs(magnitude));
    return new Term(
        weight, Math.abs(newRate), alternating ^ (magnitude < 0), reversed ^ (newRate < 0));
  }

  /** The derivative of {@link #power} with respect to e^(−rate), for an even {@code last}. */
  public double derivative(long k, long last) {
    long d = reversed ? last - k : k;
    return d == 0 ? 0 : (double) (alternating && d % 2 == 1 ? -d : d) * decay((double) (d - 1));
  }

  /**
   * The node's power at index k of 0, …, last: (−1)^k if it alternates, and at most 1 in magnitude.
   */
  public double power(long k, long last) {
    double magnitude = decay((double) (reversed ? last - k : k));
    return alternating && k % 2 == 1 ? -magnitude : magnitude;
  }

  /** e^(−rate·d), flushed to zero below e^(−200) because subnormal arithmetic is slow. */
  public double decay(double d) {
    double exponent = d == 0 ? 0 : rate * d;
    return exponent > 200 ? 0 : Math.exp(-exponent);
  }
}
