package io.polybasis.transforms.internal.route;

import io.polybasis.transforms.internal.math.GammaSequence;
import java.math.MathContext;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/** The powers xᵏ. */
public record Monomials() implements Family {
  @Override
  public Recurrence recurrence(int k) {
    return new Recurrence(DD.ONE, DD.ZERO, DD.ZERO);
  }

  @Override
  public Recurrence.Decimal recurrence(int k, MathContext precision) {
    return recurrence(k).exactly();
  }

  @Override
  public Optional<Weight> weight() {
    return Optional.empty();
  }

  @Override
  public ScaledFamily orthonormal(GammaSequence scale) {
    throw new IllegalArgumentException(
        "the monomials are orthogonal under no weight, so they have no orthonormal form");
  }
}
