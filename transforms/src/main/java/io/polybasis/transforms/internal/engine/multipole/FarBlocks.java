package io.polybasis.transforms.internal.engine.multipole;

import static io.polybasis.transforms.internal.engine.multipole.BoxBasis.SIZE;

import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.Mixtures;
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
  private static final int SINGLE_DEPTH = 8;

  /** Blocks up to this depth are kept whole. More applies faster, and takes planning and memory. */
  private static final int WHOLE_DEPTH = 128;

  /** In a larger tree those blocks are too small a share of the work to be worth their memory. */
  private static final int MAX_WHOLE_LEAVES = 1 << 16;

  /** Consecutive targets, with either a whole block for each or their mixtures. */
  private static final class Run {
    final int first;
    final int count;
    final SmallMatrix[] whole;
    final Mixtures mixtures;

    Run(int first, int count, SmallMatrix[] whole, Mixtures mixtures) {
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
      // A run of mixtures stays within one octave of depth.
      int lowest = Integer.highestOneBit(depth);
      int beyond = 2 * lowest;
      if (depth < SINGLE_DEPTH) {
        lowest = 0;
        beyond = SINGLE_DEPTH;
      } else if (depth < wholeDepth) {
        lowest = SINGLE_DEPTH;
        beyond = wholeDepth;
      }
      int boxes = tree.transposed() ? depth - lowest + 1 : beyond - depth;
      int count = (Math.min(boxes, end - target) + step - 1) / step;
      int nearest = tree.transposed() ? count - 1 : 0;
      if (depth < SINGLE_DEPTH
          || (depth < wholeDepth && count <= powers(target + nearest * step))) {
        found.add(singles(series, target, count));
      } else {
        double[][] c = expandHankel(target, count, nearest);
        found.add(
            depth < wholeDepth
                ? new Run(target, count, series.sums(c, nearest), null)
                : new Run(target, count, null, series.mixtures(c, nearest)));
      }
      target += count * step;
    }
    runs = found.toArray(new Run[0]);
  }

  private Run singles(BlockSeries series, int first, int count) {
    SmallMatrix[] blocks = new SmallMatrix[count];
    double[] c = new double[BlockSeries.MAX_POWERS];
    for (int b = 0; b < count; b++) {
      int powers = powers(first + b * step);
      expandHankel(first + b * step, c, powers);
      blocks[b] = series.single(c, powers);
    }
    return new Run(first, count, blocks, null);
  }

  /** Entry [m][b] is power m of block b, for as many powers as the nearest needs. */
  private double[][] expandHankel(int first, int count, int nearest) {
    double[][] c = new double[powers(first + nearest * step)][count];
    double[] own = new double[c.length];
    for (int b = 0; b < count; b++) {
      expandHankel(first + b * step, own, c.length);
      for (int m = 0; m < c.length; m++) {
        c[m][b] = own[m];
      }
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

  /** The powers of w in a block's h. The transpose runs towards degree 0. */
  private void expandHankel(int target, double[] c, int powers) {
    double radius = tree.transposed() ? -Tree.width(level) : Tree.width(level);
    matrix.hankel().taylor(centre(target), radius, c, powers);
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
    if (run.mixtures != null) {
      Kernels.CHOSEN.addMixtures(
          run.mixtures,
          skip,
          boxes.moments(target + distance, step),
          boxes.expansions(target, step),
          count * matrix.stride());
      return;
    }
    // The kernels read a block from its end, so this order makes one stream for the prefetcher.
    for (int b = skip + count - 1; b >= skip; b--) {
      target = run.first + b * step;
      Kernels.CHOSEN.addProducts(
          run.whole[b],
          boxes.moments(target + distance, 1),
          boxes.expansions(target, 1),
          matrix.stride());
    }
  }

  long bytes() {
    long bytes = 0;
    for (Run run : runs) {
      bytes += run.mixtures != null ? run.mixtures.bytes() : (8L * SIZE * SIZE + 64) * run.count;
    }
    return bytes;
  }
}
