package io.polybasis.transforms.internal.calculus;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Optional;

/** Derivatives and integrals of a series that is not empty, in its own basis. */
public interface Calculus {
  /**
   * Chooses the formulas for a basis.
   *
   * @param radius the length in x of one unit of the basis's variable
   * @param start the value of that variable at which an antiderivative is 0
   */
  static Calculus of(ScaledFamily basis, double radius, double start) {
    if (basis.equals(ScaledFamily.CHEBYSHEV)) {
      return new ChebyshevCalculus(radius);
    }
    if (basis.family().primitives().isPresent()) {
      return new FamilyCalculus(basis, radius, start);
    }
    Optional<ScaledFamily> parent = basis.family().nearParent();
    return parent.isPresent()
        ? new ConvertedCalculus(parent.get(), of(parent.get(), radius, start))
        : new MatrixCalculus(radius, start);
  }

  /** For a series that is not constant. */
  Expansion derivative(Expansion series);

  Expansion antiderivative(Expansion series);

  /** The integral over the image of [−1, 1]. */
  double integral(Expansion series);
}
