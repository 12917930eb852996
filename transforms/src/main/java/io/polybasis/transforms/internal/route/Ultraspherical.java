package io.polybasis.transforms.internal.route;

import static io.polybasis.transforms.internal.math.GammaSequence.ONE;
import static io.polybasis.transforms.internal.math.GammaSequence.linear;
import static io.polybasis.transforms.internal.math.GammaSequence.ratio;

import io.polybasis.transforms.internal.math.Bidiagonal;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.LinearRatios;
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
    Step.Term term =
        stepInG(move).between(jacobiOverG(move.to()).reciprocal(), jacobiOverG(move.from()));
    Step step = Step.of(term.left(), term.core(), term.right());
    return move.isWhole() ? step.equalTo(raising(move.least(), move.lowers())) : step;
  }

  /** (k + λ) Cₖ^λ = λ (Cₖ^(λ+1) − Cₖ₋₂^(λ+1)), from DLMF 18.9.7, on Jacobi coefficients. */
  private static Bidiagonal raising(DD alpha, boolean inverted) {
    DD lambda = alpha.add(0.5);
    DD twice = lambda.scalb(1);
    return new Bidiagonal(
        2,
        LinearRatios.of(0.25).times(twice, lambda).times(twice.add(1), alpha.add(1)),
        LinearRatios.of(-0.25).times(alpha, lambda),
        inverted);
  }

  /** From λ to μ, D1(i) = i + μ and h(m) = Γ(m + λ)/Γ(m + μ + 1), both scaled to 1 at index 1. */
  private static Step.Term stepInG(Move move) {
    DD lambda = move.from().add(0.5);
    DD mu = move.to().add(0.5);
    if (move.raisesByOne()) {
      DD corner = mu.scalb(1);
      return new Step.Term(
          ONE.starting(corner.reciprocal(), DD.ONE),
          new Core.Difference(2),
          linear(lambda).reciprocal().starting(corner, DD.ONE));
    }
    DD corner = mu.add(1).scalb(1);
    return new Step.Term(
        linear(mu).starting(corner.reciprocal(), DD.ONE),
        Core.binomial(2, move.gap(), ratio(lambda, mu.add(1))),
        ONE.starting(corner, DD.ONE));
  }
}
