package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;

/**
 * A complex vector cut into rows, with the real and imaginary parts apart. C2 vectorises a loop
 * only if all its arrays are read at the same index, which separate rows allow. Nor do they lie a
 * power of two apart, where they would compete for the same few sets of the cache.
 */
public final class ComplexRows {
  public final double[][] re;
  public final double[][] im;

  /** Shares the arrays. */
  public ComplexRows(double[][] re, double[][] im) {
    this.re = re;
    this.im = im;
  }

  public static ComplexRows zeros(int rows, int columns) {
    return halves(Scratch.alignedRows(2 * rows, columns), rows);
  }

  /** Whole rows of arbitrary contents, for the length of a call. */
  public static ComplexRows borrow(Scratch scratch, int rows) {
    return halves(scratch.rows(2 * rows), rows);
  }

  /** Both parts come from one table, and so share their alignment. */
  private static ComplexRows halves(double[][] table, int rows) {
    return new ComplexRows(Arrays.copyOf(table, rows), Arrays.copyOfRange(table, rows, 2 * rows));
  }

  /** The same arrays in each other's places. On them a map acts as its conjugate does on these. */
  public ComplexRows swapped() {
    return new ComplexRows(im, re);
  }
}
