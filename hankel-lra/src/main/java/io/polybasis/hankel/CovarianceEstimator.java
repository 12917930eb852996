package io.polybasis.hankel;

import io.polybasis.hankel.internal.Pipeline;
import java.util.Arrays;
import java.util.Objects;

/**
 * Estimates H from samples of N(0, H), for a PSD Hankel H, reading O(log n) coordinates of each.
 * The sample covariance is H plus noise, and {@link HankelLra#approximate} reads only a few entries
 * of it. Which ones is fixed by n and the seed, so they are known before any data is. Immutable.
 *
 * @see HankelLra#covariance(long)
 * @see HankelLra#covariance(long, int)
 */
public final class CovarianceEstimator {
  private final Pipeline pipeline;
  private final long[] coordinates;

  CovarianceEstimator(Pipeline pipeline) {
    this.pipeline = pipeline;
    coordinates = pipeline.coordinates();
  }

  /** {@return a copy of the coordinates to collect, ascending} */
  public long[] coordinates() {
    return coordinates.clone();
  }

  /**
   * Estimates the covariance of samples with mean zero, in O(log n) time for each. The error falls
   * as 1/√samples until it reaches the tolerance.
   *
   * @param samples one or more; {@code samples[k][c]} is sample k at {@code coordinates()[c]}
   * @return a PSD Ĥ, whose error estimate is its distance from the sample covariance, and so leaves
   *     out the sampling error
   * @throws IllegalArgumentException if there is no sample, or one has the wrong length or a value
   *     that is not finite
   */
  public HankelApproximation estimate(double[][] samples) {
    if (Objects.requireNonNull(samples, "samples").length == 0) {
      throw new IllegalArgumentException("samples must not be empty");
    }
    for (int k = 0; k < samples.length; k++) {
      Arguments.requireVector("samples[" + k + "]", samples[k], coordinates.length);
    }
    return new HankelApproximation(
        pipeline.runPositive(
            (i, j) -> {
              int row = Arrays.binarySearch(coordinates, i);
              int column = Arrays.binarySearch(coordinates, j);
              double sum = 0;
              for (double[] sample : samples) {
                sum += sample[row] * sample[column];
              }
              return sum / samples.length;
            }));
  }
}
