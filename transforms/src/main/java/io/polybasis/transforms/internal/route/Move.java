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
    int direction = gap.hi() < 0 ? -1 : 1;
    int wholes = wholePart(gap.abs());
    List<DD> parts = new ArrayList<>(Collections.nCopies(wholes, DD.of(direction)));
    DD fraction = gap.subtract(direction * wholes);
    if (!fraction.isZero()) {
      parts.add(fraction);
    }
    return parts;
  }

  static int wholePart(DD value) {
    return (int) value.floor().hi();
  }

  DD to() {
    return from.subtract(gap);
  }

  boolean raisesByOne() {
    return gap.negate().isOne();
  }
}
