package io.polybasis.accuracy.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * Single rows of Chebyshev ↔ Legendre from their closed form in double-double, O(n) each, for sizes
 * beyond the reach of {@link Reference}. With g(k) = (½)ₖ/k!, q = (j − i)/2 and m = (j + i)/2:
 *
 * <pre>
 * to Chebyshev: M(i, j) = 2 g(q) g(m), halved in row 0
 * to Legendre:  M(i, j) = j (i + ½) g(q) / ((1 − 2q) m (2m + 1) g(m)), and M(0, 0) = 1
 * </pre>
 */
public final class SampledRows {
  private final boolean toLegendre;
  private final DD[] toeplitz;
  private final DD[] hankel;

  public SampledRows(int n, boolean toLegendre) {
    this.toLegendre = toLegendre;
    toeplitz = new DD[n];
    hankel = new DD[n];
    DD g = DD.ONE;
    for (int k = 0; k < n; k++) {
      toeplitz[k] = toLegendre ? g.divide(1 - 2.0 * k) : g;
      hankel[k] = toLegendre ? g.multiply(k).multiply(2.0 * k + 1).reciprocal() : g;
      g = g.multiply(k + 0.5).divide(k + 1.0);
    }
  }

  /** Both ends, the rows around n/2 and n/4, where engines cut the matrix, and random ones. */
  private static int[] choose(int n, int randomRows) {
    IntStream fixed = IntStream.of(0, 1, 2, 65, n / 4, n / 2 - 1, n / 2, n - 66, n - 2, n - 1);
    IntStream random = new SplittableRandom(n).ints(randomRows, 0, n);
    return IntStream.concat(fixed, random).filter(i -> i >= 0 && i < n).distinct().toArray();
  }

  private double row(int i, double[] x) {
    DD sum = DD.ZERO;
    for (int j = toLegendre && i == 0 ? 2 : i; j < x.length; j += 2) {
      DD term = toeplitz[(j - i) / 2].multiply(hankel[(j + i) / 2]).multiply(x[j]);
      sum = sum.add(toLegendre ? term.multiply(j) : term);
    }
    sum = sum.multiply(toLegendre ? i + 0.5 : i == 0 ? 1 : 2);
    return (toLegendre && i == 0 ? sum.add(x[0]) : sum).doubleValue();
  }

  public double error(double[] x, double[] y) {
    return error(y, i -> row(i, x), 20);
  }

  /** The error of y on sampled rows and on its largest entry, which sets the scale. */
  public static double error(double[] y, IntToDoubleFunction exact, int randomRows) {
    double largest = Errors.largest(y);
    IntStream peak = IntStream.range(0, y.length).filter(i -> Math.abs(y[i]) == largest).limit(1);
    int[] rows = IntStream.concat(peak, Arrays.stream(choose(y.length, randomRows))).toArray();
    return Errors.relative(
        Arrays.stream(rows).mapToDouble(i -> y[i]).toArray(),
        Arrays.stream(rows).mapToDouble(exact).toArray());
  }
}
