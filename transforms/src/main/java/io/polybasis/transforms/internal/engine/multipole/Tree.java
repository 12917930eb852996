package io.polybasis.transforms.internal.engine.multipole;

import static io.polybasis.transforms.internal.kernel.Kernels.LEAF;

/**
 * The boxes over a triangle: box b of a level holds the leaves from b·2^level.
 *
 * <p>Boxes line up with degree 0, so that none reaches past it to the singularity of h. A
 * transposed triangle has degree 0 at its end, and so its leaves are numbered from {@code
 * firstLeaf}, not from 0.
 */
record Tree(int firstLeaf, int endLeaf, boolean transposed) {
  static Tree of(int leaves, boolean transposed) {
    int end = transposed ? Integer.highestOneBit(2 * leaves - 1) : leaves;
    return new Tree(end - leaves, end, transposed);
  }

  int first(int level) {
    return firstLeaf >> level;
  }

  int end(int level) {
    return ((endLeaf - 1) >> level) + 1;
  }

  /** The first box whose moments matter: those before it have no box two before them. */
  int firstSource(int level) {
    return first(level) + 2;
  }

  /** One past the last box that has a far field. */
  int endTarget(int level) {
    return end(level) - 2;
  }

  /** The levels that have boxes a box apart. */
  int levels() {
    int levels = 0;
    while (end(levels) - first(levels) > 2) {
      levels++;
    }
    return levels;
  }

  /** How many boxes lie between degree 0 and the nearer box of a block. */
  int depth(int level, int target, int distance) {
    return transposed ? end(level) - 1 - target - distance : target;
  }

  /** The argument of h at the centre of the block at this depth. */
  double centre(int level, int depth, int distance) {
    return (2.0 * depth + distance + 1) * width(level) - (transposed ? 0 : 1);
  }

  static double width(int level) {
    return Math.scalb((double) LEAF, level);
  }
}
