package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.kernel.ComplexRows;
import io.polybasis.transforms.internal.kernel.FourierKernels;
import io.polybasis.transforms.internal.math.Roots;

/**
 * An unscaled DFT down each column of some rows, for a length with no prime factor over 5. Every
 * butterfly is a loop along rows, with the same roots in all lanes.
 *
 * <p>As in {@link Remainders}, a node holds a remainder modulo x^m − w^r in m rows, and splits into
 * r. The nodes run depth first, so that the small ones stay in cache.
 */
public final class ColumnFft {
  /** The parts of w, w², w³ and w⁴. */
  private static final int PER_NODE = 8;

  private final int length;

  /** The row in which each frequency ends. */
  private final int[] rows;

  // For each node, in the order in which they run.
  private final int[] firsts;
  private final int[] radices;
  private final int[] strides;
  private final double[] roots;

  ColumnFft(int length) {
    this.length = length;
    int nodes = 0;
    for (int size = length; size > 1; size /= radix(size)) {
      nodes += length / size;
    }
    rows = new int[length];
    firsts = new int[nodes];
    radices = new int[nodes];
    strides = new int[nodes];
    roots = new double[PER_NODE * nodes];
    plan(0, 0, length, 0);
  }

  public static boolean takes(int length) {
    int rest = length >> Integer.numberOfTrailingZeros(length);
    while (rest % 3 == 0 || rest % 5 == 0) {
      rest /= rest % 3 == 0 ? 3 : 5;
    }
    return rest == 1;
  }

  private static int radix(int size) {
    return size % 5 == 0 ? 5 : size % 3 == 0 ? 3 : Remainders.radix(size);
  }

  /**
   * Fills in a node and those under it, for its lowest frequency. Returns the number of the next.
   */
  private int plan(int node, int first, int size, int frequency) {
    if (size == 1) {
      rows[frequency] = first;
      return node;
    }
    int radix = radix(size);
    int stride = size / radix;
    firsts[node] = first;
    radices[node] = radix;
    strides[node] = stride;
    for (int power = 1; power < radix; power++) {
      roots[PER_NODE * node + 2 * power - 2] = Roots.cos((long) power * frequency * stride, length);
      roots[PER_NODE * node + 2 * power - 1] =
          -Roots.sin((long) power * frequency * stride, length);
    }
    int next = node + 1;
    for (int child = 0; child < radix; child++) {
      // A split in four gives its middle two in reverse.
      int turn = radix == 4 && child % 3 != 0 ? 3 - child : child;
      next = plan(next, first + child * stride, stride, frequency + turn * (length / size));
    }
    return next;
  }

  int length() {
    return length;
  }

  int row(int frequency) {
    return rows[frequency];
  }

  /** In place on so many columns of the rows from {@code top} on. */
  void transform(ComplexRows data, int top, int columns) {
    for (int node = 0; node < strides.length; node++) {
      int radix = radices[node];
      int stride = strides[node];
      for (int row = top + firsts[node]; row < top + firsts[node] + stride; row++) {
        if (radix == 4) {
          FourierKernels.CHOSEN.split(data, row, stride, roots, PER_NODE * node, columns);
        } else {
          FourierKernels.CHOSEN.split(radix, data, row, stride, roots, PER_NODE * node, columns);
        }
      }
    }
  }
}
