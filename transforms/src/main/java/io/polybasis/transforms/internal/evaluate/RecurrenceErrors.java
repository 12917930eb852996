package io.polybasis.transforms.internal.evaluate;

/**
 * What the recurrence may lose on an orthonormal series, as the binary logarithm of a number of ulp
 * of the polynomials' amplitude. The error of term k has grown as √k.
 */
final class RecurrenceErrors {
  /** Entry e is for the terms whose eigenvalue k(k + α + β + 1) is at least 2^e − 1. */
  private final double[] tails = new double[Long.SIZE];

  /** The shift is α + β + 1. */
  RecurrenceErrors(double shift, WeightedPath.Orthonormal series, int terms) {

    double sum = 0;
    int k = terms - 1;
    for (int e = tails.length - 1; e >= 0; e--) {
      for (; k >= 0 && octave(k * (k + shift)) >= e; k--) {
        sum += Math.abs(series.c()[k]) * Math.sqrt(k + 1);
      }
      tails[e] = series.exponent() + Math.log(sum) / Math.log(2);
    }
  }

  private static int octave(double eigenvalue) {
    return Math.min(Long.SIZE - 1, Math.getExponent(Math.max(0, eigenvalue) + 1));
  }

  double log2OfAll() {
    return tails[0];
  }

  /** For the terms from about this eigenvalue on. */
  double log2From(double eigenvalue) {
    return tails[octave(eigenvalue)];
  }
}
