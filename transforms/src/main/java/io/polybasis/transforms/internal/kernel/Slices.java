package io.polybasis.transforms.internal.kernel;

/**
 * Equally spaced vectors in one array, or equally spaced pairs of them. Its owner aims it anew for
 * each call of a kernel, which may move it, so that a product allocates nothing.
 */
public final class Slices {
  final double[] array;
  private int offset;
  private int stride;

  /** 1 if the vectors come in pairs, and else 0: both the shift and the mask for their numbers. */
  private int paired;

  private int partner;

  public Slices(double[] array) {
    this.array = array;
  }

  public double[] array() {
    return array;
  }

  /** Vector v starts at offset + v·stride. */
  public Slices aim(int offset, int stride) {
    this.offset = offset;
    this.stride = stride;
    paired = 0;
    return this;
  }

  /** Vector 2k starts at offset + k·stride, and vector 2k + 1 {@code partner} further on. */
  public Slices aimAtPairs(int offset, int stride, int partner) {
    aim(offset, stride);
    paired = 1;
    this.partner = partner;
    return this;
  }

  /** The number of a vector's pair, or its own if there are none. */
  int group(int vector) {
    return vector >> paired;
  }

  /** 2 for pairs, and else 1. */
  int members() {
    return 1 + paired;
  }

  int stride() {
    return stride;
  }

  int start(int vector) {
    return offset + (vector >> paired) * stride + (vector & paired) * partner;
  }

  /** Starts every vector so many entries later. */
  Slices shift(int entries) {
    offset += entries;
    return this;
  }

  /** Numbers the vectors from this one on, which must not split a pair. */
  void skip(int vectors) {
    offset = start(vectors);
  }
}
