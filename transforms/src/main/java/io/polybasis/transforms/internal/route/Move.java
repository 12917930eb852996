package io.polybasis.transforms.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * A change of one parameter by at most 1. Parameters are double-doubles, so that a sum such as α +
 * β + 1 is exact even beside a pole, and a gap that is nearly whole is never taken for whole.
 *
 * @param gap from − to
 */
record Move(DD from, DD gap) {
  /**
   * Splits a gap into whole steps and a fraction, all in one direction. The fraction comes last, so
   * that no later step amplifies the errors of a fast engine, which spread over all entries.
   */
  static List<DD> split(DD gap) {
    int wholes = wholeSteps(gap);
    List<DD> parts =
        new ArrayList<>(Collections.nCopies(Math.abs(wholes), DD.of(Integer.signum(wholes))));
    DD fraction = fraction(gap);
    if (!fraction.isZero()) {
      parts.add(fraction);
    }
    return parts;
  }

  /** The gap rounded towards zero. */
  static int wholeSteps(DD gap) {
    return gap.hi() < 0 ? -wholePart(gap.negate()) : wholePart(gap);
  }

  static DD fraction(DD gap) {
    return gap.subtract(wholeSteps(gap));
  }

  static int wholePart(DD value) {
    return (int) value.floor().hi();
  }

  DD to() {
    return from.subtract(gap);
  }

  boolean isWhole() {
    return gap.abs().isOne();
  }

  boolean lowers() {
    return gap.hi() > 0;
  }

  /** The smaller of the two values. */
  DD least() {
    return lowers() ? to() : from;
  }

  boolean raisesByOne() {
    return gap.negate().isOne();
  }
}
