package io.polybasis.hankel.internal.relative;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Sum;

/** The sum Σ weights[r]·e^(−rates[r]·offset), by ascending rate. The arrays are never modified. */
@SuppressWarnings("ArrayRecordComponent")
public record DecayingSum(double[] rates, double[] weights) {
  static final DecayingSum NONE = new DecayingSum(new double[0], new double[0]);

  /** Sorts the terms, and leaves out those of weight zero. */
  static DecayingSum of(double[] rates, double[] weights) {
    int[] order =
        IntStream.range(0, rates.length)
            .filter(r -> weights[r] != 0)
            .boxed()
            .sorted(Comparator.comparingDouble(r -> rates[r]))
            .mapToInt(r -> r)
            .toArray();
    return new DecayingSum(
        Arrays.stream(order).mapToDouble(r -> rates[r]).toArray(),
        Arrays.stream(order).mapToDouble(r -> weights[r]).toArray());
  }

  public int size() {
    return rates.length;
  }

  boolean isPositive() {
    return Arrays.stream(weights).allMatch(w -> w > 0);
  }

  /** The sum at t = from + offset, with the additions' rounding errors carried along. */
  public double value(long offset) {
    Sum sum = Sum.create();
    for (int r = 0; r < rates.length; r++) {
      sum.add(weights[r] * decay(rates[r], offset));
    }
    return sum.getAsDouble();
  }

  /** e^(−ys) to an ulp. Rounding the product ys would cost up to ys ulp. */
  static double decay(double rate, long offset) {
    double exponent = rate * (double) offset;
    double rounded = Math.exp(-exponent);
    return exponent < 1 ? rounded : rounded - rounded * DD.ofProduct(rate, (double) offset).lo();
  }
}
