package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;

/**
 * Loops over whole rows, which C2 vectorises. A butterfly is several loops because JDK 17 leaves
 * one fused loop scalar, and three times as slow.
 */
public final class RowLoops {
  private RowLoops() {}

  /** (a, b) ← (a + b, ζ(a − b)) on whole rows, where ζ = cos + i·sin. */
  public static void merge(ComplexRows data, int a, int b, double cos, double sin) {
    sumAndDifference(data.re[a], data.re[b], Scratch.ROW);
    sumAndDifference(data.im[a], data.im[b], Scratch.ROW);
    rotate(data.re[b], data.im[b], cos, sin, Scratch.ROW);
  }

  static void rotate(double[] re, double[] im, double cos, double sin, int count) {
    if (sin != 0 || cos != 1) {
      mix(re, im, cos, -sin, sin, cos, count);
    }
  }

  /** (a, b) ← (aa·a + ab·b, ba·a + bb·b). */
  public static void mix(
      double[] a, double[] b, double aa, double ab, double ba, double bb, int count) {
    for (int c = 0; c < count; c++) {
      double x = a[c];
      double y = b[c];
      a[c] = aa * x + ab * y;
      b[c] = ba * x + bb * y;
    }
  }

  public static void sumAndDifference(double[] a, double[] b, int count) {
    for (int c = 0; c < count; c++) {
      double x = a[c];
      double y = b[c];
      a[c] = x + y;
      b[c] = x - y;
    }
  }

  /** c = a∘b for complex rows; c may be a. */
  public static void multiply(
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

  /** out[c] = Σ w[at + e]·rows[e][c], for a multiple of four terms. */
  public static void combine(
      double[] w, int at, int terms, double[][] rows, double[] out, int count) {
    Arrays.fill(out, 0, count, 0);
    for (int e = terms - 4; e >= 0; e -= 4) {
      addFour(w, at + e, rows, e, out, count);
    }
  }

  /**
   * out += Σ w[at + e]·rows[first + e] for e &lt; 4. JDK 17 vectorises no loop that reads a field
   * or a table, so they are read before it.
   */
  static void addFour(double[] w, int at, double[][] rows, int first, double[] out, int count) {
    double w0 = w[at];
    double w1 = w[at + 1];
    double w2 = w[at + 2];
    double w3 = w[at + 3];
    double[] r0 = rows[first];
    double[] r1 = rows[first + 1];
    double[] r2 = rows[first + 2];
    double[] r3 = rows[first + 3];
    for (int c = 0; c < count; c++) {
      out[c] += (w0 * r0[c] + w1 * r1[c]) + (w2 * r2[c] + w3 * r3[c]);
    }
  }

  /** sum += a∘b. */
  static void addProduct(double[] a, double[] b, double[] sum, int count) {
    for (int c = 0; c < count; c++) {
      sum[c] += a[c] * b[c];
    }
  }

  /** row ← row∘scale. */
  static void scale(double[] row, double[] scale, int count) {
    for (int c = 0; c < count; c++) {
      row[c] *= scale[c];
    }
  }
}
