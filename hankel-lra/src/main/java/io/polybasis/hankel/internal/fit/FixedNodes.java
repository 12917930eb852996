package io.polybasis.hankel.internal.fit;

import io.polybasis.hankel.internal.model.RateBuckets;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The fixed nodes for an n × n matrix: each rate y here gives ±e^(−y) and their reciprocals.
 *
 * <p>The dyadic buckets end at y = 1. The paper leaves faster nodes to the corners; here they get a
 * last bucket of Chebyshev points in x itself, so that the compression can see them.
 *
 * @param buckets the rates up to 1
 * @param centralCount the even number of points in that last bucket, |x| < 1/e
 */
public record FixedNodes(RateBuckets buckets, int centralCount) {
  /** The node at which the dyadic buckets end and the last bucket begins. */
  private static final double CENTRAL_RADIUS = Math.exp(-1);

  /** Enough nodes for least squares, in which neighbouring buckets help each other. */
  static FixedNodes forRegression(long n, double accuracy) {
    return of(n, (int) Math.ceil(0.8 + 0.16 * Math.log(1 / accuracy)), accuracy);
  }

  /** Enough nodes for each bucket to interpolate by itself. */
  public static FixedNodes forInterpolation(long n, double accuracy) {
    return of(n, interpolationPoints(accuracy), accuracy);
  }

  private static FixedNodes of(long n, int points, double accuracy) {
    RateBuckets buckets = RateBuckets.covering(1.0 / (double) n, 1, points);
    return new FixedNodes(buckets, (interpolationPoints(accuracy) + 1) / 2 * 2);
  }

  /** On every bucket, Chebyshev interpolation gains a factor of over 5 with each point. */
  private static int interpolationPoints(double accuracy) {
    return (int) Math.ceil(1 + Math.log(1 / accuracy) / Math.log(5));
  }

  /** The points x of the last bucket, ascending. */
  double[] centralNodes() {
    return IntStream.range(0, centralCount)
        .mapToDouble(k -> CENTRAL_RADIUS * RateBuckets.chebyshevPoint(k, centralCount))
        .toArray();
  }

  double[] rates() {
    DoubleStream fast = Arrays.stream(centralNodes()).filter(x -> x > 0).map(x -> -Math.log(x));
    return DoubleStream.concat(Arrays.stream(buckets.rates()), fast).toArray();
  }
}
