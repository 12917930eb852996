package io.polybasis.transforms.internal.recurrence;

/**
 * Derivatives and integrals of a series in its own basis, in O(n) time. None takes an empty one.
 */
public interface Calculus {
  /** For two terms or more. */
  double[] derivative(double[] coefficients);

  /** The antiderivative that is 0 at the lower end, or at 0 on the whole line. */
  double[] antiderivative(double[] coefficients);

  /** The integral over the image of [−1, 1]. */
  double integral(double[] coefficients);
}
