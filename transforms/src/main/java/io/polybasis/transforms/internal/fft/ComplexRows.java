package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.work.Scratch;

/**
 * A complex vector cut into rows, with the real and imaginary parts apart. C2 vectorises a loop
 * only if all its arrays are read at the same index, which separate rows allow.
 */
public final class ComplexRows {
  public final double[][] re;
  public final double[][] im;

  ComplexRows(int rows, int columns) {
    re = new double[rows][columns];
    im = new double[rows][columns];
  }

  ComplexRows(int rows, Scratch scratch) {
    re = scratch.rows(rows);
    im = scratch.rows(rows);
  }
}
