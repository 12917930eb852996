package io.polybasis.transforms.internal.engine.multipole;

import static io.polybasis.transforms.internal.engine.multipole.BoxBasis.NODES;
import static io.polybasis.transforms.internal.engine.multipole.BoxBasis.SIZE;

import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.Mixtures;
import io.polybasis.transforms.internal.kernel.RowLoops;
import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.kernel.SmallMatrix;
import io.polybasis.transforms.internal.math.Symbol;
import java.util.Arrays;

/**
 * Forms the double series of the blocks that lie one distance above the diagonal on one level.
 *
 * <p>Let u and v in [−1, 1] place i and j in their boxes, and let w = (u + v)/2. All these blocks
 * share the series Aₘ of t(j − i)·wᵐ, and the one whose h is Σ cₘwᵐ is Σ cₘAₘ. Far from degree 0, h
 * is nearly constant across a block: four or five terms do, and each later Aₘ is needed to fewer
 * digits and so in a smaller corner.
 */
final class BlockSeries {
  /** The block nearest to degree 0 gains a factor of 3 a term, and so needs this many. */
  static final int MAX_POWERS = 40;

  private static final int AREA = SIZE * SIZE;

  /** wᵐ at the pairs of nodes, by m. */
  private static final double[][] POWERS = powers();

  /** t at the pairs of nodes, by columns. */
  private final double[] toeplitz = new double[AREA];

  /** Aₘ, as far as it has been needed. */
  private final double[][] shared = new double[MAX_POWERS][];

  private final int terms;
  private final double tolerance;

  BlockSeries(Symbol t, double width, int distance, int terms, double tolerance) {
    this.terms = terms;
    this.tolerance = tolerance;
    for (int l = 0; l < SIZE; l++) {
      for (int k = 0; k + l < SIZE; k++) {
        toeplitz[l * SIZE + k] = t.at(width * (distance + (NODES[l] - NODES[k]) / 2));
        toeplitz[(SIZE - 1 - k) * SIZE + SIZE - 1 - l] = toeplitz[l * SIZE + k];
      }
    }
  }

  private static double[][] powers() {
    double[][] powers = new double[MAX_POWERS][AREA];
    for (int k = 0; k < AREA; k++) {
      powers[0][k] = 1;
      powers[1][k] = (NODES[k / SIZE] + NODES[k % SIZE]) / 2;
    }
    for (int m = 2; m < MAX_POWERS; m++) {
      multiply(powers[m - 1], powers[1], powers[m]);
    }
    return powers;
  }

  private static void multiply(double[] a, double[] b, double[] product) {
    for (int k = 0; k < AREA; k++) {
      product[k] = a[k] * b[k];
    }
  }

  /** One block from its own samples, which is the cheaper way if h takes many terms. */
  SmallMatrix single(double[] c, int count) {
    double[] samples = new double[AREA];
    int width = (count + 3) & -4;
    Arrays.fill(c, count, width, 0);
    RowLoops.combine(c, 0, width, POWERS, samples, AREA);
    multiply(samples, toeplitz, samples);
    double[] series = BoxBasis.series(samples);
    double[] kept = new double[AREA];
    return new SmallMatrix(kept, SIZE, prune(series, tolerance * Math.abs(series[0]), kept, 0));
  }

  /** Copies each column onto zeros without its negligible end, and returns how many are left. */
  private int prune(double[] series, double negligible, double[] into, int at) {
    int width = 0;
    for (int l = 0; l < terms; l++) {
      int height = terms;
      while (height > 0 && !(Math.abs(series[l * SIZE + height - 1]) > negligible)) {
        height--;
      }
      System.arraycopy(series, l * SIZE, into, at + l * SIZE, height);
      width = height > 0 ? l + 1 : width;
    }
    return width;
  }

  private double[] shared(int m) {
    if (shared[m] == null) {
      double[] samples = new double[AREA];
      multiply(POWERS[m], toeplitz, samples);
      shared[m] = BoxBasis.series(samples);
    }
    return shared[m];
  }

  /** Lays the Aₘ side by side, as far as they matter to the block that needs most of them. */
  private double[] sideBySide(double[][] c, int nearest, int[] starts) {
    double negligible = tolerance * Math.abs(shared(0)[0] * c[0][nearest]);
    double[] values = new double[c.length * AREA];
    for (int m = 0; m < c.length; m++) {
      double size = Math.max(Math.abs(c[m][nearest]), Double.MIN_NORMAL);
      starts[m + 1] = starts[m] + prune(shared(m), negligible / size, values, starts[m] * SIZE);
    }
    return values;
  }

  /** The blocks b whose h has the coefficients c[m][b], left as mixtures. */
  Mixtures mixtures(double[][] c, int nearest) {
    int[] starts = new int[c.length + 1];
    double[] values = sideBySide(c, nearest, starts);
    // The plain kernels take four columns at a time.
    int width = (starts[c.length] + 3) & -4;
    int used = c.length;
    while (used > 1 && starts[used] == starts[used - 1]) {
      used--;
    }
    return new Mixtures(
        new SmallMatrix(Arrays.copyOf(values, width * SIZE), SIZE, width),
        starts,
        Arrays.copyOf(c, used));
  }

  /** The same blocks summed up. That is one product, with each Aₘ as a long column. */
  SmallMatrix[] sums(double[][] c, int nearest) {
    int[] starts = new int[c.length + 1];
    double[] values = sideBySide(c, nearest, starts);
    double[] columns = new double[c.length * AREA];
    double[] pattern = new double[AREA];
    int width = 0;
    for (int m = 0; m < c.length; m++) {
      width = Math.max(width, starts[m + 1] - starts[m]);
      for (int l = 0; l < starts[m + 1] - starts[m]; l++) {
        int from = (starts[m] + l) * SIZE;
        System.arraycopy(values, from, columns, SmallMatrix.index(l * SIZE, m, c.length), SIZE);
        for (int k = 0; k < SIZE; k++) {
          pattern[l * SIZE + k] += Math.abs(values[from + k]);
        }
      }
    }
    int count = c[0].length;
    double[] weights = new double[count * c.length];
    for (int m = 0; m < c.length; m++) {
      for (int b = 0; b < count; b++) {
        weights[b * c.length + m] = c[m][b];
      }
    }
    double[] sums = new double[count * width * SIZE];
    Kernels.CHOSEN.addProducts(
        new SmallMatrix(columns, width * SIZE, c.length),
        new Slices(weights).aim(0, c.length),
        new Slices(sums).aim(0, width * SIZE),
        count);
    SmallMatrix shape = new SmallMatrix(pattern, SIZE, width);
    SmallMatrix[] blocks = new SmallMatrix[count];
    for (int b = 0; b < count; b++) {
      blocks[b] = shape.withValues(sums, b * width * SIZE);
    }
    return blocks;
  }
}
