package io.polybasis.transforms;

import io.polybasis.transforms.internal.family.JacobiMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The numbers in x pₖ = bₖ₋₁ pₖ₋₁ + aₖ pₖ + bₖ pₖ₊₁, for n orthonormal polynomials with positive
 * leading coefficients and p₀ = 1/√mass. Immutable. {@link Basis#recurrence} gives them.
 */
public final class RecurrenceCoefficients {
  private final JacobiMatrix matrix;

  RecurrenceCoefficients(JacobiMatrix matrix) {
    this.matrix = matrix;
  }

  /** {@return a new array of a₀ to aₙ₋₁, the diagonal of the Jacobi matrix} */
  public double[] a() {
    return IntStream.range(0, matrix.size()).mapToDouble(k -> matrix.level(k).hi()).toArray();
  }

  /** {@return a new array of b₀ to bₙ₋₂, which are positive} */
  public double[] b() {
    return IntStream.range(0, matrix.size() - 1)
        .mapToDouble(k -> matrix.coupling(k).hi())
        .toArray();
  }

  /**
   * {@return the integral of the weight}
   *
   * @throws ArithmeticException if doubles cannot hold it
   */
  public double mass() {
    double mass = matrix.mass().scalb(0);
    if (mass == 0 || Double.isInfinite(mass)) {
      throw new ArithmeticException(
          "the mass is 2^%s, which doubles cannot hold".formatted(matrix.mass().exponent()));
    }
    return mass;
  }

  @Override
  public String toString() {
    return "a = %s, b = %s, mass = %s"
        .formatted(Arrays.toString(a()), Arrays.toString(b()), matrix.mass().scalb(0));
  }
}
