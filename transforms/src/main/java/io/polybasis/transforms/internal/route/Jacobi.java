package io.polybasis.transforms.internal.route;

import static io.polybasis.transforms.internal.math.GammaSequence.SIGNS;
import static io.polybasis.transforms.internal.math.GammaSequence.linear;
import static io.polybasis.transforms.internal.math.GammaSequence.ratio;

import io.polybasis.transforms.internal.math.Band;
import io.polybasis.transforms.internal.math.Bidiagonal;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.LinearRatios;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/**
 * The Jacobi polynomials Pₖ^(α,β). With c = α + β + 1 and c′ = γ + β + 1, the step to (γ, β) is
 * (DLMF 18.18.14)
 *
 * <pre>
 * D1(i) = (2i + c′) Γ(i + c′)/Γ(i + β + 1)     t(q) = (α − γ)_q / q!
 * D2(j) = Γ(j + β + 1)/Γ(j + c)                h(s) = Γ(s + c)/Γ(s + c′ + 1).
 * </pre>
 *
 * <p>Each is scaled here by its gammas at index 1, and their values at index 0 are chosen to make
 * M(0, 0) = 1, which removes the poles at c = 0.
 */
public record Jacobi(DD alpha, DD beta) implements RoutedFamily {
  @Override
  public List<DD> parameters() {
    return List.of(alpha, beta);
  }

  @Override
  public List<Step> stepsTo(RoutedFamily target, Order order) {
    return JacobiWalk.steps(this, (Jacobi) target, order);
  }

  boolean isSymmetric() {
    return alpha.equals(beta);
  }

  /** 2^c Γ(k + α + 1) Γ(k + β + 1) / ((2k + c) k! Γ(k + c)). */
  @Override
  public GammaSequence squaredNorms() {
    DD c = c(alpha, beta);
    return ratio(alpha.add(1), DD.ONE)
        .times(ratio(beta.add(1), c))
        .over(linear(c.scalb(-1)))
        .starting(DD.ONE, alpha.add(1).multiply(beta.add(1)).divide(c.add(2)))
        .times(Weight.jacobi(alpha, beta).mass());
  }

  @Override
  public Optional<Weight> weight() {
    return Optional.of(Weight.jacobi(alpha, beta));
  }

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

  /** DLMF 18.9.2. */
  @Override
  public Recurrence recurrence(int k) {
    DD sum = alpha.add(beta);
    DD difference = alpha.subtract(beta);
    if (k == 0) {
      return new Recurrence(sum.add(2).scalb(-1), difference.scalb(-1), DD.ZERO);
    }
    DD s = sum.add(2.0 * k);
    DD below = sum.add(k + 1.0).multiply(2.0 * k + 2);
    return new Recurrence(
        s.add(1).multiply(s.add(2)).divide(below),
        difference.multiply(sum).multiply(s.add(1)).divide(below.multiply(s)),
        alpha.add(k).multiply(beta.add(k)).multiply(s.add(2)).scalb(1).divide(below.multiply(s)));
  }

  @Override
  public Recurrence.Decimal recurrence(int k, MathContext precision) {
    BigDecimal two = BigDecimal.valueOf(2);
    BigDecimal a = alpha.bigDecimalValue().add(BigDecimal.valueOf(k));
    BigDecimal b = beta.bigDecimalValue().add(BigDecimal.valueOf(k));
    BigDecimal s = a.add(b);
    if (k == 0) {
      return new Recurrence.Decimal(
          s.add(two).divide(two), a.subtract(b).divide(two), BigDecimal.ZERO);
    }
    BigDecimal sum = s.subtract(BigDecimal.valueOf(2L * k));
    BigDecimal below =
        sum.add(BigDecimal.valueOf(k + 1L)).multiply(BigDecimal.valueOf(2L * k + 2)).multiply(s);
    BigDecimal odd = s.add(BigDecimal.ONE).divide(below, precision);
    return new Recurrence.Decimal(
        odd.multiply(s.add(two)).multiply(s, precision),
        odd.multiply(a.subtract(b)).multiply(sum, precision),
        a.multiply(b).multiply(s.add(two)).multiply(two).divide(below, precision));
  }

  /** From DLMF 18.9.15, and 18.9.5 for each parameter. */
  @Override
  public Primitive primitive(int k) {
    DD sum = alpha.add(beta);
    if (k == 0) {
      return new Primitive(DD.of(2).divide(sum.add(2)), DD.ZERO, DD.ZERO);
    }
    DD s = sum.add(2.0 * k);
    DD common = DD.of(2).divide(s.multiply(s.add(1)).multiply(s.add(2)));
    return new Primitive(
        sum.add(k + 1.0).multiply(s).multiply(common),
        alpha.subtract(beta).multiply(s.add(1)).multiply(common),
        k == 1
            ? DD.ZERO
            : alpha
                .add(k)
                .multiply(beta.add(k))
                .multiply(s.add(2))
                .multiply(common)
                .divide(sum.add(k))
                .negate());
  }

  @Override
  public double nearerEnd(double x) {
    return x < 0 ? -1 : 1;
  }

  /** At the lower end, α and β change places and x its sign. */
  @Override
  public EndRecurrence recurrenceFrom(double end) {
    DD near = (end > 0 ? alpha : beta).add(1);
    DD far = end > 0 ? beta : alpha;
    DD sum = alpha.add(beta);
    DD difference = alpha.subtract(beta).multiply(end / 2);
    GammaSequence atEnd = ratio(near, DD.ONE).starting(DD.ONE, near);
    return new EndRecurrence(
        end,
        end > 0 ? atEnd : atEnd.times(SIGNS),
        k -> {
          if (k == 0) {
            return new Recurrence(
                sum.add(2).multiply(end / 2).divide(near), difference.divide(near), DD.ZERO);
          }
          DD s = sum.add(2.0 * k);
          DD common = sum.add(k + 1.0).multiply(near.add(k)).multiply(s).reciprocal();
          DD odd = s.add(1).multiply(common);
          return new Recurrence(
              odd.multiply(s.add(2).multiply(s)).multiply(end / 2),
              odd.multiply(difference.multiply(sum)),
              far.add(k).multiply(s.add(2)).multiply(common).multiply(k));
        });
  }
}
