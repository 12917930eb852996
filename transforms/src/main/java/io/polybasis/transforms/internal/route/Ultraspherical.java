package io.polybasis.transforms.internal.route;

import static io.polybasis.transforms.internal.math.GammaSequence.ONE;
import static io.polybasis.transforms.internal.math.GammaSequence.linear;
import static io.polybasis.transforms.internal.math.GammaSequence.ratio;

import io.polybasis.transforms.internal.math.GammaSequence;
import org.apache.commons.numbers.core.DD;

/**
 * Steps between symmetric Jacobi bases, α = β = λ − ½, which keep even and odd degrees apart.
 *
 * <p>The formulas (DLMF 18.18.16) are written for Gₖ = Cₖ^λ/(2λ) and G₀ = 1, which unlike Cₖ^λ pass
 * smoothly through λ = 0, where Gₖ = Tₖ/k.
 */
public final class Ultraspherical {
  private Ultraspherical() {}

  /** Pₖ^(α,α)/Gₖ. */
  public static GammaSequence jacobiOverG(DD alpha) {
    return ratio(alpha.add(1), alpha.scalb(1).add(1)).starting(DD.ONE, alpha.add(1));
  }

  /** The step on Jacobi coefficients, for a gap under 1. */
  public static Step step(DD from, DD to) {
    DD lambda = from.add(0.5);
    DD mu = to.add(0.5);
    DD gap = lambda.subtract(mu);
    DD twice = mu.add(1).scalb(1);
    Core core =
        new Core.Dense(2, ratio(gap, DD.ONE).starting(DD.ONE, gap), ratio(lambda, mu.add(1)));
    return Step.of(
            linear(mu).starting(twice.reciprocal(), DD.ONE), core, ONE.starting(twice, DD.ONE))
        .between(jacobiOverG(to).reciprocal(), jacobiOverG(from));
  }
}
