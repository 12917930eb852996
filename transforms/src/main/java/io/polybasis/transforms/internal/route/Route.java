package io.polybasis.transforms.internal.route;

import io.polybasis.transforms.internal.math.GammaSequence;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/** Chooses the steps from one basis to another. */
public final class Route {
  private Route() {}

  /** The steps between the bases scale(k)·Pₖ^(α,α). */
  public static List<Step> between(DD from, GammaSequence fromScale, DD to, GammaSequence toScale) {
    return from.equals(to)
        ? List.of()
        : List.of(Ultraspherical.step(from, to).between(toScale.reciprocal(), fromScale));
  }
}
