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

  /** The step on Jacobi coefficients, for a move of α and β together. */
  static Step step(Move move) {
    return stepInG(move).between(jacobiOverG(move.to()).reciprocal(), jacobiOverG(move.from()));
  }

  /** From λ to μ, D1(i) = i + μ and h(m) = Γ(m + λ)/Γ(m + μ + 1), both scaled to 1 at index 1. */
  private static Step stepInG(Move move) {
    DD lambda = move.from().add(0.5);
    DD mu = move.to().add(0.5);
    if (move.raisesByOne()) {
      DD corner = mu.scalb(1);
      return Step.of(
          ONE.starting(corner.reciprocal(), DD.ONE),
          new Core.Difference(2),
          linear(lambda).reciprocal().starting(corner, DD.ONE));
    }
    DD corner = mu.add(1).scalb(1);
    return Step.of(
        linear(mu).starting(corner.reciprocal(), DD.ONE),
        Core.binomial(2, move.gap(), ratio(lambda, mu.add(1))),
        ONE.starting(corner, DD.ONE));
  }
}
