package io.polybasis.transforms.internal.series;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.Tabulation;
import io.polybasis.transforms.internal.route.Recurrence;
import io.polybasis.transforms.internal.route.ScaledFamily;

/**
 * How large a series' terms are at a point, as a binary logarithm. Rounding the coefficients moves
 * the value by about an ulp of that. A polynomial counts with its amplitude near one of its zeros.
 */
public final class TermSizes {
  private final double[] slopes;
  private final double[] offsets;
  private final double[] carries;

  /** The norm of each polynomial over that of the one before. */
  private final double[] normRatios;

  private final ExtendedVector terms;

  /** For coefficients whose last is not zero. */
  public TermSizes(ScaledFamily basis, double[] coefficients) {
    int size = coefficients.length;
    slopes = new double[size];
    offsets = new double[size];
    carries = new double[size];
    normRatios = new double[size];
    for (int k = 0; k < size; k++) {
      Recurrence step = basis.family().recurrence(k);
      slopes[k] = step.slope().hi();
      offsets[k] = step.offset().hi();
      carries[k] = step.carry().hi();
      normRatios[k] = k == 0 ? 0 : Math.sqrt(carries[k] * slopes[k - 1] / slopes[k]);
    }
    terms = new Tabulation(basis.scale(), size).extended(size);
    terms.multiply(coefficients);
  }

  /** log₂ Σ|cₖ pₖ(x)|, for |x| up to 1e200. */
  public double at(double x) {
    return log2Sum(x, 0, terms.size, 1);
  }

  /** log₂ of the sum over from ≤ k &lt; to, with so much of the amplitude. */
  private double log2Sum(double x, int from, int to, double amplitude) {
    double current = 1;
    double previous = 0;
    int tier = 0;
    ExtendedVector sum = new ExtendedVector(1);
    sum.clear(0, 1);
    for (int k = 0; k < to; k++) {
      double size = Math.abs(current) + amplitude * normRatios[k] * Math.abs(previous);
      if (k >= from) {
        sum.add(0, Math.abs(terms.values[k]) * size, terms.tiers[k] + tier);
      }
      double next = (slopes[k] * x + offsets[k]) * current - carries[k] * previous;
      previous = current;
      current = next;
      size = Math.abs(current) + Math.abs(previous);
      if (size != 0 && !ExtendedVector.isNormal(size)) {
        int excess = ExtendedVector.excessTiers(size);
        current = Math.scalb(current, -excess * ExtendedVector.TIER);
        previous = Math.scalb(previous, -excess * ExtendedVector.TIER);
        tier += excess;
      }
    }
    return (double) sum.tiers[0] * ExtendedVector.TIER + Math.log(sum.values[0]) / Math.log(2);
  }

  /** log₂ of the size of the last coefficient that the series has in Chebyshev's basis. */
  public double lastChebyshevTerm() {
    int last = terms.size - 1;
    double log = Math.log(2 * Math.abs(terms.values[last]));
    for (int k = 0; k < last; k++) {
      log += Math.log(Math.abs(slopes[k]) / 2);
    }
    return (double) terms.tiers[last] * ExtendedVector.TIER + log / Math.log(2);
  }

  /** A bound on the zeros of all the polynomials, by Gershgorin's theorem on their recurrence. */
  public double radiusOfZeros() {
    double radius = 0;
    for (int k = 0; k < slopes.length; k++) {
      double coupling = k == 0 ? 0 : Math.sqrt(carries[k] / (slopes[k] * slopes[k - 1]));
      radius = Math.max(radius, Math.abs(offsets[k] / slopes[k]) + 2 * coupling);
    }
    return radius;
  }

  /**
   * Whether the last term outweighs the rest. Beyond all zeros, it then does so further out too.
   */
  public boolean isLedByLast(double x) {
    int last = terms.size - 1;
    return log2Sum(x, last, last + 1, 0) > 1 + log2Sum(x, 0, last, 0);
  }

  /**
   * The degree of the term that is over four times all the others together, or −1. Beyond all
   * zeros, higher terms gain on lower ones. So no root lies between two points with one leader.
   */
  public int leader(double x) {
    double total = log2Sum(x, 0, terms.size, 0);
    int low = 0;
    for (int high = terms.size - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (log2Sum(x, 0, middle + 1, 0) > total - 1) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return Math.pow(2, log2Sum(x, low, low + 1, 0) - total) > 0.8 ? low : -1;
  }
}
