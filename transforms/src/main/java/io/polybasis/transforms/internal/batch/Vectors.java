package io.polybasis.transforms.internal.batch;

/** The inputs and outputs of a batch, wherever and however they are stored. */
public interface Vectors {
  int count();

  /** The n entries of an input: in the buffer, or in the caller's own array, not to be written. */
  double[] read(int vector, double[] buffer);

  /** The array to compute an output in: the buffer, or the caller's own. */
  double[] target(int vector, double[] buffer);

  /** Stores what was computed in the {@link #target}. */
  void write(int vector, double[] values);

  /** How the caller would write entry k of an input. */
  String name(int vector, int k);

  /** The largest magnitude that an output can hold. */
  default double limit() {
    return Double.MAX_VALUE;
  }
}
