package io.polybasis.transforms.sphere;

import io.polybasis.transforms.internal.harmonics.Packing;
import io.polybasis.transforms.internal.run.Arguments;
import io.polybasis.transforms.internal.work.Team;

/** The checks of a caller's input that this package's types share. */
final class Checks {
  /** Sums of the largest grids and degrees then stay far from overflow. */
  private static final double MAX_MAGNITUDE = 1e250;

  /** healpy's mark for a missing pixel. Files hold it in single precision. */
  private static final float UNSEEN = -1.6375e30f;

  private Checks() {}

  static void requireInRange(String name, long value, long lowest, long highest) {
    if (value < lowest || value > highest) {
      throw new IllegalArgumentException(
          name + " must be in [" + lowest + ", " + highest + "], but is " + value);
    }
  }

  static void requireDegree(int maxDegree) {
    requireInRange("maxDegree", maxDegree, 0, Packing.MAX_DEGREE);
  }

  static void requireValues(String name, double[] values, int length) {
    requireValues(name, values, length, Team.ALONE);
  }

  static void requireValues(String name, double[] values, int length, Team team) {
    Arguments.requireLength(name, values, length);
    team.forRanges(length, (from, to) -> requireRange(name, values, from, to));
  }

  private static void requireRange(String name, double[] values, int from, int to) {
    for (int k = from; k < to; k++) {
      if (!(Math.abs(values[k]) <= MAX_MAGNITUDE) || (float) values[k] == UNSEEN) {
        requireValue(name + "[" + k + "]", values[k]);
      }
    }
  }

  static void requireValue(String name, double value) {
    Arguments.requireFinite(name, value);
    if ((float) value == UNSEEN) {
      throw new IllegalArgumentException(
          name + " is healpy's UNSEEN; fill the missing pixels first, with 0 for example");
    }
    if (Math.abs(value) > MAX_MAGNITUDE) {
      throw new IllegalArgumentException(
          name + " must be at most " + MAX_MAGNITUDE + " in size, but is " + value);
    }
  }
}
