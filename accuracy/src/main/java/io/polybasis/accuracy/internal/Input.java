package io.polybasis.accuracy.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/** The kinds of coefficient vector on which errors are measured, each with its bound. */
public enum Input {
  /** Uniform in [−1, 1]. */
  SIGNED(4e-15),
  /** Uniform in [0, 1]: errors add up instead of averaging out, and some rows cancel. */
  POSITIVE(1e-14),
  /** Signed, and falling as 1/k². */
  DECAYING(4e-15),
  /** One column of the matrix, from its last quarter. */
  UNIT(4e-15);

  private final double bound;

  Input(double bound) {
    this.bound = bound;
  }

  /** The error allowed in Chebyshev ↔ Legendre. */
  public double bound() {
    return bound;
  }

  public double[] vector(int n, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int unit = n - 1 - random.nextInt(n / 4 + 1);
    double[] x = new double[n];
    Arrays.setAll(
        x,
        k ->
            switch (this) {
              case SIGNED -> random.nextDouble(-1, 1);
              case POSITIVE -> random.nextDouble();
              case DECAYING -> random.nextDouble(-1, 1) / ((k + 1.0) * (k + 1.0));
              case UNIT -> k == unit ? 1 : 0;
            });
    return x;
  }

  /** One vector of each kind, in the order of {@link #values}. */
  public static double[][] all(int n, long seed) {
    return Arrays.stream(values()).map(kind -> kind.vector(n, seed)).toArray(double[][]::new);
  }
}
