package io.polybasis.hankel;

import io.polybasis.hankel.internal.model.Term;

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

  static HankelTerm of(Term term) {
    return new HankelTerm(term.weight(), term.rate(), term.alternating(), term.reversed());
  }
}
