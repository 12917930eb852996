package io.polybasis.transforms.internal.project;

import io.polybasis.transforms.internal.math.Interval;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * A part of the smooth piece between two breakpoints.
 *
 * @param lower in x, as is upper
 */
record Span(Interval piece, DD lower, DD upper) {
  static Span of(Interval piece) {
    return new Span(piece, DD.of(piece.lower()), DD.of(piece.upper()));
  }

  DD middle() {
    return lower.add(radius());
  }

  DD radius() {
    return upper.subtract(lower).scalb(-1);
  }

  List<Span> halves() {
    return List.of(new Span(piece, lower, middle()), new Span(piece, middle(), upper));
  }

  /** How many doubles it holds, about. */
  double doubles() {
    return 2 * radius().hi() / Math.ulp(Math.max(-lower.hi(), upper.hi()));
  }

  /** The nearest double that is no breakpoint, if the piece has one. */
  double inside(double x) {
    return Math.max(Math.nextUp(piece.lower()), Math.min(Math.nextDown(piece.upper()), x));
  }
}
