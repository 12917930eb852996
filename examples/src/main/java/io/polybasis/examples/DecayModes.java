package io.polybasis.examples;

import io.polybasis.hankel.HankelApproximation;
import io.polybasis.hankel.HankelLra;
import io.polybasis.hankel.HankelTerm;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Finds the three modes of a decay that was measured with noise, and with one bad value. */
public final class DecayModes {
  private DecayModes() {}

  public static void main(String[] args) {
    SplittableRandom noise = new SplittableRandom(1);
    double[] data = new double[7999];
    Arrays.setAll(
        data,
        t ->
            0.3 * Math.exp(-0.015 * t)
                + 0.5 * Math.exp(-0.002 * t)
                + 0.2 * Math.exp(-0.00025 * t)
                + 0.01 * noise.nextGaussian());
    data[700] = 5;

    HankelApproximation fit = HankelLra.withTolerance(1e-12).approximateSymbol(data);

    for (HankelTerm mode : fit.terms()) {
      System.out.printf("%.3f exp(-%.5f t)%n", mode.weight(), mode.rate());
    }
    System.out.printf("at t = 0, error %.1e%n", Math.abs(fit.entry(0, 0) - 1));
  }
}
