package io.polybasis.accuracy;

import io.polybasis.transforms.Basis;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;

/**
 * A basis of the library, beside its three-term recurrence from DLMF table 18.9.1. The recurrence
 * is all that the references know of it.
 *
 * @param terms the recurrence's coefficients at each degree
 */
public record Family(Basis basis, IntFunction<Terms> terms) {
  /** pₖ₊₁ = (ax + b) pₖ − c pₖ₋₁. */
  public record Terms(DD a, DD b, DD c) {}

  public static Family chebyshev() {
    return new Family(Basis.chebyshev(), k -> new Terms(DD.of(k == 0 ? 1 : 2), DD.ZERO, DD.ONE));
  }

  public static Family legendre() {
    return new Family(
        Basis.legendre(),
        k -> new Terms(DD.fromQuotient(2 * k + 1, k + 1), DD.ZERO, DD.fromQuotient(k, k + 1)));
  }

  @Override
  public String toString() {
    return basis.toString();
  }
}
