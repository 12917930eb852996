package io.polybasis.examples;

import io.polybasis.hankel.ExponentialSum;
import io.polybasis.hankel.HankelLra;

/**
 * Replaces the memory kernel (t + 1)^(−3/2) by a short sum of exponentials over a billion steps. It
 * falls by thirteen orders of magnitude, and the fit keeps ten digits all the way down.
 */
public final class RelativeExponentialFit {
  private static final long LAST = 1_000_000_000;

  private RelativeExponentialFit() {}

  private static double kernel(long t) {
    return Math.pow(t + 1.0, -1.5);
  }

  public static void main(String[] args) {
    ExponentialSum sum =
        HankelLra.withTolerance(1e-10).fitRelative(0, LAST, RelativeExponentialFit::kernel);

    double error = 0;
    for (long t = 0; t <= LAST; t += 1 + t / 100) {
      error = Math.max(error, Math.abs(sum.value(t) / kernel(t) - 1));
    }
    System.out.printf(
        "%d terms from %d values; relative error %.1e%n", sum.rank(), sum.entriesRead(), error);
  }
}
