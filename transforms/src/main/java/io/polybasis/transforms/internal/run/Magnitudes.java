package io.polybasis.transforms.internal.run;

import io.polybasis.transforms.internal.kernel.Kernels;
import java.util.Arrays;

/**
 * What a pass over a vector tells about its range.
 *
 * @param largest from the largest magnitude to n times that; infinite or NaN only if an entry is
 * @param hasTiny whether an entry is nonzero but so small that its products may be subnormal
 */
public record Magnitudes(double largest, boolean hasTiny) {
  public static Magnitudes of(double[] x, int size, Team team) {
    double bound = team.size() == 1 ? Kernels.CHOSEN.bound(x, 0, size) : sharedBound(x, size, team);
    return Double.isFinite(bound) ? new Magnitudes(bound, false) : exact(x, size);
  }

  private static double sharedBound(double[] x, int size, Team team) {
    int parts = team.size();
    double[] bounds = new double[parts];
    team.forEach(
        parts,
        k ->
            bounds[k] =
                Kernels.CHOSEN.bound(
                    x, Team.boundary(k, parts, size), Team.boundary(k + 1, parts, size)));
    return Arrays.stream(bounds).sum();
  }

  /** With the largest magnitude itself. */
  public static Magnitudes exact(double[] x, int size) {
    double largest = 0;
    boolean hasTiny = false;
    for (int i = 0; i < size; i++) {
      double magnitude = Math.abs(x[i]);
      if (magnitude > largest || Double.isNaN(magnitude)) {
        largest = magnitude;
      }
      hasTiny |= magnitude < Kernels.TINY && magnitude > 0;
    }
    return new Magnitudes(largest, hasTiny);
  }
}
