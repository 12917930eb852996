package io.polybasis.transforms.internal.run;

/**
 * What one pass over a vector tells about its range.
 *
 * @param largest the largest magnitude: infinite or NaN if any entry is
 * @param hasTiny whether an entry is nonzero but so small that its products may be subnormal
 */
public record Magnitudes(double largest, boolean hasTiny) {
  private static final long TINY = Double.doubleToRawLongBits(0x1p-900);

  public static Magnitudes of(double[] x, int size, Team team) {
    if (team.size() == 1) {
      return of(x, 0, size);
    }
    int parts = team.size();
    Magnitudes[] found = new Magnitudes[parts];
    team.forEach(
        parts,
        k -> found[k] = of(x, Team.boundary(k, parts, size), Team.boundary(k + 1, parts, size)));
    double largest = 0;
    boolean hasTiny = false;
    for (Magnitudes part : found) {
      largest = Math.max(largest, part.largest);
      hasTiny |= part.hasTiny;
    }
    return new Magnitudes(largest, hasTiny);
  }

  private static Magnitudes of(double[] x, int from, int to) {
    // Magnitudes order as their bits do, with NaN above infinity.
    long largest = 0;
    boolean hasTiny = false;
    for (int i = from; i < to; i++) {
      long bits = Double.doubleToRawLongBits(x[i]) & Long.MAX_VALUE;
      if (bits > largest) {
        largest = bits;
      }
      if (bits < TINY && bits != 0) {
        hasTiny = true;
      }
    }
    return new Magnitudes(Double.longBitsToDouble(largest), hasTiny);
  }
}
