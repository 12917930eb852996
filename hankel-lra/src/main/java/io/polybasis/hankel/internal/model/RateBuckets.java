package io.polybasis.hankel.internal.model;

/**
 * The paper's fixed decay rates: Chebyshev points in each of the buckets [0, y₀], [y₀, 2y₀], [2y₀,
 * 4y₀], … of y, where a node is e^(−y).
 *
 * @param firstBucketEnd y₀
 * @param count the number of buckets
 * @param ratesPerBucket the number of rates in each
 */
public record RateBuckets(double firstBucketEnd, int count, int ratesPerBucket) {

  /** Buckets that end exactly at {@code fastest}, the first of them no wider than {@code first}. */
  public static RateBuckets covering(double first, double fastest, int ratesPerBucket) {
    int doublings = Math.max(0, (int) Math.ceil(Math.log(fastest / first) / Math.log(2)));
    return new RateBuckets(Math.scalb(fastest, -doublings), doublings + 1, ratesPerBucket);
  }

  /** All rates, ascending; bucket b holds those from index {@code b * ratesPerBucket}. */
  public double[] rates() {
    double[] rates = new double[count * ratesPerBucket];
    for (int b = 0; b < count; b++) {
      double high = Math.scalb(firstBucketEnd, b);
      double low = b == 0 ? 0 : high / 2;
      for (int k = 0; k < ratesPerBucket; k++) {
        rates[b * ratesPerBucket + k] =
            low + (high - low) * (1 + chebyshevPoint(k, ratesPerBucket)) / 2;
      }
    }
    return rates;
  }

  /** The k-th of {@code count} first-kind Chebyshev points, ascending in (−1, 1). */
  public static double chebyshevPoint(int k, int count) {
    return Math.sin(Math.PI * (2 * k + 1 - count) / (2 * count));
  }
}
