package io.polybasis.hankel.internal.relative;

import java.util.function.LongToDoubleFunction;

/** A caller's positive symbol on [from, to], read at offsets s = t − from. It counts its reads. */
final class CountingSymbol {
  private final long from;
  private final long to;
  private final LongToDoubleFunction function;
  private long entriesRead;

  CountingSymbol(long from, long to, LongToDoubleFunction function) {
    this.from = from;
    this.to = to;
    this.function = function;
  }

  long from() {
    return from;
  }

  long to() {
    return to;
  }

  double read(long offset) {
    entriesRead++;
    long t = from + offset;
    double value = function.applyAsDouble(t);
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          "symbol must be positive and finite, but at t = " + t + " it is " + value);
    }
    return value;
  }

  long entriesRead() {
    return entriesRead;
  }
}
