package io.polybasis.transforms.internal.engine.multipole;

import static io.polybasis.transforms.internal.engine.multipole.BoxBasis.NODES;
import static io.polybasis.transforms.internal.engine.multipole.BoxBasis.SIZE;

import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.Mixtures;
import io.polybasis.transforms.internal.kernel.RowLoops;
import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.kernel.SmallMatrix;
import io.polybasis.transforms.internal.math.Symbol;
import io.polybasis.transforms.internal.work.Scratch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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

  final double tolerance;
  private final int terms;
  private final Symbol t;

  /** t at the pairs of nodes, by columns. */
  private final double[] toeplitz;

  /** Aₘ for m &lt; {@link #formed}. */
  private final double[][] shared;

  private int formed;

  /** Work arrays. Allocating them for each block would take as long as all the arithmetic. */
  private final double[] samples;

  private final double[] half;
  private final double[] columns;

  BlockSeries(Symbol t, int terms, double tolerance, Scratch scratch) {
    this.t = t;
    this.terms = terms;
    this.tolerance = tolerance;
    shared = scratch.rows(MAX_POWERS);
    toeplitz = scratch.array(AREA);
    samples = scratch.array(AREA);
    half = scratch.array(AREA);
    columns = scratch.array(MAX_POWERS * AREA);
  }

  /** Turns to the blocks whose boxes have this width, and are so many widths apart. */
  void moveTo(double width, int distance) {
    formed = 0;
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
    int width = (count + 3) & -4;
    Arrays.fill(c, count, width, 0);
    RowLoops.combine(c, 0, width, POWERS, samples, AREA);
    multiply(samples, toeplitz, samples);
    BoxBasis.toSeries(samples, half);
    double negligible = tolerance * Math.abs(samples[0]);
    int used = width(samples, negligible);
    double[] kept = new double[used * SIZE];
    for (int l = 0; l < used; l++) {
      System.arraycopy(samples, l * SIZE, kept, l * SIZE, height(samples, l, negligible));
    }
    return new SmallMatrix(kept, SIZE, used);
  }

  /** The length of a column without its negligible end. */
  private int height(double[] series, int column, double negligible) {
    int height = terms;
    while (height > 0 && !(Math.abs(series[column * SIZE + height - 1]) > negligible)) {
      height--;
    }
    return height;
  }

  private int width(double[] series, double negligible) {
    int width = terms;
    while (width > 0 && height(series, width - 1, negligible) == 0) {
      width--;
    }
    return width;
  }

  /** Forms the Aₘ, and returns the size under which each one's entries matter to no block. */
  private double[] negligible(double[][] c, int nearest) {
    for (; formed < c.length; formed++) {
      multiply(POWERS[formed], toeplitz, shared[formed]);
      BoxBasis.toSeries(shared[formed], half);
    }
    double least = tolerance * Math.abs(shared[0][0] * c[0][nearest]);
    double[] negligible = new double[c.length];
    for (int m = 0; m < c.length; m++) {
      negligible[m] = least / Math.max(Math.abs(c[m][nearest]), Double.MIN_NORMAL);
    }
    return negligible;
  }

  /**
   * The blocks b whose h has the coefficients c[m][b], left as mixtures. The first piece of every
   * Aₘ comes before any second one: only they reach the lower rows, which can then skip the rest.
   */
  Mixtures mixtures(double[][] c, int nearest) {
    double[] negligible = negligible(c, nearest);
    int[] widths = new int[c.length];
    int total = 0;
    for (int m = 0; m < c.length; m++) {
      widths[m] = width(shared[m], negligible[m]);
      total += widths[m];
    }
    double[] values = new double[total * SIZE];
    List<Mixtures.Piece> pieces = new ArrayList<>();
    int start = 0;
    for (int first = 0; first < SIZE; first += Mixtures.PIECE) {
      for (int m = 0; m < c.length; m++) {
        int end = Math.min(widths[m], first + Mixtures.PIECE);
        int tallest = 0;
        for (int l = first; l < end; l++) {
          int height = height(shared[m], l, negligible[m]);
          System.arraycopy(shared[m], l * SIZE, values, (start + l - first) * SIZE, height);
          tallest = Math.max(tallest, height);
        }
        if (first < end) {
          pieces.add(new Mixtures.Piece(first, end - first, tallest, start, c[m]));
          start += end - first;
        }
      }
    }
    return new Mixtures(
        new SmallMatrix(values, SIZE, total), pieces.toArray(new Mixtures.Piece[0]));
  }

  /** The same blocks summed up. That is one product, with each Aₘ as a long column. */
  SmallMatrix[] sums(double[][] c, int nearest) {
    double[] negligible = negligible(c, nearest);
    double[] pattern = samples;
    Scratch.clear(pattern, 0, AREA);
    Scratch.clear(columns, 0, c.length * AREA);
    int width = 0;
    for (int l = 0; l < terms; l++) {
      int tallest = 0;
      for (int m = 0; m < c.length; m++) {
        int height = height(shared[m], l, negligible[m]);
        System.arraycopy(
            shared[m], l * SIZE, columns, SmallMatrix.index(l * SIZE, m, c.length), height);
        tallest = Math.max(tallest, height);
      }
      Arrays.fill(pattern, l * SIZE, l * SIZE + tallest, 1);
      width = tallest > 0 ? l + 1 : width;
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
