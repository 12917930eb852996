package io.polybasis.transforms.internal.route;

import static io.polybasis.transforms.internal.math.GammaSequence.ONE;
import static io.polybasis.transforms.internal.math.GammaSequence.ratio;

import io.polybasis.transforms.internal.math.Band;
import io.polybasis.transforms.internal.math.Bidiagonal;
import io.polybasis.transforms.internal.math.GammaRatio;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.LinearRatios;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/** The Laguerre polynomials Lₖ^(α), whose conversions are purely Toeplitz (DLMF 18.18.18). */
public record Laguerre(DD alpha) implements RoutedFamily {
  @Override
  public List<DD> parameters() {
    return List.of(alpha);
  }

  @Override
  public List<Step> stepsTo(RoutedFamily target, Order order) {
    List<DD> gaps = Gaps.split(alpha.subtract(((Laguerre) target).alpha));
    if (order.transposed()) {
      Collections.reverse(gaps);
    }
    return gaps.stream().map(Laguerre::step).toList();
  }

  private static Step step(DD gap) {
    Step step =
        Step.of(
            ONE,
            Gaps.raisesByOne(gap)
                ? new Core.Banded(Band.DIFFERENCE, 1)
                : Core.binomial(1, gap, ONE),
            ONE);
    return gap.abs().isOne()
        ? step.equalTo(new Bidiagonal(1, LinearRatios.of(1), LinearRatios.of(-1), gap.isOne()))
        : step;
  }

  /** Γ(k + α + 1)/k!. */
  @Override
  public GammaSequence squaredNorms() {
    DD next = alpha.add(1);
    return ratio(next, DD.ONE).starting(DD.ONE, next).times(GammaRatio.gamma(next));
  }

  /** DLMF 18.9.1 with table 18.9.1. */
  @Override
  public Recurrence recurrence(int k) {
    return new Recurrence(
        DD.fromQuotient(-1, k + 1.0),
        alpha.add(2.0 * k + 1).divide(k + 1.0),
        k == 0 ? DD.ZERO : alpha.add(k).divide(k + 1.0));
  }

  @Override
  public Recurrence.Decimal recurrence(int k, MathContext precision) {
    BigDecimal next = BigDecimal.valueOf(k + 1L);
    BigDecimal shifted = alpha.bigDecimalValue().add(BigDecimal.valueOf(k));
    return new Recurrence.Decimal(
        BigDecimal.ONE.negate().divide(next, precision),
        shifted.add(next).divide(next, precision),
        k == 0 ? BigDecimal.ZERO : shifted.divide(next, precision));
  }

  /** DLMF 18.9.13 and 18.9.23. */
  @Override
  public Primitive primitive(int k) {
    return new Primitive(DD.of(-1), k == 0 ? DD.ZERO : DD.ONE, DD.ZERO);
  }

  @Override
  public double nearerEnd(double x) {
    return 0;
  }

  @Override
  public EndRecurrence recurrenceFrom(double end) {
    DD next = alpha.add(1);
    return new EndRecurrence(
        0,
        ratio(next, DD.ONE).starting(DD.ONE, next),
        k -> {
          DD common = next.add(k).reciprocal();
          return new Recurrence(
              common.negate(), next.add(2.0 * k).multiply(common), common.multiply(k));
        });
  }

  @Override
  public Optional<Weight> weight() {
    return Optional.of(new Weight(Domain.HALF_LINE, alpha, DD.ZERO, 0));
  }
}
