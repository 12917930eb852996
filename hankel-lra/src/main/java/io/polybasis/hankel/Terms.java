package io.polybasis.hankel;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The terms of a relative fit in the making, by ascending rate. The arrays are never modified. */
@SuppressWarnings("ArrayRecordComponent")
record Terms(double[] rates, double[] weights) {
  static final Terms NONE = new Terms(new double[0], new double[0]);

  /** Sorts the terms, and leaves out those of weight zero. */
  static Terms of(double[] rates, double[] weights) {
    int[] order =
        IntStream.range(0, rates.length)
            .filter(r -> weights[r] != 0)
            .boxed()
            .sorted(Comparator.comparingDouble(r -> rates[r]))
            .mapToInt(r -> r)
            .toArray();
    return new Terms(
        Arrays.stream(order).mapToDouble(r -> rates[r]).toArray(),
        Arrays.stream(order).mapToDouble(r -> weights[r]).toArray());
  }

  int size() {
    return rates.length;
  }

  boolean isPositive() {
    return Arrays.stream(weights).allMatch(w -> w > 0);
  }
}
