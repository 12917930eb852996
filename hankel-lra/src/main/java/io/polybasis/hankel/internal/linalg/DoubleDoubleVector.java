package io.polybasis.hankel.internal.linalg;

import org.apache.commons.numbers.core.DD;

/** A vector of double-doubles in two plain arrays, so that its loops allocate nothing. */
public final class DoubleDoubleVector {
  private final double[] high;
  private final double[] low;

  public DoubleDoubleVector(int length) {
    high = new double[length];
    low = new double[length];
  }

  public static DoubleDoubleVector of(DD[] entries) {
    DoubleDoubleVector vector = new DoubleDoubleVector(entries.length);
    for (int k = 0; k < entries.length; k++) {
      vector.set(k, entries[k]);
    }
    return vector;
  }

  public DD get(int k) {
    return DD.ofSum(high[k], low[k]);
  }

  public void set(int k, DD value) {
    high[k] = value.hi();
    low[k] = value.lo();
  }

  /** Subtracts factor·x[k] over from ≤ k &lt; to. */
  void subtract(DD factor, DoubleDoubleVector x, int from, int to) {
    double factorHigh = -factor.hi();
    double factorLow = -factor.lo();
    for (int k = from; k < to; k++) {
      DD product = DD.ofProduct(factorHigh, x.high[k]);
      DD sum = DD.ofSum(high[k], product.hi());
      double rest =
          sum.lo() + (low[k] + product.lo()) + (factorHigh * x.low[k] + factorLow * x.high[k]);
      high[k] = sum.hi() + rest;
      low[k] = rest - (high[k] - sum.hi());
    }
  }

  /** Σ this[k]·x[k] over from ≤ k &lt; to. */
  DD dot(DoubleDoubleVector x, int from, int to) {
    double sum = 0;
    double rest = 0;
    for (int k = from; k < to; k++) {
      DD product = DD.ofProduct(high[k], x.high[k]);
      DD next = DD.ofSum(sum, product.hi());
      rest += next.lo() + (product.lo() + (high[k] * x.low[k] + low[k] * x.high[k]));
      sum = next.hi();
    }
    return DD.ofSum(sum, rest);
  }

  /** Σ this[k]·x[k] over all k. */
  public DD dot(double[] x) {
    double sum = 0;
    double rest = 0;
    for (int k = 0; k < x.length; k++) {
      DD product = DD.ofProduct(high[k], x[k]);
      DD next = DD.ofSum(sum, product.hi());
      rest += next.lo() + (product.lo() + low[k] * x[k]);
      sum = next.hi();
    }
    return DD.ofSum(sum, rest);
  }
}
