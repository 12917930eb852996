package io.polybasis.transforms.internal.family;

import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.util.Optional;
import java.util.function.IntFunction;

/** A family of DLMF table 18.3.1, whose weight gives its mass and its domain. */
interface ClassicalFamily extends Family {
  Weight classicalWeight();

  Primitive primitive(int k);

  @Override
  default Optional<Weight> weight() {
    return Optional.of(classicalWeight());
  }

  @Override
  default Optional<ScaledDoubleDouble> mass() {
    return Optional.of(classicalWeight().mass());
  }

  @Override
  default Domain domain() {
    return classicalWeight().domain();
  }

  @Override
  default Optional<IntFunction<Primitive>> primitives() {
    return Optional.of(this::primitive);
  }
}
