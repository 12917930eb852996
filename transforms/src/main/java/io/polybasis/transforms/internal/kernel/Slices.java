package io.polybasis.transforms.internal.kernel;

/**
 * Equally spaced vectors in one array: vector v starts at offset + v·stride. Its owner aims it anew
 * for each call of a kernel, which may move it, so that a product allocates nothing.
 */
public final class Slices {
  final double[] array;
  int offset;
  int stride;

  public Slices(double[] array) {
    this.array = array;
  }

  public double[] array() {
    return array;
  }

  public Slices aim(int offset, int stride) {
    this.offset = offset;
    this.stride = stride;
    return this;
  }

  int start(int vector) {
    return offset + vector * stride;
  }

  /** Moves every vector by so many entries. */
  void move(int distance) {
    offset += distance;
  }
}
