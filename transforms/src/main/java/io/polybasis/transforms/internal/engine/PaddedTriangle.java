package io.polybasis.transforms.internal.engine;

import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.kernel.Symbols;
import java.util.Arrays;

/**
 * A matrix in the form that the tile kernel wants: each parity contiguous, padded with zeros to
 * whole tiles, and upper triangular.
 *
 * <p>A transpose read from its last index to its first is again an upper triangular T∘H, with the
 * same t and a mirrored h. So it is reversed here, and the engines have no second code path.
 */
public final class PaddedTriangle {
  private final ToeplitzHankelMatrix matrix;
  private final int length;
  private final Symbols symbols;

  /** The matrix's indices that are read and written: blockFrom ≤ i < blockTo. */
  private final int blockFrom;

  private final int blockTo;

  /** Pads to a multiple of {@code unit}, and tabulates h and the first diagonals of t. */
  public PaddedTriangle(ToeplitzHankelMatrix matrix, int unit, int diagonals) {
    this.matrix = matrix;
    blockFrom = 0;
    blockTo = matrix.size();
    length = (matrix.length() + unit - 1) / unit * unit;
    int reach = Math.min(diagonals, length + unit);
    double[] toeplitz = new double[reach + Kernels.TILE];
    matrix.toeplitz().fill(0, Math.min(reach, matrix.length()), toeplitz, Kernels.TILE);
    reverse(toeplitz, toeplitz.length);
    // The slack lets a kernel run one unit past the end, where x is zero.
    double[] hankel = new double[2 * length + unit + 1];
    matrix.hankel().fill(0, (2 * matrix.size() - 2) / matrix.stride() + 1, hankel, 0);
    if (matrix.transposed()) {
      reverse(hankel, 2 * length);
    }
    symbols = new Symbols(toeplitz, hankel);
  }

  private PaddedTriangle(PaddedTriangle whole, int from, int to) {
    matrix = whole.matrix;
    length = whole.length;
    symbols = whole.symbols;
    blockFrom = from;
    blockTo = to;
  }

  /** This triangle with all but the matrix's indices from ≤ i < to taken for padding. */
  public PaddedTriangle block(int from, int to) {
    return from == blockFrom && to == blockTo ? this : new PaddedTriangle(this, from, to);
  }

  public int size() {
    return matrix.size();
  }

  /** The triangle's first index that is not padding in every parity. */
  public int start() {
    return start(matrix.transposed() ? 0 : stride() - 1);
  }

  /** One past the last such index. */
  public int stop() {
    return stop(matrix.transposed() ? stride() - 1 : 0);
  }

  private int start(int parity) {
    return matrix.transposed()
        ? length - matrix.countBelow(blockTo, parity)
        : matrix.countBelow(blockFrom, parity);
  }

  private int stop(int parity) {
    return matrix.transposed()
        ? length - matrix.countBelow(blockFrom, parity)
        : matrix.countBelow(blockTo, parity);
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
    return matrix.stride();
  }

  public Symbols symbols() {
    return symbols;
  }

  /** H(i, j) of a parity is the symbol h at shift + i + j. */
  public int shift(int parity) {
    return matrix.transposed() ? 1 - parity : parity;
  }

  /**
   * Writes the scaled input at the triangle's indices from ≤ k < to. Index k of a parity goes to
   * origin + parity·parityStride + k in the array of these slices, which it aims.
   */
  public void gather(double[] x, int from, int to, Slices work, int origin, int parityStride) {
    int first = firstShared(from, to);
    int end = endOfShared(first, to);
    if (first < end) {
      aim(work, origin + first, parityStride);
      Kernels.CHOSEN.gather(matrix.input(), x, stride() * first, end - first, work);
    }
    for (int parity = 0; parity < stride() && end - first < to - from; parity++) {
      int at = origin + parity * parityStride;
      gatherParity(x, parity, from, first, work.array(), at + from);
      gatherParity(x, parity, end, to, work.array(), at + end);
    }
  }

  /** Scales values that lie as {@link #gather} lays them into the output. */
  public void scatter(double[] y, int from, int to, Slices work, int origin, int parityStride) {
    int first = firstShared(from, to);
    int end = endOfShared(first, to);
    if (first < end) {
      aim(work, origin + first, parityStride);
      Kernels.CHOSEN.scatter(matrix.output(), y, stride() * first, end - first, work);
    }
    for (int parity = 0; parity < stride() && end - first < to - from; parity++) {
      int at = origin + parity * parityStride;
      scatterParity(work.array(), at + from, parity, from, first, y);
      scatterParity(work.array(), at + end, parity, end, to, y);
    }
  }

  private void aim(Slices work, int offset, int parityStride) {
    if (stride() == 1) {
      work.aim(offset, 0);
    } else {
      work.aimAtPairs(offset, 0, parityStride);
    }
  }

  /** The kernels take the indices that are real in every parity, unless they run backwards. */
  private int firstShared(int from, int to) {
    return matrix.transposed() ? to : firstReal(0, from, to);
  }

  private int endOfShared(int first, int to) {
    return endOfReal(stride() - 1, first, to);
  }

  private void gatherParity(double[] x, int parity, int from, int to, double[] work, int offset) {
    int first = firstReal(parity, from, to);
    int end = endOfReal(parity, first, to);
    Arrays.fill(work, offset, offset + first - from, 0);
    matrix
        .input()
        .gather(x, index(parity, first), step(), end - first, work, offset + first - from);
    Arrays.fill(work, offset + end - from, offset + to - from, 0);
  }

  private void scatterParity(double[] work, int offset, int parity, int from, int to, double[] y) {
    int first = firstReal(parity, from, to);
    int count = endOfReal(parity, first, to) - first;
    matrix.output().scatter(work, offset + first - from, count, y, index(parity, first), step());
  }

  private int firstReal(int parity, int from, int to) {
    return Math.min(to, Math.max(from, start(parity)));
  }

  private int endOfReal(int parity, int first, int to) {
    return Math.max(first, Math.min(to, stop(parity)));
  }

  private int index(int parity, int k) {
    return matrix.stride() * (matrix.transposed() ? length - 1 - k : k) + parity;
  }

  private int step() {
    return matrix.transposed() ? -matrix.stride() : matrix.stride();
  }

  public long bytes() {
    return symbols.bytes() + matrix.left().bytes() + matrix.right().bytes();
  }
}
