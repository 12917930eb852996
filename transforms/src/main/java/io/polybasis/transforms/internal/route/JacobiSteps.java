package io.polybasis.transforms.internal.route;

import static io.polybasis.transforms.internal.math.GammaSequence.linear;
import static io.polybasis.transforms.internal.math.GammaSequence.ratio;

import io.polybasis.transforms.internal.math.Band;
import io.polybasis.transforms.internal.math.Bidiagonal;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.LinearRatios;
import org.apache.commons.numbers.core.DD;

/**
 * Steps from the Jacobi polynomials Pₖ^(α,β). With c = α + β + 1 and c′ = γ + β + 1, the step to
 * (γ, β) is (DLMF 18.18.14)
 *
 * <pre>
 * D1(i) = (2i + c′) Γ(i + c′)/Γ(i + β + 1)     t(q) = (α − γ)_q / q!
 * D2(j) = Γ(j + β + 1)/Γ(j + c)                h(s) = Γ(s + c)/Γ(s + c′ + 1).
 * </pre>
 *
 * <p>Each is scaled here by its gammas at index 1, and their values at index 0 are chosen to make
 * M(0, 0) = 1, which removes the poles at c = 0.
 */
final class JacobiSteps {
  private JacobiSteps() {}

  private static DD c(DD alpha, DD beta) {
    return alpha.add(beta).add(1);
  }

  /** The step to (α − gap, β), for a gap in [−1, 1]. */
  static Step alphaStep(DD alpha, DD beta, DD gap) {
    Step step = factoredAlphaStep(alpha, beta, gap);
    if (gap.isOne()) {
      return step.equalTo(raisingAlpha(alpha.subtract(gap), beta, true));
    }
    return Gaps.raisesByOne(gap) ? step.equalTo(raisingAlpha(alpha, beta, false)) : step;
  }

  /** (2k + c) Pₖ^(α,β) = (k + c) Pₖ^(α+1,β) − (k + β) Pₖ₋₁^(α+1,β), from DLMF 18.9.5. */
  private static Bidiagonal raisingAlpha(DD alpha, DD beta, boolean inverted) {
    DD c = c(alpha, beta);
    return new Bidiagonal(
        1,
        LinearRatios.of(0.5).times(c, c.scalb(-1)),
        LinearRatios.of(-0.5).times(beta, c.scalb(-1)),
        inverted);
  }

  private static Step factoredAlphaStep(DD alpha, DD beta, DD gap) {
    DD source = c(alpha, beta);
    DD target = c(alpha.subtract(gap), beta);
    DD next = beta.add(1);
    if (Gaps.raisesByOne(gap)) {
      // On the two diagonals that remain, h cancels into D1 and D2.
      DD corner = next.divide(target);
      return Step.of(
          ratio(target, next).starting(corner, DD.ONE),
          new Core.Banded(Band.DIFFERENCE, 1),
          ratio(next, source)
              .over(linear(source.scalb(-1)))
              .starting(corner.reciprocal(), target.divide(target.add(1))));
    }
    return Step.of(
        left(target, beta),
        Core.binomial(1, gap, ratio(source, target.add(1))),
        ratio(next, source).starting(target.add(1).divide(next), DD.ONE));
  }

  /** x → −x swaps α and β, and alternates the signs. */
  static Step betaStep(DD alpha, DD beta, DD gap) {
    return alphaStep(/* alpha= */ beta, /* beta= */ alpha, gap).alternated();
  }

  private static GammaSequence left(DD c, DD beta) {
    return linear(c.scalb(-1))
        .times(ratio(c, beta.add(1)))
        .starting(beta.add(1).divide(c.add(1)), c.add(2).divide(c.add(1)));
  }

  /**
   * The step from (α + 1, β + 1) to (α, β). Its matrix is a running sum plus the mirror image of
   * one: split Pᵢ into its linear interpolant at ±1 and a multiple of 1 − x², to which Pⱼ is
   * orthogonal.
   */
  static Step loweringBoth(DD alpha, DD beta) {
    return halfOfLowering(alpha, beta)
        .plus(halfOfLowering(beta, alpha).alternated())
        .equalTo(
            raisingAlpha(alpha, beta.add(1), true), raisingAlpha(beta, alpha, true).alternated());
  }

  private static Step halfOfLowering(DD near, DD far) {
    DD c = c(near, far);
    GammaSequence right = ratio(far.add(2), c.add(2)).starting(DD.ONE, far.add(2).divide(c.add(2)));
    return Step.of(left(c, far), new Core.Banded(Band.SUM, 1), right);
  }
}
