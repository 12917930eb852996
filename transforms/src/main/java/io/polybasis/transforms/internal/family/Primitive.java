package io.polybasis.transforms.internal.family;

import org.apache.commons.numbers.core.DD;

/** An antiderivative of pₖ: above·pₖ₊₁ + level·pₖ + below·pₖ₋₁. A multiple of p₀ is left out. */
public record Primitive(DD above, DD level, DD below) {
  /** For a family in which p′ₖ₊₁ is a multiple of pₖ. */
  static Primitive ofShift(Family family, int k) {
    return new Primitive(
        family.recurrence(k).slope().multiply(k + 1.0).reciprocal(), DD.ZERO, DD.ZERO);
  }
}
