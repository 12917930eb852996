package io.polybasis.transforms.internal.engine.multipole;

import static io.polybasis.transforms.internal.engine.multipole.BoxBasis.SIZE;

import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;

/**
 * The boxes of one level that a sweep has in hand: those of the current chunk, or the one that
 * contains it, and the moments of the three after them.
 */
final class Boxes {
  private static final int BEHIND = 3;

  final double[] moments;
  final double[] expansions;
  private final Slices momentSlices;
  private final Slices expansionSlices;

  /** How far the odd problem's data lies from the even one's. */
  final int parityStride;

  private final int count;
  private final int parities;

  /** The first box in hand, or −1 before the sweep starts. */
  int first = -1;

  Boxes(int count, int parities, Scratch scratch) {
    this.count = count;
    this.parities = parities;
    parityStride = (count + BEHIND) * SIZE;
    moments = scratch.array(parities * parityStride);
    expansions = scratch.array(parities * parityStride);
    momentSlices = new Slices(moments);
    expansionSlices = new Slices(expansions);
  }

  int end() {
    return first + count;
  }

  /** The moments of one parity of a box, and of whatever follows at this stride. */
  Slices moments(int parity, int box, int stride) {
    return momentSlices.aim(offset(parity, box), stride);
  }

  Slices expansions(int parity, int box, int stride) {
    return expansionSlices.aim(offset(parity, box), stride);
  }

  private int offset(int parity, int box) {
    return parity * parityStride + (box - first) * SIZE;
  }

  /** Takes the previous boxes in hand, empty. */
  void moveTo(int box) {
    for (int at = 0; at < parities * parityStride; at += parityStride) {
      if (first < 0) {
        Arrays.fill(moments, at + count * SIZE, at + parityStride, 0);
      } else {
        System.arraycopy(moments, at, moments, at + count * SIZE, BEHIND * SIZE);
      }
      Arrays.fill(moments, at, at + count * SIZE, 0);
      Arrays.fill(expansions, at, at + count * SIZE, 0);
    }
    first = box;
  }
}
