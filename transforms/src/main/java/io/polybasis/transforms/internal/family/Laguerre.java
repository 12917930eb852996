package io.polybasis.transforms.internal.family;

import static io.polybasis.transforms.internal.math.GammaSequence.ratio;

import io.polybasis.transforms.internal.math.GammaSequence;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/** The Laguerre polynomials Lₖ^(α). */
public record Laguerre(DD alpha) implements ClassicalFamily {

  /** (α + 1)ₖ/k!. */
  @Override
  public Optional<GammaSequence> squaredNorms() {
    DD next = alpha.add(1);
    return Optional.of(ratio(next, DD.ONE).starting(DD.ONE, next));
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
  public Weight classicalWeight() {
    return new Weight(Domain.HALF_LINE, alpha, DD.ZERO, 0);
  }
}
