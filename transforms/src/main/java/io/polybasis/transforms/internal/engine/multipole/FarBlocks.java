package io.polybasis.transforms.internal.engine.multipole;

import static io.polybasis.transforms.internal.engine.multipole.BoxBasis.NODES;
import static io.polybasis.transforms.internal.engine.multipole.BoxBasis.SIZE;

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
 * <p>Let u and v in [−1, 1] place i and j in their boxes. All these blocks share the double series
 * Aₘ of t(j − i)·Tₘ((u + v)/2), and the one whose h has the Chebyshev coefficients cₘ is Σ cₘAₘ.
 * Far from degree 0, h is nearly constant across a block: four or five cₘ are all that is stored,
 * and each later Aₘ is needed to fewer digits and so in a smaller corner. Only blocks near degree 0
 * are kept whole.
 */
final class FarBlocks {
  /**
   * Blocks up to this many boxes from degree 0 are kept whole. More is faster, and takes memory.
   */
  private static final int WHOLE_DEPTH = 16;

  /** Consecutive targets: one whose block is kept whole, or many that mix the same matrices. */
  private record Run(int first, int count, SmallMatrix whole, Mixtures mixtures) {}

  private final ToeplitzHankelMatrix matrix;
  private final Tree tree;
  private final int level;
  private final int distance;
  private final int step;
  private final int terms;
  private final double tolerance;

  /** t at the pairs of nodes, by columns. */
  private final double[] toeplitz = new double[SIZE * SIZE];

  /** Aₘ, as far as it has been needed. */
  private final List<double[]> series = new ArrayList<>();

  private final Run[] runs;
  private long bytes;

  FarBlocks(
      ToeplitzHankelMatrix matrix,
      Tree tree,
      int level,
      int distance,
      int terms,
      double tolerance) {
    this.matrix = matrix;
    this.tree = tree;
    this.level = level;
    this.distance = distance;
    this.terms = terms;
    this.tolerance = tolerance;
    step = distance - 1;
    int end = tree.end(level) - distance;
    for (int l = 0; l < SIZE; l++) {
      for (int k = 0; k + l < SIZE; k++) {
        toeplitz[l * SIZE + k] =
            matrix.toeplitz().at(Tree.width(level) * (distance + (NODES[l] - NODES[k]) / 2));
        toeplitz[(SIZE - 1 - k) * SIZE + SIZE - 1 - l] = toeplitz[l * SIZE + k];
      }
    }
    List<Run> found = new ArrayList<>();
    for (int target = (tree.first(level) + step - 1) / step * step; target < end; ) {
      int depth = tree.depth(level, target, distance);
      // A run is one octave of depth.
      int octave = Integer.highestOneBit(depth);
      int boxes = tree.transposed() ? depth - octave + 1 : 2 * octave - depth;
      int count = depth < WHOLE_DEPTH ? 1 : (Math.min(boxes, end - target) + step - 1) / step;
      found.add(depth < WHOLE_DEPTH ? whole(target, depth) : expanded(target, count));
      target += count * step;
    }
    runs = found.toArray(Run[]::new);
    bytes += 8L * SIZE * SIZE * (series.size() + 1);
  }

  /** How far the argument of h moves from a block's centre to its last corner. */
  private double radius() {
    return tree.transposed() ? -Tree.width(level) : Tree.width(level);
  }

  private Run whole(int target, int depth) {
    double centre = tree.centre(level, depth, distance);
    double[] samples = new double[SIZE * SIZE];
    for (int l = 0; l < SIZE; l++) {
      for (int k = 0; k <= l; k++) {
        double h = matrix.hankel().at(centre + radius() * (NODES[k] + NODES[l]) / 2);
        samples[l * SIZE + k] = h * toeplitz[l * SIZE + k];
        samples[k * SIZE + l] = h * toeplitz[k * SIZE + l];
      }
    }
    double[] values = BoxBasis.series(samples, terms);
    SmallMatrix block = new SmallMatrix(values, SIZE, tolerance * Math.abs(values[0]));
    bytes += block.bytes();
    return new Run(target, 1, block, null);
  }

  private double[] series(int m) {
    if (m == series.size()) {
      double[] samples = new double[SIZE * SIZE];
      for (int k = 0; k < samples.length; k++) {
        samples[k] = toeplitz[k] * Chebyshev.polynomial(m, (NODES[k / SIZE] + NODES[k % SIZE]) / 2);
      }
      series.add(BoxBasis.series(samples, terms));
    }
    return series.get(m);
  }

  private Run expanded(int target, int count) {
    double[][] c = hankelCoefficients(target, count);
    int nearest = tree.transposed() ? count - 1 : 0;
    double negligible = tolerance * Math.abs(series(0)[0] * c[0][nearest]);
    SmallMatrix[] matrices = new SmallMatrix[c.length];
    for (int m = 0; m < c.length; m++) {
      double size = Math.max(Math.abs(c[m][nearest]), Double.MIN_NORMAL);
      matrices[m] = new SmallMatrix(series(m), SIZE, negligible / size);
    }
    bytes += 8L * c.length * count;

    return new Run(target, count, null, new Mixtures(matrices, c));
  }

  /** cₘ for each m and each block of a run. */
  private double[][] hankelCoefficients(int target, int count) {
    double width = Tree.width(level);
    int nearest =
        tree.depth(level, tree.transposed() ? target + (count - 1) * step : target, distance);
    // h is analytic beyond 1, so its series converges as the Bernstein ellipse through 1 allows.
    double reach = (tree.centre(level, nearest, distance) - 1) / width;
    double convergence = reach + Math.sqrt(reach * reach - 1);
    int points = (int) Math.ceil(Math.log(4 / tolerance) / Math.log(convergence));
    Chebyshev rule = Chebyshev.of(points);
    double[][] c = new double[points][count];
    double[] values = new double[points];

    for (int b = 0; b < count; b++) {
      double centre = tree.centre(level, tree.depth(level, target + b * step, distance), distance);
      for (int i = 0; i < points; i++) {
        values[i] = matrix.hankel().at(centre + radius() * rule.points[i]);
      }
      for (int m = 0; m < points; m++) {
        c[m][b] = rule.coefficient(m, values);
      }
    }
    return c;
  }

  /** Adds the blocks' shares to the expansions of the targets from ≤ b < to. */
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
    // A whole block takes both parities of one box, and a mixture takes many boxes.
    int stride = run.whole != null ? boxes.parityStride : step * SIZE;
    Slices in = boxes.moments(0, target + distance, stride);
    Slices out = boxes.expansions(0, target, stride);
    if (run.whole != null) {
      Kernels.CHOSEN.addProducts(run.whole, in, out, matrix.stride());
    } else {
      Kernels.CHOSEN.addMixtures(
          run.mixtures, skip, count, in, out, matrix.stride(), boxes.parityStride);
    }
  }

  long bytes() {
    return bytes;
  }
}
