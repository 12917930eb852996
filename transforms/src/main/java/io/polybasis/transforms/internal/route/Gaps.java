package io.polybasis.transforms.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * A gap is a parameter's old value less its new one. Both are double-doubles, so that a sum such as
 * α + β + 1 is exact even beside a pole, and a gap that is nearly whole is never taken for whole.
 */
final class Gaps {
  private Gaps() {}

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
    int whole = (int) gap.hi();
    // A whole high part is too large if the low part points back towards zero.
    return whole == gap.hi() && gap.lo() * whole < 0 ? whole - Integer.signum(whole) : whole;
  }

  static DD fraction(DD gap) {
    return gap.subtract(wholeSteps(gap));
  }

  static boolean raisesByOne(DD gap) {
    return gap.negate().isOne();
  }
}
