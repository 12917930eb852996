package io.polybasis.transforms;

import io.polybasis.transforms.internal.run.Pipeline;

/**
 * A planned n × n matrix M, and the ways to apply it. Immutable, and safe to share between threads.
 *
 * <p>Every method checks all of its input before it writes anything. A wrong length, or an entry
 * that is NaN or infinite, gets an {@link IllegalArgumentException}. A result beyond the range of
 * doubles gets an {@link ArithmeticException}. Either leaves the output untouched. An interrupt
 * does not stop or disturb a call, and the thread keeps its flag.
 */
public sealed class LinearTransform permits ConversionPlan {
  final Pipeline pipeline;

  LinearTransform(Pipeline pipeline) {
    this.pipeline = pipeline;
  }

  /** {@return n, the length of the vectors} */
  public final int size() {
    return pipeline.size();
  }

  /**
   * Computes Mx.
   *
   * @param x n finite values; not modified
   * @return a new array
   */
  public final double[] apply(double[] x) {
    return pipeline.apply("x", x);
  }

  /**
   * Computes y = Mx. Once a thread is warm, this allocates nothing of size n.
   *
   * @param x n finite values; not modified unless it is y
   * @param y receives the n results, and may be x
   */
  public final void apply(double[] x, double[] y) {
    pipeline.apply("x", x, "y", y);
  }

  /** {@return the steps, their engines and ranks; the wording may change} */
  @Override
  public String toString() {
    return "n = " + size() + ": " + pipeline;
  }
}
