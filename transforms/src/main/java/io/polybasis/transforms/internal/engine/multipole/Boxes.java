package io.polybasis.transforms.internal.engine.multipole;

import static io.polybasis.transforms.internal.engine.multipole.BoxBasis.SIZE;

import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.work.Scratch;

/**
 * The boxes of one level that a sweep has in hand: those of the current chunk, or the pair that
 * contains it, and the moments of the two after them.
 */
final class Boxes {
  private static final int BEHIND = 2;

  /** The levels of a sweep share their arrays, and this one starts at {@link #origin}. */
  private final Slices moments;

  private final Slices expansions;
  private final int origin;

  /** How far the odd problem's data lies from the even one's. */
  private final int parityStride;

  private final int count;
  private final int parities;

  /** The first box in hand, or −1 before the sweep starts. */
  int first = -1;

  Boxes(int count, int parities, Slices moments, Slices expansions, int origin) {
    this.count = count;
    this.parities = parities;
    this.moments = moments;
    this.expansions = expansions;
    this.origin = origin;
    parityStride = room(count);
  }

  /** What one parity of so many boxes takes in each array. */
  static int room(int count) {
    return (count + BEHIND) * SIZE;
  }

  int end() {
    return first + count;
  }

  /** The moments of every parity of the boxes from this one on, at so many boxes apart. */
  Slices moments(int box, int step) {
    return aim(moments, box, step);
  }

  Slices expansions(int box, int step) {
    return aim(expansions, box, step);
  }

  private Slices aim(Slices slices, int box, int step) {
    return parities == 1
        ? slices.aim(offset(0, box), step * SIZE)
        : slices.aimAtPairs(offset(0, box), step * SIZE, parityStride);
  }

  /** The moments of one parity of the boxes from this one on. */
  Slices momentsOf(int parity, int box) {
    return moments.aim(offset(parity, box), SIZE);
  }

  Slices expansionsOf(int parity, int box) {
    return expansions.aim(offset(parity, box), SIZE);
  }

  private int offset(int parity, int box) {
    return origin + parity * parityStride + (box - first) * SIZE;
  }

  /** Copies a box's moments, each parity in turn, to an array. */
  void save(int box, double[] into, int at) {
    for (int parity = 0; parity < parities; parity++) {
      System.arraycopy(moments.array(), offset(parity, box), into, at + parity * SIZE, SIZE);
    }
  }

  void restore(int box, double[] saved, int at) {
    for (int parity = 0; parity < parities; parity++) {
      System.arraycopy(saved, at + parity * SIZE, moments.array(), offset(parity, box), SIZE);
    }
  }

  /** Empties the expansions of the boxes from ≤ b &lt; to. */
  void clearExpansions(int from, int to) {
    for (int parity = 0; parity < parities; parity++) {
      Scratch.clear(expansions.array(), offset(parity, from), (to - from) * SIZE);
    }
  }

  /** Takes the previous boxes in hand, with no moments yet. */
  void moveTo(int box) {
    double[] sums = moments.array();
    for (int at = origin; at < origin + parities * parityStride; at += parityStride) {
      if (first >= 0) {
        System.arraycopy(sums, at, sums, at + count * SIZE, BEHIND * SIZE);
      }
      Scratch.clear(sums, at, first < 0 ? parityStride : count * SIZE);
    }
    first = box;
  }
}
