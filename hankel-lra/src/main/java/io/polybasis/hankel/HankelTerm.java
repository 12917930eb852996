package io.polybasis.hankel;

/**
 * A Hankel matrix of rank one, whose entry (i, j) is weight · (±1)^d · e^(−rate·d).
 *
 * <p>For a node x with |x| ≤ 1, d = i + j. A node beyond ±1 is <i>reversed</i>: d = 2n − 2 − i − j
 * counts from the last corner, so that the weight is still the largest entry and cannot underflow.
 *
 * @param weight the entry at d = 0
 * @param rate |ln |x||, which is infinite for a node at 0 or at infinity
 * @param alternating whether the node is negative
 * @param reversed whether d counts from the last corner
 */
public record HankelTerm(double weight, double rate, boolean alternating, boolean reversed) {
  /** {@return the node x, to which the entries are proportional as x^(i + j)} */
  public double node() {
    return (alternating ? -1 : 1) * Math.exp(reversed ? rate : -rate);
  }

  HankelTerm withWeight(double newWeight) {
    return new HankelTerm(newWeight, rate, alternating, reversed);
  }

  /** The term whose e^(−rate) is larger by a step, which may carry it through 0 or past ±1. */
  HankelTerm moved(double step) {
    double size = Math.exp(-rate) + step;
    // Near ±1 the rate has digits that the node lacks.
    double newRate =
        rate < 1 && size > 0 ? rate - Math.log1p(step * Math.exp(rate)) : -Math.log(Math.abs(size));
    return new HankelTerm(
        weight, Math.abs(newRate), alternating ^ (size < 0), reversed ^ (newRate < 0));
  }

  /** The derivative of {@link #power} with respect to e^(−rate), for an even {@code last}. */
  double slope(long k, long last) {
    long d = reversed ? last - k : k;
    return d == 0 ? 0 : (double) (alternating && d % 2 == 1 ? -d : d) * decay((double) (d - 1));
  }

  /** The node's power at index k of 0, …, last: (−1)^k if it alternates, and at most 1 in size. */
  double power(long k, long last) {
    double size = decay((double) (reversed ? last - k : k));
    return alternating && k % 2 == 1 ? -size : size;
  }

  /** e^(−rate·d), which is zero long before it would be subnormal and slow. */
  double decay(double d) {
    double exponent = d == 0 ? 0 : rate * d;
    return exponent > 200 ? 0 : Math.exp(-exponent);
  }
}
