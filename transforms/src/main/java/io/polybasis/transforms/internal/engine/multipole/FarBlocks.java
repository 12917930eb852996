package io.polybasis.transforms.internal.engine.multipole;

import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.Mixtures;
import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.kernel.SmallMatrix;
import java.util.ArrayList;
import java.util.List;

/**
 * The blocks of T∘H on one level that lie a fixed distance above the diagonal: 2 boxes for every
 * box, or 3 for every even one. Each turns a source box's moments into an expansion on its target.
 *
 * <p>Blocks near degree 0 are kept whole. The rest are mixtures of a few matrices that they share,
 * as {@link BlockSeries} describes, and only their weights are stored.
 */
final class FarBlocks {
  /** Blocks up to this many boxes from degree 0 need so many terms that each is formed alone. */
  private static final int SINGLE_DEPTH = 4;

  /** Blocks up to this depth are kept whole. More applies faster, and takes planning and memory. */
  private static final int WHOLE_DEPTH = 256;

  /** In a larger tree those blocks are too small a share of the work to be worth their memory. */
  private static final int MAX_WHOLE_LEAVES = 1 << 16;

  /** Consecutive targets, with either a whole block for each or their mixtures. */
  private static final class Run {
    final int first;
    final int count;

    /** The first of the whole blocks, which lie end to end. */
    final SmallMatrix whole;

    final Mixtures mixtures;

    Run(int first, int count, SmallMatrix whole, Mixtures mixtures) {
      this.first = first;
      this.count = count;
      this.whole = whole;
      this.mixtures = mixtures;
    }
  }

  private final ToeplitzHankelMatrix matrix;
  private final Tree tree;
  private final int level;
  private final int distance;
  private final int step;
  private final double tolerance;
  private final Run[] runs;

  FarBlocks(ToeplitzHankelMatrix matrix, Tree tree, int level, int distance, BlockSeries series) {
    this.matrix = matrix;
    this.tree = tree;
    this.level = level;
    this.distance = distance;
    tolerance = series.tolerance;
    step = distance - 1;
    series.moveTo(Tree.width(level), distance);
    int wholeDepth = tree.endLeaf() - tree.firstLeaf() <= MAX_WHOLE_LEAVES ? WHOLE_DEPTH : 0;
    int end = tree.end(level) - distance;
    List<Run> found = new ArrayList<>();
    for (int target = (tree.first(level) + step - 1) / step * step; target < end; ) {
      int depth = tree.depth(level, target, distance);
      // A run stays within an octave of depth, or two if it is whole, and so needs like powers.
      int lowest = Integer.highestOneBit(depth);
      int beyond = 2 * lowest;
      if (depth < SINGLE_DEPTH) {
        lowest = 0;
        beyond = SINGLE_DEPTH;
      } else if (depth < wholeDepth) {
        lowest = 1 << (Integer.numberOfTrailingZeros(lowest) & -2);
        beyond = Math.min(wholeDepth, 4 * lowest);
      }
      int boxes = tree.transposed() ? depth - lowest + 1 : beyond - depth;
      int count = (Math.min(boxes, end - target) + step - 1) / step;
      int nearest = tree.transposed() ? count - 1 : 0;
      int powers = powers(target + nearest * step);
      if (depth < SINGLE_DEPTH || (depth < wholeDepth && series.isCheaperAlone(count, powers))) {
        found.add(new Run(target, count, series.singles(expandEach(target, count)), null));
      } else {
        double[] c = expandHankel(target, count, powers);
        found.add(
            depth < wholeDepth
                ? new Run(target, count, series.sums(c, powers, nearest), null)
                : new Run(target, count, null, series.mixtures(c, powers, nearest)));
      }
      target += count * step;
    }
    runs = found.toArray(new Run[0]);
  }

  /** For each block, as many coefficients as it needs, in fours. */
  private double[][] expandEach(int first, int count) {
    double[][] c = new double[count][];
    for (int b = 0; b < count; b++) {
      c[b] = expandHankel(first + b * step, 1, (powers(first + b * step) + 3) & -4);
    }
    return c;
  }

  /** The coefficients of so many powers of w in each block's h, in turn. */
  private double[] expandHankel(int first, int count, int powers) {
    double[] c = new double[count * powers];
    double[] own = new double[powers];
    // The transpose runs towards degree 0.
    double radius = tree.transposed() ? -Tree.width(level) : Tree.width(level);
    for (int b = 0; b < count; b++) {
      matrix.hankel().taylor(centre(first + b * step), radius, own, powers);
      System.arraycopy(own, 0, c, b * powers, powers);
    }
    return c;
  }

  private double centre(int target) {
    return tree.centre(level, tree.depth(level, target, distance), distance);
  }

  /** h is analytic beyond 1, and no steeper than 1/s², whose coefficients grow as m + 1. */
  private int powers(int target) {
    double convergence = Math.log((centre(target) - 1) / Tree.width(level));
    double powers = Math.log(1 / tolerance) / convergence;
    return (int) Math.ceil(powers + Math.log(powers + 1) / convergence);
  }

  /** Adds the blocks' shares to the expansions of the targets from ≤ b &lt; to. */
  void addTo(Boxes boxes, int from, int to) {
    for (Run run : runs) {
      if (run.first >= to) {
        return;
      }
      int skip = from <= run.first ? 0 : (from - run.first + step - 1) >> (step - 1);
      int count = Math.min(run.count, (to - run.first + step - 1) >> (step - 1)) - skip;
      if (count > 0) {
        addRun(run, boxes, skip, count);
      }
    }
  }

  private void addRun(Run run, Boxes boxes, int skip, int count) {
    int target = run.first + skip * step;
    Slices moments = boxes.moments(target + distance, step);
    Slices expansions = boxes.expansions(target, step);
    if (run.mixtures != null) {
      Kernels.CHOSEN.addMixtures(run.mixtures, skip, moments, expansions, count * matrix.stride());
    } else {
      Kernels.CHOSEN.addBlocks(run.whole, skip, moments, expansions, count * matrix.stride());
    }
  }

  long bytes() {
    long bytes = 0;
    for (Run run : runs) {
      bytes += run.mixtures != null ? run.mixtures.bytes() : run.whole.bytes() * run.count;
    }
    return bytes;
  }
}
