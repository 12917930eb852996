package io.polybasis.transforms.internal.batch;

/**
 * The positions of outer·inner vectors in a flat array; each run of inner ones lies side by side.
 */
public record Strides(int size, int offset, int stride, int outer, int inner) {
  int count() {
    return outer * inner;
  }

  int index(int vector, int k) {
    return offset + (vector / inner * size + k) * stride + vector % inner;
  }
}
