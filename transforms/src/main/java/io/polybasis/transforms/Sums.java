package io.polybasis.transforms;

import io.polybasis.transforms.internal.math.ExtendedVector;
import java.util.Arrays;

/** Adds two series in any bases. */
final class Sums {
  private Sums() {}

  /** The coefficients of f + sign·g, in the basis of f; infinite where a sum overflows. */
  static double[] of(Basis basis, double[] f, double sign, Basis basisOfG, double[] g) {
    double[] terms = basis.equals(basisOfG) ? g : converted(g, basisOfG, basis, f);
    double[] sum = Arrays.copyOf(f, Math.max(f.length, g.length));
    for (int k = 0; k < terms.length; k++) {
      sum[k] += sign * terms[k];
    }
    return sum;
  }

  /** All of g may underflow, unless f is zero and so the whole sum would be lost. */
  private static double[] converted(double[] g, Basis from, Basis to, double[] f) {
    int length = Math.max(1, ExtendedVector.of(g).length());
    ExtendedVector terms =
        Transforms.convertInPlace(ExtendedVector.of(Arrays.copyOf(g, length)), from, to);
    if (Products.isZero(f)) {
      terms.requireNoTotalUnderflow();
    }
    return terms.toFiniteDoubles();
  }
}
