package io.polybasis.transforms.internal.route;

import java.math.BigDecimal;
import org.apache.commons.numbers.core.DD;

/** One degree of a family's three-term recurrence: pₖ₊₁ = (slope·x + offset) pₖ − carry·pₖ₋₁. */
public record Recurrence(DD slope, DD offset, DD carry) {
  /** The same in any number of digits. */
  public record Decimal(BigDecimal slope, BigDecimal offset, BigDecimal carry) {}

  /** For terms that double-doubles hold exactly. */
  Decimal exactly() {
    return new Decimal(slope.bigDecimalValue(), offset.bigDecimalValue(), carry.bigDecimalValue());
  }
}
