package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.work.Scratch;

/** The FFT's loops in plain Java: JTransforms within a row, and {@link RowLoops} between rows. */
final class PlainFourierKernels implements FourierKernels {
  @Override
  public void split(ComplexRows data, int first, int stride, double[] roots, int at, int count) {
    RowLoops.split(data, first, first + 2 * stride, roots[at + 2], roots[at + 3], count);
    RowLoops.split(data, first + stride, first + 3 * stride, roots[at + 2], roots[at + 3], count);
    RowLoops.split(data, first, first + stride, roots[at], roots[at + 1], count);
    RowLoops.split(data, first + 2 * stride, first + 3 * stride, roots[at + 1], -roots[at], count);
  }

  @Override
  public void split(
      int radix, ComplexRows data, int first, int stride, double[] roots, int at, int count) {
    for (int k = 1; k < radix; k++) {
      RowLoops.rotate(
          data.re[first + k * stride],
          data.im[first + k * stride],
          roots[at + 2 * k - 2],
          roots[at + 2 * k - 1],
          count);
    }
    Butterflies.real(radix, data.re, first, stride, count);
    Butterflies.real(radix, data.im, first, stride, count);
    for (int k = 1; 2 * k < radix; k++) {
      Butterflies.combine(data, first + k * stride, first + (radix - k) * stride, count);
    }
  }

  @Override
  public void merge(ComplexRows data, int first, int stride, double[] roots, int at) {
    RowLoops.merge(data, first, first + stride, roots[at], roots[at + 1]);
    RowLoops.merge(data, first + 2 * stride, first + 3 * stride, roots[at + 1], -roots[at]);
    RowLoops.merge(data, first, first + 2 * stride, roots[at + 2], roots[at + 3]);
    RowLoops.merge(data, first + stride, first + 3 * stride, roots[at + 2], roots[at + 3]);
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

  @Override
  public void scale(double[] row, double[] x, int at, int count) {
    for (int c = 0; c < count; c++) {
      row[c] *= x[at + c];
    }
  }

  @Override
  public void addProduct(double[] a, double[] b, double[] y, int at, int count) {
    for (int c = 0; c < count; c++) {
      y[at + c] += a[c] * b[c];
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
