package io.polybasis.transforms.internal.harmonics;

import static io.polybasis.transforms.internal.kernel.RingPolynomials.GROUP;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/** The pairs of rings in the kernels' lanes, from the pole to the equator. */
final class RingGroups {
  /**
   * The degree times the widest angle in a group. Across it a Legendre function changes by at most
   * about e to this power, so a group can start with no exponents.
   */
  private static final double MAX_SPAN = 300;

  /** A group is polar if it has a cos θ above this. */
  private static final double POLAR_COSINE = 0.9;

  /** The pair in each lane, or −1 in a spare one. */
  final int[] pairs;

  final double[] cosines;
  final double[] sines;

  /** cos² θ, less 1 in the polar groups. */
  final double[] y;

  final int polarLanes;

  RingGroups(DD[] pairCosines, int maxDegree) {
    pairs = deal(pairCosines, maxDegree);
    int polar = 0;
    for (int lane = 0; lane < pairs.length; lane++) {
      if (pairs[lane] >= 0 && pairCosines[pairs[lane]].hi() > POLAR_COSINE) {
        polar = (lane / GROUP + 1) * GROUP;
      }
    }
    polarLanes = polar;
    cosines = new double[pairs.length];
    sines = new double[pairs.length];
    y = new double[pairs.length];
    for (int lane = 0; lane < pairs.length; lane++) {
      if (pairs[lane] >= 0) {
        DD cosine = pairCosines[pairs[lane]];
        cosines[lane] = cosine.hi();
        sines[lane] = Math.sqrt(Rings.sineSquared(cosine));
        y[lane] = lane < polarLanes ? -Rings.sineSquared(cosine) : cosine.square().hi();
      }
    }
  }

  /** Fills the groups from the equator, where the work is. */
  private static int[] deal(DD[] cosines, int maxDegree) {
    int[] lanes = new int[GROUP * cosines.length];
    Arrays.fill(lanes, -1);
    int lane = lanes.length;
    double widest = 0;
    for (int pair = cosines.length - 1; pair >= 0; pair--) {
      double angle = Math.acos(cosines[pair].hi());
      if (lane % GROUP == 0 || (widest - angle) * maxDegree > MAX_SPAN) {
        lane -= lane % GROUP;
        widest = angle;
      }
      lanes[--lane] = pair;
    }
    return Arrays.copyOfRange(lanes, lane - lane % GROUP, lanes.length);
  }
}
