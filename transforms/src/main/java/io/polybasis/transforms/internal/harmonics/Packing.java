package io.polybasis.transforms.internal.harmonics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Where a real field's coefficients lie: a pair for each (l, m), by m ≥ 0 and then by l. */
public final class Packing {
  public static final int MAX_DEGREE = 8191;

  private Packing() {}

  public static int length(int maxDegree) {
    return (maxDegree + 1) * (maxDegree + 2);
  }

  /** Of the real part, which the imaginary one follows. */
  public static int index(int maxDegree, int l, int m) {
    return m * (2 * maxDegree + 1 - m) + 2 * l;
  }

  /** Cut off at another degree, or padded with zeros up to it. The same degree gives c itself. */
  public static double[] resized(double[] c, int from, int to) {
    if (from == to) {
      return c;
    }
    double[] resized = new double[length(to)];
    int shared = Math.min(from, to);
    for (int m = 0; m <= shared; m++) {
      System.arraycopy(c, index(from, m, m), resized, index(to, m, m), 2 * (shared - m + 1));
    }
    return resized;
  }

  /** Each coefficient times a factor of its degree. */
  public static double[] scaled(double[] c, int maxDegree, IntToDoubleFunction factor) {
    double[] factors = new double[maxDegree + 1];
    Arrays.setAll(factors, factor);
    double[] scaled = new double[c.length];
    for (int m = 0, at = 0; m <= maxDegree; m++) {
      for (int l = m; l <= maxDegree; l++, at += 2) {
        scaled[at] = factors[l] * c[at];
        scaled[at + 1] = factors[l] * c[at + 1];
      }
    }
    return scaled;
  }

  /** The integral of two fields' product, in which each m &gt; 0 also stands for −m. */
  static double dot(double[] a, double[] b, int maxDegree) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += (k < 2 * (maxDegree + 1) ? 1 : 2) * a[k] * b[k];
    }
    return sum;
  }
}
