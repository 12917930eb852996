package io.polybasis.accuracy.internal;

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

  /** ‖y − exact‖ / ‖exact‖ in the 2-norm, which also sees small errors in many entries. */
  public static double rms(double[] y, double[] exact) {
    double unit = largest(exact);
    double errors = 0;
    double norm = 0;
    for (int i = 0; unit > 0 && i < y.length; i++) {
      errors += Math.pow((y[i] - exact[i]) / unit, 2);
      norm += Math.pow(exact[i] / unit, 2);
    }
    return unit == 0 ? largest(y) : Math.sqrt(errors / norm);
  }

  public static double largest(double[] x) {
    return Arrays.stream(x).map(Math::abs).max().orElse(0);
  }
}
