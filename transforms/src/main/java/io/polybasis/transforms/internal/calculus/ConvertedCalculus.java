package io.polybasis.transforms.internal.calculus;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.series.Expansion;

/** Calculus in another basis, to and from which a series converts at little loss. */
record ConvertedCalculus(ScaledFamily other, Calculus there) implements Calculus {
  @Override
  public Expansion derivative(Expansion series) {
    return there.derivative(series.to(other)).to(series.basis);
  }

  @Override
  public Expansion antiderivative(Expansion series) {
    return there.antiderivative(series.to(other)).to(series.basis);
  }

  @Override
  public double integral(Expansion series) {
    return there.integral(series.to(other));
  }
}
