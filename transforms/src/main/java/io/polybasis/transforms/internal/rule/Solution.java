package io.polybasis.transforms.internal.rule;

import org.apache.commons.numbers.core.DD;

/** The polynomial y and its derivative at x, both times a common constant and 2^−exponent. */
record Solution(DD x, DD y, DD slope, int exponent) {
  /** The same, with y and the slope near 1 in size. */
  Solution normalised() {
    int excess = Math.getExponent(Math.abs(y.hi()) + Math.abs(slope.hi()));
    return Math.abs(excess) < 64
        ? this
        : new Solution(x, y.scalb(-excess), slope.scalb(-excess), exponent + excess);
  }
}
