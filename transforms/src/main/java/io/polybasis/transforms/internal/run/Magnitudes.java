package io.polybasis.transforms.internal.run;

import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.work.Team;

/**
 * What a pass over a vector tells about its range.
 *
 * @param largest from the largest magnitude to n times that; infinite or NaN only if an entry is
 * @param hasTiny whether an entry is nonzero but so small that its products may be subnormal
 */
public record Magnitudes(double largest, boolean hasTiny) {
  /** The bound is taken in pieces of this length, so that it is the same for any team. */
  private static final int PIECE = 1 << 14;

  public static Magnitudes of(double[] x, int size, Team team) {
    double bound = bound(x, 0, size, team);
    return Double.isFinite(bound) ? new Magnitudes(bound, false) : exact(x, size);
  }

  /** As {@link Kernels#bound}, for any length. */
  public static double bound(double[] x, int start, int end, Team team) {
    if (end - start <= PIECE) {
      return Kernels.CHOSEN.bound(x, start, end);
    }
    double[] bounds = new double[(end - start - 1) / PIECE + 1];
    team.forRanges(
        bounds.length,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            int at = start + k * PIECE;
            bounds[k] = Kernels.CHOSEN.bound(x, at, at + Math.min(PIECE, end - at));
          }
        });
    double largest = 0;
    for (double bound : bounds) {
      largest = Math.max(largest, bound);
    }
    return largest;
  }

  /**
   * Whether a value is so near 1 that a few products of such values need no exponent beside them.
   */
  public static boolean isModest(double value) {
    return Math.abs(Math.getExponent(value)) < Pipeline.UNSCALED_ORDERS;
  }

  /** Whether the largest entry is, and none is tiny. */
  public static boolean isModest(double[] x) {
    return isModest(Kernels.CHOSEN.bound(x, 0, x.length));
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
