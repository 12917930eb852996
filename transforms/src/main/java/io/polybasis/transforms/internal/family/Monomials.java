package io.polybasis.transforms.internal.family;

import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;

/** The powers xᵏ. */
public record Monomials() implements Family {
  @Override
  public Recurrence recurrence(int k) {
    return new Recurrence(DD.ONE, DD.ZERO, DD.ZERO);
  }

  @Override
  public Optional<ScaledDoubleDouble> mass() {
    return Optional.empty();
  }

  @Override
  public Optional<GammaSequence> squaredNorms() {
    return Optional.empty();
  }

  @Override
  public Domain domain() {
    return Domain.INTERVAL;
  }

  @Override
  public Optional<IntFunction<Primitive>> primitives() {
    return Optional.of(k -> Primitive.ofShift(this, k));
  }
}
