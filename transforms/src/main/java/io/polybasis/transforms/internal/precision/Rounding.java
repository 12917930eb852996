package io.polybasis.transforms.internal.precision;

import io.polybasis.transforms.internal.work.HotSpot;

/** The exact errors of rounded operations, for double-double loops that must not allocate. */
public final class Rounding {
  private static final boolean FMA = HotSpot.hasFma();

  /** Splits a double into two halves whose products are exact. */
  private static final double SPLITTER = 0x1p27 + 1;

  private Rounding() {}

  /** (a + b) − sum, where sum is the rounded a + b (Knuth). */
  public static double ofSum(double a, double b, double sum) {
    double bPart = sum - a;
    return (a - (sum - bPart)) + (b - bPart);
  }

  /** a·b − product, for a product within an ulp of a·b. Both ways give the same bits. */
  public static double ofProduct(double a, double b, double product) {
    return FMA ? Math.fma(a, b, -product) : bySplitting(a, b, product);
  }

  /** Dekker (1971). */
  static double bySplitting(double a, double b, double product) {
    double aHigh = SPLITTER * a - (SPLITTER * a - a);
    double bHigh = SPLITTER * b - (SPLITTER * b - b);
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    double rounded = a * b;
    double error = ((aHigh * bHigh - rounded) + aHigh * bLow + aLow * bHigh) + aLow * bLow;
    return (rounded - product) + error;
  }
}
