package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.work.Scratch;

/** The FFT's loops in plain Java: JTransforms within a row, and {@link RowLoops} between rows. */
final class PlainFourierKernels implements FourierKernels {
  @Override
  public void split(ComplexRows data, int first, int stride, double[] roots, int at, int count) {
    rotate(4, data, first, stride, roots, at, count);
    Butterflies.four(data.re, first, stride, count);
    Butterflies.four(data.im, first, stride, count);
    Butterflies.combine(data, first + 2 * stride, first + 3 * stride, count);
  }

  @Override
  public void split(
      int radix, ComplexRows data, int first, int stride, double[] roots, int at, int count) {
    rotate(radix, data, first, stride, roots, at, count);
    Butterflies.real(radix, data.re, first, stride, count);
    Butterflies.real(radix, data.im, first, stride, count);
    for (int k = 1; 2 * k < radix; k++) {
      Butterflies.combine(data, first + k * stride, first + (radix - k) * stride, count);
    }
  }

  @Override
  public void merge(ComplexRows data, int first, int stride, double[] roots, int at) {
    Butterflies.separate(data, first + 2 * stride, first + 3 * stride);
    Butterflies.fourTransposed(data.re, first, stride);
    Butterflies.fourTransposed(data.im, first, stride);
    rotate(4, data, first, stride, roots, at, Scratch.ROW);
  }

  /** Multiplies row k of a butterfly by wᵏ. */
  private static void rotate(
      int radix, ComplexRows data, int first, int stride, double[] roots, int at, int count) {
    for (int k = 1; k < radix; k++) {
      RowLoops.rotate(
          data.re[first + k * stride],
          data.im[first + k * stride],
          roots[at + 2 * k - 2],
          roots[at + 2 * k - 1],
          count);
    }
  }

  @Override
  public RowFft rowFft(int columns) {
    return new PlainRowFft(columns);
  }

  @Override
  public void multiply(
      ComplexRows a, int i, ComplexRows b, int j, ComplexRows c, int k, int count) {
    RowLoops.multiply(a.re[i], a.im[i], b.re[j], b.im[j], c.re[k], c.im[k], count);
  }

  /**
   * A loop at two different indices stays scalar, and so is slower than a copy and a loop at one.
   */
  @Override
  public void scale(double[] row, double[] x, int at, int count) {
    try (Scratch scratch = Scratch.open()) {
      double[] piece = scratch.rows(1)[0];
      System.arraycopy(x, at, piece, 0, count);
      RowLoops.scale(row, piece, count);
    }
  }

  @Override
  public void addProduct(double[] a, double[] b, double[] y, int at, int count) {
    try (Scratch scratch = Scratch.open()) {
      double[] piece = scratch.rows(1)[0];
      System.arraycopy(y, at, piece, 0, count);
      RowLoops.addProduct(a, b, piece, count);
      System.arraycopy(piece, 0, y, at, count);
    }
  }

  @Override
  public void combine(double[] weights, double[][] rows, double[] out, int count) {
    RowLoops.combine(weights, 0, rows.length, rows, out, count);
  }

  /** JDK 17 leaves Horner's rule scalar. */
  @Override
  public void polynomial(double[] a, int at, int terms, double[][] powers, double[] out) {
    RowLoops.combine(a, at, terms, powers, out, Scratch.ROW);
  }
}
