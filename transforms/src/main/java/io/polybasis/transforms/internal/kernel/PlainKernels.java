package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.run.Scratch;
import java.util.Arrays;

/**
 * Kernels in plain Java, shaped for C2's auto-vectoriser. On JDK 17 it takes only loops of at most
 * about eight loads and stores, all at the same index. There is no fused multiply-add, which crawls
 * where the hardware lacks it.
 */
final class PlainKernels implements Kernels {
  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public void tiles(
      double[] t, double[] h, int shift, double[] x, double[] y, int row, int from, int to) {
    int diagonal = t.length - TILE - 1;
    for (int i = row; i < row + TILE; i += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      int tAt = diagonal + i;
      int hAt = shift + i;
      // Far columns first: their terms are the smaller.
      for (int j = to - 1; j >= Math.max(from, i); j--) {
        s0 += t[tAt - j] * h[hAt + j] * x[j];
        s1 += t[tAt + 1 - j] * h[hAt + 1 + j] * x[j];
        s2 += t[tAt + 2 - j] * h[hAt + 2 + j] * x[j];
        s3 += t[tAt + 3 - j] * h[hAt + 3 + j] * x[j];
      }
      y[i] += s0;
      y[i + 1] += s1;
      y[i + 2] += s2;
      y[i + 3] += s3;
    }
  }

  @Override
  public void addBand(
      double[] t, double[] h, int[] shifts, double[] x, double[] y, int gap, int from, int to) {
    int most = Scratch.ROW / shifts.length * LEAF;
    for (int start = from; start < to; start += most) {
      int end = Math.min(to, start + most);
      if (shifts.length * (end - start) < Transposed.MIN_LANES * LEAF) {
        Kernels.super.addBand(t, h, shifts, x, y, gap, start, end);
      } else {
        Transposed.addBand(t, h, shifts, x, y, gap, start, end);
      }
    }
  }

  @Override
  public void addProducts(
      SmallMatrix a,
      double[] in,
      int inAt,
      int inStep,
      double[] out,
      int outAt,
      int outStep,
      int count) {
    int v = 0;
    while (count - v >= Transposed.MIN_LANES) {
      int lanes = Math.min(Scratch.ROW, count - v);
      Transposed.addProducts(
          a, in, inAt + v * inStep, inStep, out, outAt + v * outStep, outStep, lanes);
      v += lanes;
    }
    addPairs(
        a, a.values, in, inAt + v * inStep, inStep, out, outAt + v * outStep, outStep, count - v);
  }

  /** With few vectors, forming each matrix vectorises and leaves one scalar product for each. */
  @Override
  public void addMixtures(
      Mixtures a,
      int first,
      int count,
      double[] in,
      int inAt,
      double[] out,
      int outAt,
      int step,
      int copies,
      int gap) {
    if (copies * count >= Transposed.MIN_LANES && copies * count <= Scratch.ROW) {
      Transposed.addMixtures(a, first, count, in, inAt, out, outAt, step, copies, gap);
      return;
    }
    SmallMatrix shape = a.terms[0];
    try (Scratch scratch = Scratch.open()) {
      double[] sum = scratch.array(shape.values.length);
      for (int v = 0; v < count; v++) {
        Arrays.fill(sum, 0, shape.values.length, 0);
        for (int m = (a.terms.length - 1) & -4; m >= 0; m -= 4) {
          addFourTerms(a, m, first + v, sum);
        }
        addPairs(shape, sum, in, inAt + v * step, gap, out, outAt + v * step, gap, copies);
      }
    }
  }

  /** Terms beyond the last repeat it, with weight 0. */
  private static void addFourTerms(Mixtures a, int m, int v, double[] sum) {
    int last = a.terms.length - 1;
    RowLoops.addFour(
        a.weights[m][v],
        a.terms[m].values,
        m + 1 > last ? 0 : a.weights[m + 1][v],
        a.terms[Math.min(m + 1, last)].values,
        m + 2 > last ? 0 : a.weights[m + 2][v],
        a.terms[Math.min(m + 2, last)].values,
        m + 3 > last ? 0 : a.weights[m + 3][v],
        a.terms[Math.min(m + 3, last)].values,
        sum,
        a.terms[m].columns * a.terms[m].height);
  }

  /** Products with a matrix that has these values and the given one's shape. */
  private static void addPairs(
      SmallMatrix shape,
      double[] values,
      double[] in,
      int inAt,
      int inStep,
      double[] out,
      int outAt,
      int outStep,
      int count) {
    for (int v = 0; v < count; v += 2) {
      int w = Math.min(v + 1, count - 1);
      for (int row = 0; row < shape.rows; row += SmallMatrix.GROUP) {
        addFourRows(
            shape,
            values,
            row,
            in,
            inAt + v * inStep,
            inAt + w * inStep,
            out,
            outAt + v * outStep + row,
            outAt + w * outStep + row);
      }
    }
  }

  /** Four rows times two vectors, which may be one: eight sums keep the scalar pipes full. */
  private static void addFourRows(
      SmallMatrix a,
      double[] values,
      int row,
      double[] in,
      int xAt,
      int zAt,
      double[] out,
      int sAt,
      int uAt) {
    int height = a.height;
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double u0 = 0;
    double u1 = 0;
    double u2 = 0;
    double u3 = 0;
    int first = a.firstColumn(row, row + 1);
    for (int k = a.endColumn(row, row + 1) - 1; k >= first; k--) {
      int at = k * height + row;
      double x = in[xAt + k];
      double z = in[zAt + k];
      s0 += values[at] * x;
      u0 += values[at] * z;
      s1 += values[at + 1] * x;
      u1 += values[at + 1] * z;
      s2 += values[at + 2] * x;
      u2 += values[at + 2] * z;
      s3 += values[at + 3] * x;
      u3 += values[at + 3] * z;
    }
    out[sAt] += s0;
    out[sAt + 1] += s1;
    out[sAt + 2] += s2;
    out[sAt + 3] += s3;
    if (uAt != sAt) {
      out[uAt] += u0;
      out[uAt + 1] += u1;
      out[uAt + 2] += u2;
      out[uAt + 3] += u3;
    }
  }

  @Override
  public double bound(double[] x, int from, int to) {
    // Magnitudes order as their bits do, with NaN above infinity.
    long largest = 0;
    long tiny = Double.doubleToRawLongBits(TINY);
    for (int i = from; i < to; i++) {
      long bits = Double.doubleToRawLongBits(x[i]) & Long.MAX_VALUE;
      if (bits > largest) {
        largest = bits;
      }
      if (bits < tiny && bits != 0) {
        return Double.NaN;
      }
    }
    return Double.longBitsToDouble(largest);
  }

  @Override
  public String toString() {
    return "plain kernels";
  }
}
