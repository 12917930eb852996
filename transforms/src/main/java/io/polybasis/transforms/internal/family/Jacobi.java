package io.polybasis.transforms.internal.family;

import static io.polybasis.transforms.internal.math.GammaSequence.SIGNS;
import static io.polybasis.transforms.internal.math.GammaSequence.linear;
import static io.polybasis.transforms.internal.math.GammaSequence.ratio;

import io.polybasis.transforms.internal.math.GammaSequence;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/** The Jacobi polynomials Pₖ^(α,β). */
public record Jacobi(DD alpha, DD beta) implements ClassicalFamily {
  @Override
  public Weight classicalWeight() {
    return new Weight(Domain.INTERVAL, beta, alpha, 0);
  }

  @Override
  public EndGrowth endGrowth() {
    return new EndGrowth(beta.hi() + 0.5, alpha.hi() + 0.5);
  }

  /** A multiple of Γ(k + α + 1) Γ(k + β + 1) / ((2k + c) k! Γ(k + c)), with c = α + β + 1. */
  @Override
  public Optional<GammaSequence> squaredNorms() {
    DD c = alpha.add(beta).add(1);
    return Optional.of(
        ratio(alpha.add(1), DD.ONE)
            .times(ratio(beta.add(1), c))
            .over(linear(c.scalb(-1)))
            .starting(DD.ONE, alpha.add(1).multiply(beta.add(1)).divide(c.add(2))));
  }

  /** Pₖ^(α,α)/Gₖ, where Gₖ = Cₖ^λ/(2λ) for λ = α + ½, and G₀ = 1. At λ = 0, Gₖ is Tₖ/k. */
  public static GammaSequence overGegenbauer(DD alpha) {
    return ratio(alpha.add(1), alpha.scalb(1).add(1)).starting(DD.ONE, alpha.add(1));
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
