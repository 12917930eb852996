package io.polybasis.hankel.internal.model;

/**
 * The paper's fixed decay rates: Chebyshev points in each of the buckets [0, y₀], [y₀, 2y₀], [2y₀,
 * 4y₀], … of y, where a node is e^(−y).
 *
 * @param slowest y₀
 * @param count the number of buckets
 * @param points the number of rates in each
 */
public record Buckets(double slowest, int count, int points) {

  /** Buckets that end exactly at {@code fastest}, the first of them no wider than {@code first}. */
  public static Buckets covering(double first, double fastest, int points) {
    int doublings = Math.max(0, (int) Math.ceil(Math.log(fastest / first) / Math.log(2)));
    return new Buckets(Math.scalb(fastest, -doublings), doublings + 1, points);
  }

  /** All rates, ascending; bucket b holds those from index {@code b * points}. */
  public double[] rates() {
    double[] rates = new double[count * points];
    for (int b = 0; b < count; b++) {
      double high = Math.scalb(slowest, b);
      double low = b == 0 ? 0 : high / 2;
      for (int k = 0; k < points; k++) {
        rates[b * points + k] = low + (high - low) * (1 + chebyshevPoint(k, points)) / 2;
      }
    }
    return rates;
  }

  /** The k-th of {@code count} first-kind Chebyshev points, ascending in (−1, 1). */
  public static double chebyshevPoint(int k, int count) {
    return Math.sin(Math.PI * (2 * k + 1 - count) / (2 * count));
  }
}
