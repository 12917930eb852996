package io.polybasis.transforms.internal.approximate;

/**
 * How far a series may be from its function.
 *
 * @param scaling the power of two that brings f to a size near 1; all else is for scaling·f
 * @param magnitude the largest magnitude sampled
 * @param allowed the error that needs no excuse
 * @param knownNoise noise in f that measuring would not find
 */
record ErrorBudget(double scaling, double magnitude, double allowed, double knownNoise) {
  /** More admits noisier functions, and so returns series further from the tolerance. */
  private static final double MAX_RELATIVE_NOISE = 1e-6;

  /** The same at an end, where cancellation is common and spoils only a few samples. */
  private static final double MAX_RELATIVE_END_NOISE = 0.1;

  static ErrorBudget of(
      double magnitude, double tolerance, double absoluteTolerance, double noise) {
    double scaling = Math.scalb(1.0, -Math.getExponent(magnitude));
    double scaled = scaling * magnitude;
    return new ErrorBudget(
        scaling, scaled, Math.max(tolerance * scaled, scaling * absoluteTolerance), noise * scaled);
  }

  /** The most that noise may add to the allowed error. */
  double maxNoise() {
    return Math.max(MAX_RELATIVE_NOISE * magnitude, allowed);
  }

  /** The most that the noise of an outermost sample may add, at that sample. */
  double maxEndNoise() {
    return MAX_RELATIVE_END_NOISE * magnitude;
  }
}
