package io.polybasis.transforms.internal.family;

import io.polybasis.transforms.internal.math.GammaSequence;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/**
 * The Hermite polynomials for the weight e^(−decay·x²): Hₖ for a decay of 1, and Heₖ for ½.
 *
 * @param equalNorms whether they are scaled to the norm of p₀. Their norms grow as √k!, which no
 *     {@link GammaSequence} can undo, so the recurrence does it.
 */
public record Hermite(double decay, boolean equalNorms) implements ClassicalFamily {
  /** DLMF table 18.9.1. */
  @Override
  public Recurrence recurrence(int k) {
    return equalNorms
        ? new Recurrence(
            DD.fromQuotient(2 * decay, k + 1.0).sqrt(),
            DD.ZERO,
            k == 0 ? DD.ZERO : DD.fromQuotient(k, k + 1.0).sqrt())
        : new Recurrence(DD.of(2 * decay), DD.ZERO, DD.of(2 * decay * k));
  }

  @Override
  public Recurrence.Decimal recurrence(int k, MathContext precision) {
    Recurrence.Decimal plain = new Hermite(decay, false).recurrence(k).exactly();
    BigDecimal next = BigDecimal.valueOf(k + 1L);
    return equalNorms
        ? new Recurrence.Decimal(
            plain.slope().divide(next, precision).sqrt(precision),
            BigDecimal.ZERO,
            BigDecimal.valueOf(k).divide(next, precision).sqrt(precision))
        : plain;
  }

  @Override
  public Weight classicalWeight() {
    return new Weight(Domain.LINE, DD.ZERO, DD.ZERO, decay);
  }

  @Override
  public Primitive primitive(int k) {
    return Primitive.ofShift(this, k);
  }

  @Override
  public Optional<GammaSequence> squaredNorms() {
    return equalNorms ? ClassicalFamily.super.squaredNorms() : Optional.empty();
  }

  @Override
  public Family withKnownNorms() {
    return new Hermite(decay, true);
  }
}
