package io.polybasis.examples;

import io.polybasis.hankel.HankelApproximation;
import io.polybasis.hankel.HankelLra;
import java.util.SplittableRandom;

/**
 * Recovers a Hilbert matrix of a billion rows, first from its symbol and then from noisy entries.
 */
public final class NoisyHankel {
  private static final long N = 1L << 30;

  private NoisyHankel() {}

  public static void main(String[] args) {
    HankelLra lra = HankelLra.withTolerance(1e-10).seed(7);
    report(lra.approximateSymbol(N, t -> 1 / (t + 1.0)));

    SplittableRandom noise = new SplittableRandom(1);
    report(lra.approximate(N, (i, j) -> (1 + 1e-6 * noise.nextGaussian()) / (i + j + 1.0)));
  }

  private static void report(HankelApproximation a) {
    System.out.printf(
        "%s%n  entry (999, 1000): error %.1e%n", a, Math.abs(2000 * a.entry(999, 1000) - 1));
  }
}
