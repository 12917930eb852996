package io.polybasis.accuracy;

import java.util.Arrays;

/** The project's measure of error. */
public final class Errors {
  private Errors() {}

  /** max|y − exact| / max|exact|; NaN if an entry is. */
  public static double relative(double[] y, double[] exact) {
    if (y.length != exact.length) {
      throw new IllegalArgumentException(
          "lengths " + y.length + " and " + exact.length + " differ");
    }
    double worst = 0;
    for (int i = 0; i < y.length; i++) {
      worst = Math.max(worst, Math.abs(y[i] - exact[i]));
    }
    return worst == 0 ? 0 : worst / largest(exact);
  }

  public static double largest(double[] x) {
    return Arrays.stream(x).map(Math::abs).max().orElse(0);
  }
}
