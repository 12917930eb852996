package io.polybasis.transforms.internal.engine;

import io.polybasis.transforms.internal.kernel.Kernels;
import java.util.Arrays;

/**
 * A product in the form that the tile kernel wants: each parity contiguous, padded with zeros to
 * whole tiles, and upper triangular.
 *
 * <p>A transpose read from its last index to its first is again an upper triangular T∘H, with the
 * same t and a mirrored h. So the frame reverses it, and the engines have no second code path.
 */
public final class Frame {
  private final Product product;
  private final int length;
  private final double[] toeplitz;
  private final double[] hankel;

  /** The product's indices that are read and written: blockFrom ≤ i < blockTo. */
  private final int blockFrom;

  private final int blockTo;

  /** Pads to a multiple of {@code unit}, and tabulates h and the first diagonals of t. */
  public Frame(Product product, int unit, int diagonals) {
    this.product = product;
    blockFrom = 0;
    blockTo = product.size();
    length = (product.length() + unit - 1) / unit * unit;
    int reach = Math.min(diagonals, length + unit);
    toeplitz = new double[reach + Kernels.TILE];
    product.toeplitz().fill(0, Math.min(reach, product.length()), toeplitz, Kernels.TILE);
    reverse(toeplitz, toeplitz.length);
    // The slack lets a kernel run one unit past the end, where x is zero.
    hankel = new double[2 * length + unit + 1];
    product.hankel().fill(0, (2 * product.size() - 2) / product.stride() + 1, hankel, 0);
    if (product.transposed()) {
      reverse(hankel, 2 * length);
    }
  }

  private Frame(Frame whole, int from, int to) {
    product = whole.product;
    length = whole.length;
    toeplitz = whole.toeplitz;
    hankel = whole.hankel;
    blockFrom = from;
    blockTo = to;
  }

  /** This frame with all but the product's indices from ≤ i < to taken for padding. */
  public Frame block(int from, int to) {
    return from == blockFrom && to == blockTo ? this : new Frame(this, from, to);
  }

  public int size() {
    return product.size();
  }

  /** The frame's first index that is not padding in every parity. */
  public int start() {
    return start(product.transposed() ? 0 : stride() - 1);
  }

  /** One past the last such index. */
  public int stop() {
    return stop(product.transposed() ? stride() - 1 : 0);
  }

  private int start(int parity) {
    return product.transposed()
        ? length - product.countBelow(blockTo, parity)
        : product.countBelow(blockFrom, parity);
  }

  private int stop(int parity) {
    return product.transposed()
        ? length - product.countBelow(blockFrom, parity)
        : product.countBelow(blockTo, parity);
  }

  private static void reverse(double[] values, int count) {
    for (int i = 0, j = count - 1; i < j; i++, j--) {
      double kept = values[i];
      values[i] = values[j];
      values[j] = kept;
    }
  }

  /** The padded length of each parity. */
  public int length() {
    return length;
  }

  public int stride() {
    return product.stride();
  }

  /** t, laid out for {@link Kernels#tiles}. */
  public double[] toeplitz() {
    return toeplitz;
  }

  /** H(i, j) of a parity is {@code hankel()[shift(parity) + i + j]}. */
  public double[] hankel() {
    return hankel;
  }

  public int shift(int parity) {
    return product.transposed() ? 1 - parity : parity;
  }

  /** Writes the scaled input at the frame's indices from ≤ k < to, starting at work[offset]. */
  public void gather(double[] x, int parity, int from, int to, double[] work, int offset) {
    int first = firstReal(parity, from, to);
    int end = endOfReal(parity, first, to);
    Arrays.fill(work, offset, offset + first - from, 0);
    product
        .input()
        .gather(x, index(parity, first), step(), end - first, work, offset + first - from);
    Arrays.fill(work, offset + end - from, offset + to - from, 0);
  }

  /**
   * Scales the values from work[offset] on into the output, at the frame's indices from ≤ k < to.
   */
  public void scatter(double[] work, int offset, int parity, int from, int to, double[] y) {
    int first = firstReal(parity, from, to);
    int count = endOfReal(parity, first, to) - first;
    product.output().scatter(work, offset + first - from, count, y, index(parity, first), step());
  }

  private int firstReal(int parity, int from, int to) {
    return Math.min(to, Math.max(from, start(parity)));
  }

  private int endOfReal(int parity, int first, int to) {
    return Math.max(first, Math.min(to, stop(parity)));
  }

  private int index(int parity, int k) {
    return product.stride() * (product.transposed() ? length - 1 - k : k) + parity;
  }

  private int step() {
    return product.transposed() ? -product.stride() : product.stride();
  }

  public long bytes() {
    return 8L * (toeplitz.length + hankel.length)
        + product.left().bytes()
        + product.right().bytes();
  }
}
