package io.polybasis.transforms.internal.engine.multipole;

import static io.polybasis.transforms.internal.engine.multipole.BoxBasis.SIZE;

import io.polybasis.transforms.internal.run.Scratch;
import java.util.Arrays;

/**
 * The boxes of one level that a sweep has in hand: those of the current chunk, or the one that
 * contains it, and the moments of the three after them.
 */
final class Boxes {
  private static final int BEHIND = 3;

  final double[] moments;
  final double[] expansions;

  /** How far the odd problem's data lies from the even one's. */
  final int gap;

  private final int count;
  private final int parities;

  /** The first box in hand, or −1 before the sweep starts. */
  int first = -1;

  Boxes(int count, int parities, Scratch scratch) {
    this.count = count;
    this.parities = parities;
    gap = (count + BEHIND) * SIZE;
    moments = scratch.array(parities * gap);
    expansions = scratch.array(parities * gap);
  }

  int end() {
    return first + count;
  }

  int offset(int box) {
    return (box - first) * SIZE;
  }

  /** Takes the previous boxes in hand, empty. */
  void moveTo(int box) {
    for (int at = 0; at < parities * gap; at += gap) {
      if (first < 0) {
        Arrays.fill(moments, at + count * SIZE, at + gap, 0);
      } else {
        System.arraycopy(moments, at, moments, at + count * SIZE, BEHIND * SIZE);
      }
      Arrays.fill(moments, at, at + count * SIZE, 0);
      Arrays.fill(expansions, at, at + count * SIZE, 0);
    }
    first = box;
  }
}
