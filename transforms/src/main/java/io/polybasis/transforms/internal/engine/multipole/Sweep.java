package io.polybasis.transforms.internal.engine.multipole;

import static io.polybasis.transforms.internal.kernel.Kernels.LEAF;

import io.polybasis.transforms.internal.engine.PaddedTriangle;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;

/**
 * One thread's pass over chunks of leaves, from the last to the first.
 *
 * <p>A row of an upper triangular matrix needs only what comes after it, which has been read by
 * then. So the data passes through the cache once, and the output may overwrite the input.
 */
final class Sweep {
  private final PaddedTriangle triangle;
  private final Tree tree;
  private final Transfers transfers;
  private final FarBlocks[][] far;

  /** A chunk is one box of this level. */
  private final int chunkLevel;

  private final Boxes[] levels;
  private final int[] shifts;

  /**
   * The chunk's scaled input and the next leaf's, for each parity in turn, {@link #parityStride}
   * apart.
   */
  private final double[] in;

  private final double[] out;
  private final Slices inLeaves;
  private final Slices outLeaves;
  private final int parityStride;
  private int chunk;

  Sweep(
      PaddedTriangle triangle,
      Tree tree,
      Transfers transfers,
      FarBlocks[][] far,
      int chunkLevel,
      Scratch scratch) {
    this.triangle = triangle;
    this.tree = tree;
    this.transfers = transfers;
    this.far = far;
    this.chunkLevel = chunkLevel;
    shifts = new int[triangle.stride()];
    parityStride = (LEAF << chunkLevel) + LEAF;
    in = scratch.array(shifts.length * parityStride);
    out = scratch.array(shifts.length * parityStride);
    inLeaves = new Slices(in);
    outLeaves = new Slices(out);
    levels = new Boxes[far.length];
    // The levels' boxes halve in number, down to a pair each.
    int room = shifts.length * (Boxes.room(2 << chunkLevel) + levels.length * Boxes.room(2));
    // A product between neighbouring levels aims at both, so they take turns at two sets of slices.
    double[] sums = scratch.array(room);
    double[] series = scratch.array(room);
    Slices[] moments = {new Slices(sums), new Slices(sums)};
    Slices[] expansions = {new Slices(series), new Slices(series)};
    for (int level = 0, at = 0; level < levels.length; level++) {
      int count = 1 << Math.max(1, chunkLevel - level);
      levels[level] =
          new Boxes(count, shifts.length, moments[level % 2], expansions[level % 2], at);
      at += shifts.length * Boxes.room(count);
    }
  }

  /** Reads and writes the chunks from the last down to the first. */
  void run(int first, int last, double[] x, double[] y) {
    for (int next = last; next >= first; next--) {
      read(next, x);
      write(y, next == last);
    }
  }

  /** Forgets what lies after the next chunk to be read. */
  void restart() {
    for (Boxes boxes : levels) {
      boxes.first = -1;
    }
  }

  /** Scales a chunk's input, and carries its moments up the tree. */
  void read(int chunk, double[] x) {
    this.chunk = chunk;
    int from = start(firstLeaf());
    int to = start(endLeaf());
    for (int parity = 0; parity < shifts.length; parity++) {
      int at = parity * parityStride;
      if (origin() + to >= triangle.stop()) {
        Arrays.fill(in, at + to, at + to + LEAF, 0);
      } else {
        System.arraycopy(in, at, in, at + to, LEAF);
      }
    }
    triangle.gather(x, origin() + from, origin() + to, inLeaves, -origin(), parityStride);
    if (levels.length == 0) {
      return;
    }
    moveFrom(0);
    Boxes leaves = levels[0];
    int first = Math.max(firstLeaf(), tree.firstSource(0));
    for (int parity = 0; first < endLeaf() && parity < shifts.length; parity++) {
      Kernels.CHOSEN.fold(
          transfers.points[triangle.shift(parity)],
          inLeaves.aim(parity * parityStride + start(first), LEAF),
          leaves.momentsOf(parity, first),
          endLeaf() - first);
    }
    riseFrom(0);
  }

  /** Copies the moments of the chunk just read, for another thread to {@link #skip} it. */
  void saveMoments(double[] into, int at) {
    levels[chunkLevel].save(chunk, into, at);
  }

  /** Passes a chunk that is too far off for anything but its saved moments to matter. */
  void skip(int chunk, double[] saved, int at) {
    this.chunk = chunk;
    moveFrom(chunkLevel);
    levels[chunkLevel].restore(chunk, saved, at);
    riseFrom(chunkLevel);
  }

  private void moveFrom(int lowest) {
    for (int level = lowest; level < levels.length; level++) {
      int box = box(level) & -2;
      if (levels[level].first != box) {
        levels[level].moveTo(box);
      }
    }
  }

  /** Sums children into parents, as far up as this chunk completes them. */
  private void riseFrom(int lowest) {
    for (int level = lowest; level + 1 < levels.length; level++) {
      if (box(level) % 2 == 1) {
        return;
      }
      Boxes children = levels[level];
      int first = Math.max(children.first / 2, tree.firstSource(level + 1));
      int count = Math.min(children.end() / 2, tree.end(level + 1)) - first;
      if (count > 0) {
        Kernels.CHOSEN.fold(
            transfers.children,
            children.moments(2 * first, 2),
            levels[level + 1].moments(first, 1),
            count * shifts.length);
      }
    }
  }

  /**
   * Carries the far field down to the chunk just read, adds the near field, and writes the output.
   *
   * @param fresh whether this is the first chunk that this sweep writes
   */
  private void write(double[] y, boolean fresh) {
    for (int level = levels.length - 1; level >= 0; level--) {
      // A pair of boxes above the chunks is expanded once, on coming to its last chunk.
      if (fresh || level < chunkLevel || (chunk + 1) % (2 << (level - chunkLevel)) == 0) {
        expand(level);
      }
    }
    int from = start(firstLeaf());
    int to = start(endLeaf());
    int targets = Math.max(0, Math.min(endLeaf(), tree.endTarget(0)) - firstLeaf());
    for (int parity = 0; parity < shifts.length; parity++) {
      shifts[parity] = triangle.shift(parity) + 2 * origin();
      if (targets > 0) {
        Kernels.CHOSEN.unfold(
            transfers.points[triangle.shift(parity)],
            levels[0].expansionsOf(parity, firstLeaf()),
            outLeaves.aim(parity * parityStride + from, LEAF),
            targets);
      }
      Scratch.clear(out, parity * parityStride + from + targets * LEAF, to - from - targets * LEAF);
    }
    Kernels.CHOSEN.addBand(triangle.symbols(), shifts, in, out, parityStride, from, to);
    triangle.scatter(y, origin() + from, origin() + to, outLeaves, -origin(), parityStride);
  }

  private void expand(int level) {
    Boxes boxes = levels[level];
    int first = Math.max(boxes.first, tree.first(level));
    int end = Math.min(boxes.end(), tree.end(level));
    int parents =
        level + 1 < levels.length
            ? Math.min(boxes.end() / 2, tree.endTarget(level + 1)) - first / 2
            : 0;
    if (parents > 0) {
      Kernels.CHOSEN.unfold(
          transfers.children,
          levels[level + 1].expansions(first / 2, 1),
          boxes.expansions(first & -2, 2),
          parents * shifts.length);
    }
    boxes.clearExpansions((first & -2) + 2 * Math.max(0, parents), end);
    for (FarBlocks blocks : far[level]) {
      blocks.addTo(boxes, first, end);
    }
  }

  /** The first box of a level that meets the chunk. */
  private int box(int level) {
    return (chunk << chunkLevel) >> level;
  }

  private int firstLeaf() {
    return Math.max(chunk << chunkLevel, tree.firstLeaf());
  }

  private int endLeaf() {
    return Math.min((chunk + 1) << chunkLevel, tree.endLeaf());
  }

  /** Where a leaf starts in the work arrays. */
  private int start(int leaf) {
    return (leaf - (chunk << chunkLevel)) * LEAF;
  }

  /** The triangle's index for the start of the work arrays. */
  private int origin() {
    return ((chunk << chunkLevel) - tree.firstLeaf()) * LEAF;
  }
}
