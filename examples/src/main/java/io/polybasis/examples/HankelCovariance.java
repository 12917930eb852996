package io.polybasis.examples;

import io.polybasis.hankel.CovarianceEstimator;
import io.polybasis.hankel.HankelApproximation;
import io.polybasis.hankel.HankelLra;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Estimates the covariance of a signal a·0.9ᵗ + b·0.9999ᵗ with standard normal a and b, which is
 * 0.9^(i + j) + 0.9999^(i + j), from about one in a hundred of its million time steps.
 */
public final class HankelCovariance {
  private HankelCovariance() {}

  public static void main(String[] args) {
    CovarianceEstimator estimator = HankelLra.withTolerance(1e-6).covariance(1 << 20);
    long[] times = estimator.coordinates();
    double[] fast = Arrays.stream(times).mapToDouble(t -> Math.pow(0.9, (double) t)).toArray();
    double[] slow = Arrays.stream(times).mapToDouble(t -> Math.pow(0.9999, (double) t)).toArray();

    SplittableRandom random = new SplittableRandom(1);
    double[][] samples = new double[1000][times.length];
    for (double[] sample : samples) {
      double a = random.nextGaussian();
      double b = random.nextGaussian();
      Arrays.setAll(sample, c -> a * fast[c] + b * slow[c]);
    }
    HankelApproximation covariance = estimator.estimate(samples);

    double exact = Math.pow(0.9, 5000) + Math.pow(0.9999, 5000);
    System.out.printf(
        "%d coordinates, rank %d; entry (2000, 3000): error %.1e%n",
        times.length, covariance.rank(), Math.abs(covariance.entry(2000, 3000) / exact - 1));
  }
}
