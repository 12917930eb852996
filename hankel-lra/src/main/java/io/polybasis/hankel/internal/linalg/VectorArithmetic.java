package io.polybasis.hankel.internal.linalg;

import org.apache.commons.numbers.core.DD;

/** Arithmetic on the columns that the fits keep as plain arrays. */
public final class VectorArithmetic {
  private VectorArithmetic() {}

  /** Σ a[i]·b[i] over i ≥ from. */
  public static double dot(double[] a, double[] b, int from) {
    // Four sums hide the latency of an addition, which the JIT may not reorder.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < a.length - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** y[i] += factor·x[i] over i ≥ from. */
  public static void addScaled(double[] y, double factor, double[] x, int from) {
    for (int i = from; i < y.length; i++) {
      y[i] += factor * x[i];
    }
  }

  public static double norm(double[] x) {
    return Math.sqrt(dot(x, x, 0));
  }

  public static double maxNorm(double[] x) {
    double largest = 0;
    for (double entry : x) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  public static double[] product(double[] a, double[] b) {
    double[] c = new double[a.length];
    for (int i = 0; i < c.length; i++) {
      c[i] = a[i] * b[i];
    }
    return c;
  }

  public static double[] scaled(double[] x, double factor) {
    double[] y = new double[x.length];
    addScaled(y, factor, x, 0);
    return y;
  }

  /** b − Σ x[j]·columns[j], with the additions' rounding errors carried along. */
  public static double[] residual(double[][] columns, double[] x, double[] b) {
    double[] sum = b.clone();
    double[] lost = new double[b.length];
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < sum.length; i++) {
        DD next = DD.ofSum(sum[i], -x[j] * columns[j][i]);
        lost[i] += next.lo();
        sum[i] = next.hi();
      }
    }
    addScaled(sum, 1, lost, 0);
    return sum;
  }

  /** Σ x[j]·columns[j], for at least one column. */
  public static double[] combination(double[][] columns, double[] x) {
    double[] sum = new double[columns[0].length];
    for (int j = 0; j < columns.length; j++) {
      if (x[j] != 0) {
        addScaled(sum, x[j], columns[j], 0);
      }
    }
    return sum;
  }

  /** The first index of the greatest entry. */
  public static int indexOfMax(double[] x) {
    int best = 0;
    for (int i = 1; i < x.length; i++) {
      best = x[i] > x[best] ? i : best;
    }
    return best;
  }
}
