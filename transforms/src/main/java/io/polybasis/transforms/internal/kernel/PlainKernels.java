package io.polybasis.transforms.internal.kernel;

import java.util.Arrays;

/**
 * Kernels in plain Java, shaped for C2's auto-vectoriser. On JDK 17 it takes only loops of at most
 * about six loads and stores, all at the same index: three small loops here beat one fused loop
 * threefold. There is no fused multiply-add, which crawls where the hardware lacks it.
 */
final class PlainKernels implements Kernels {
  @Override
  public void split(
      double[] aRe, double[] aIm, double[] bRe, double[] bIm, double cos, double sin) {
    rotate(bRe, bIm, cos, sin);
    sumAndDifference(aRe, bRe);
    sumAndDifference(aIm, bIm);
  }

  @Override
  public void merge(
      double[] aRe, double[] aIm, double[] bRe, double[] bIm, double cos, double sin) {
    sumAndDifference(aRe, bRe);
    sumAndDifference(aIm, bIm);
    rotate(bRe, bIm, cos, -sin);
  }

  private static void rotate(double[] re, double[] im, double cos, double sin) {
    for (int c = 0; c < re.length; c++) {
      double x = re[c];
      double y = im[c];
      re[c] = cos * x - sin * y;
      im[c] = cos * y + sin * x;
    }
  }

  private static void sumAndDifference(double[] a, double[] b) {
    for (int c = 0; c < a.length; c++) {
      double x = a[c];
      double y = b[c];
      a[c] = x + y;
      b[c] = x - y;
    }
  }

  @Override
  public void multiply(
      double[] aRe,
      double[] aIm,
      double[] bRe,
      double[] bIm,
      double[] cRe,
      double[] cIm,
      int count) {
    for (int c = 0; c < count; c++) {
      double re = aRe[c] * bRe[c] - aIm[c] * bIm[c];
      double im = aRe[c] * bIm[c] + aIm[c] * bRe[c];
      cRe[c] = re;
      cIm[c] = im;
    }
  }

  @Override
  public void combine(double[] weights, double[][] rows, double[] out, int count) {
    Arrays.fill(out, 0, count, 0);
    for (int e = rows.length - 4; e >= 0; e -= 4) {
      addFour(weights, rows, e, out, count);
    }
  }

  private static void addFour(double[] weights, double[][] rows, int e, double[] out, int count) {
    double w0 = weights[e];
    double w1 = weights[e + 1];
    double w2 = weights[e + 2];
    double w3 = weights[e + 3];
    double[] r0 = rows[e];
    double[] r1 = rows[e + 1];
    double[] r2 = rows[e + 2];
    double[] r3 = rows[e + 3];
    for (int c = 0; c < count; c++) {
      out[c] += (w0 * r0[c] + w1 * r1[c]) + (w2 * r2[c] + w3 * r3[c]);
    }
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
}
