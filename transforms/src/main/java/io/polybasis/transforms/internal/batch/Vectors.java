package io.polybasis.transforms.internal.batch;

import io.polybasis.transforms.internal.work.Team;

/** The inputs and outputs of a batch, wherever and however they are stored. */
public interface Vectors {
  int count();

  /** Whether vectors lie side by side, so that reading several at once saves cache lines. */
  default boolean sideBySide() {
    return false;
  }

  /** Whether {@link #read} copies the vectors. If not, it takes arrays with no buffers in them. */
  default boolean needsBuffers() {
    return true;
  }

  /**
   * Finds the inputs and the arrays to compute the outputs in, for as many vectors from {@code
   * first} as x has room for. Both arrays hold buffers on entry, the same in each, which are filled
   * or else replaced by the caller's own arrays. Those in x must not be written.
   */
  void read(int first, double[][] x, double[][] y);

  /** Stores what was computed in the arrays that {@link #read} gave. */
  void write(int first, double[][] y);

  /**
   * A bound on all the inputs' entries as {@code Kernels.bound} gives it, or NaN if none is cheap.
   */
  double bound(Team team);

  /** How the caller would write entry k of an input. */
  String name(int vector, int k);

  /** The largest magnitude that an output can hold. */
  default double limit() {
    return Double.MAX_VALUE;
  }
}
