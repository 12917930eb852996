package io.polybasis.transforms.internal.family;

import java.math.BigDecimal;
import org.apache.commons.numbers.core.DD;

/**
 * One degree of a family's three-term recurrence: pₖ₊₁ = (slope·x + offset) pₖ − carry·pₖ₋₁. Solved
 * for x, it is a row of the Jacobi matrix: x pₖ = up·pₖ₊₁ + level·pₖ + down·pₖ₋₁.
 */
public record Recurrence(DD slope, DD offset, DD carry) {
  /** The same in any number of digits. */
  public record Decimal(BigDecimal slope, BigDecimal offset, BigDecimal carry) {}

  public DD up() {
    return slope.reciprocal();
  }

  public DD level() {
    return offset.divide(slope).negate();
  }

  public DD down() {
    return carry.divide(slope);
  }

  Decimal exactly() {
    return new Decimal(slope.bigDecimalValue(), offset.bigDecimalValue(), carry.bigDecimalValue());
  }
}
