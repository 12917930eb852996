package io.polybasis.transforms.internal.route;

import static io.polybasis.transforms.internal.math.GammaSequence.ONE;
import static io.polybasis.transforms.internal.math.GammaSequence.linear;
import static io.polybasis.transforms.internal.math.GammaSequence.ratio;

import io.polybasis.transforms.internal.family.Jacobi;
import io.polybasis.transforms.internal.math.Band;
import io.polybasis.transforms.internal.math.Bidiagonal;
import io.polybasis.transforms.internal.math.LinearRatios;
import org.apache.commons.numbers.core.DD;

/**
 * Steps between symmetric Jacobi bases, α = β = λ − ½, which keep even and odd degrees apart.
 *
 * <p>The formulas (DLMF 18.18.16) are written for Gₖ = Cₖ^λ/(2λ) and G₀ = 1, which unlike Cₖ^λ pass
 * smoothly through λ = 0, where Gₖ = Tₖ/k.
 */
final class Ultraspherical {
  private Ultraspherical() {}

  /** The step on Jacobi coefficients from α = β to α − gap, for a gap in [−1, 1]. */
  static Step step(DD alpha, DD gap) {
    DD next = alpha.subtract(gap);
    Step.Term term =
        stepInG(alpha.add(0.5), next.add(0.5), gap)
            .between(Jacobi.overGegenbauer(next).reciprocal(), Jacobi.overGegenbauer(alpha));
    Step step = Step.of(term.left(), term.core(), term.right());
    if (gap.isOne()) {
      return step.equalTo(raising(next, true));
    }
    return Gaps.raisesByOne(gap) ? step.equalTo(raising(alpha, false)) : step;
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
  private static Step.Term stepInG(DD lambda, DD mu, DD gap) {
    if (Gaps.raisesByOne(gap)) {
      DD corner = mu.scalb(1);
      return new Step.Term(
          ONE.starting(corner.reciprocal(), DD.ONE),
          new Core.Banded(Band.DIFFERENCE, 2),
          linear(lambda).reciprocal().starting(corner, DD.ONE));
    }
    DD corner = mu.add(1).scalb(1);
    return new Step.Term(
        linear(mu).starting(corner.reciprocal(), DD.ONE),
        Core.binomial(2, gap, ratio(lambda, mu.add(1))),
        ONE.starting(corner, DD.ONE));
  }
}
