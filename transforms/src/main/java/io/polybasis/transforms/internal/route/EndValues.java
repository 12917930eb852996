package io.polybasis.transforms.internal.route;

import io.polybasis.transforms.internal.family.EndRecurrence;
import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.math.GammaSequence;
import java.util.List;

/**
 * Both bases' polynomials at one end of the interval, where the two series have the same value.
 *
 * <p>As α nears −1, every Pₖ but P₀ nearly vanishes at x = 1. The coefficient of degree 0 is then
 * nearly the value there, which may be tiny beside the others, and an orthonormal basis magnifies
 * it. If β nears −1 too, P₁ is tiny everywhere, and its large coefficient is nearly the difference
 * of the values at the two ends.
 */
public record EndValues(GammaSequence source, GammaSequence target) {
  /** The binary orders by which a coefficient may be magnified before it needs this care. */
  private static final int HEAVY_ORDERS = 3;

  /** None; or the end that gives degree 0; or that and the other, which together give degree 1. */
  static List<EndValues> needed(
      Family from, GammaSequence fromScale, Family to, GammaSequence toScale) {
    if (toScale.log2FirstGrowth() <= HEAVY_ORDERS
        && Math.abs(to.recurrence(0).slope().hi()) > Math.scalb(1.0, -HEAVY_ORDERS - 1)) {
      return List.of();
    }
    EndRecurrence lower = to.recurrenceFrom(to.nearerEnd(-1));
    EndRecurrence upper = to.recurrenceFrom(to.nearerEnd(1));
    boolean lowerFirst = lower.atEnd().log2FirstGrowth() < upper.atEnd().log2FirstGrowth();
    return (lowerFirst ? List.of(lower, upper) : List.of(upper, lower))
        .stream()
            .filter(end -> end.atEnd().log2FirstGrowth() < -HEAVY_ORDERS)
            .limit(lower.end() == upper.end() ? 1 : 2)
            .map(
                end ->
                    new EndValues(
                        from.recurrenceFrom(end.end()).atEnd().times(fromScale),
                        end.atEnd().times(toScale)))
            .toList();
  }
}
