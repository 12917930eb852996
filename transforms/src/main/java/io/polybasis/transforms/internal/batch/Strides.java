package io.polybasis.transforms.internal.batch;

/**
 * The positions of outer·inner vectors in a flat array; each run of inner ones lies side by side.
 */
public record Strides(int size, int offset, int stride, int outer, int inner) {
  int count() {
    return outer * inner;
  }

  /** The same layout, for vectors of another length. */
  public Strides resized(int length) {
    return new Strides(length, offset, stride, outer, inner);
  }

  /** Whether the vectors fill a range of the array with no gaps. */
  boolean isDense() {
    return stride == inner;
  }

  int index(int vector, int k) {
    return offset + (vector / inner * size + k) * stride + vector % inner;
  }
}
