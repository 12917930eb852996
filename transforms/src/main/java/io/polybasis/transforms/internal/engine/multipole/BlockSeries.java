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

  /** Whether so many blocks take less work as {@link #singles} than the Aₘ that are missing. */
  boolean isCheaperAlone(int count, int powers) {
    return count <= powers - formed;
  }

  /**
   * Blocks from their own samples, which is the cheaper way for a few whose h takes many terms.
   * Block b has the coefficients c[b], a multiple of four.
   */
  SmallMatrix singles(double[][] c) {
    double[] blocks = new double[c.length * terms * SIZE];
    int[] heights = new int[terms];
    for (int b = 0; b < c.length; b++) {
      RowLoops.combine(c[b], 0, c[b].length, POWERS, samples, AREA);
      multiply(samples, toeplitz, samples);
      BoxBasis.toSeries(samples, half);
      double negligible = tolerance * Math.abs(samples[0]);
      for (int l = 0; l < terms; l++) {
        int height = height(samples, l, negligible);
        System.arraycopy(samples, l * SIZE, blocks, (b * terms + l) * SIZE, height);
        heights[l] = Math.max(heights[l], height);
      }
    }
    return firstOf(blocks, heights);
  }

  /** The first of some blocks that lie end to end, and whose columns are at most so high. */
  private SmallMatrix firstOf(double[] blocks, int[] heights) {
    Scratch.clear(samples, 0, AREA);
    for (int l = 0; l < terms; l++) {
      Arrays.fill(samples, l * SIZE, l * SIZE + heights[l], 1);
    }
    return new SmallMatrix(samples, SIZE, terms).withValues(blocks, 0);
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

  /**
   * Two Aₘ for the price of one. Taking (u, v) to (−v, −u) keeps t and negates w, which tells an
   * even power's series from an odd one's in their sum.
   */
  private void formTwo(double[] evenPower, double[] oddPower, double[] even, double[] odd) {
    for (int k = 0; k < AREA; k++) {
      even[k] = (evenPower[k] + oddPower[k]) * toeplitz[k];
    }
    BoxBasis.toSeries(even, half);
    for (int l = 0; l < SIZE; l++) {
      double sign = 1;
      for (int k = l; k < SIZE; k++, sign = -sign) {
        double entry = even[l * SIZE + k] / 2;
        double image = sign * even[k * SIZE + l] / 2;
        even[l * SIZE + k] = entry + image;
        even[k * SIZE + l] = sign * (image + entry);
        odd[l * SIZE + k] = entry - image;
        odd[k * SIZE + l] = sign * (image - entry);
      }
    }
  }

  /** Forms the Aₘ, and returns the size under which each one's entries matter to no block. */
  private double[] negligible(double[] c, int powers, int nearest) {
    for (; formed < powers; formed += 2) {
      formTwo(POWERS[formed], POWERS[formed + 1], shared[formed], shared[formed + 1]);
    }
    double least = tolerance * Math.abs(shared[0][0] * c[nearest * powers]);
    double[] negligible = new double[powers];
    for (int m = 0; m < powers; m++) {
      negligible[m] = least / Math.max(Math.abs(c[nearest * powers + m]), Double.MIN_NORMAL);
    }
    return negligible;
  }

  /** The blocks whose h have so many of these coefficients each, left as mixtures. */
  Mixtures mixtures(double[] c, int powers, int nearest) {
    double[] negligible = negligible(c, powers, nearest);
    SmallMatrix[] kept = new SmallMatrix[powers];
    for (int m = 0; m < powers; m++) {
      int width = width(shared[m], negligible[m]);
      double[] values = new double[width * SIZE];
      for (int l = 0; l < width; l++) {
        System.arraycopy(
            shared[m], l * SIZE, values, l * SIZE, height(shared[m], l, negligible[m]));
      }
      kept[m] = new SmallMatrix(values, SIZE, width);
    }
    return new Mixtures(kept, c);
  }

  /** The same blocks summed up. That is one product, with each Aₘ as a long column. */
  SmallMatrix sums(double[] c, int powers, int nearest) {
    double[] negligible = negligible(c, powers, nearest);
    Scratch.clear(columns, 0, powers * AREA);
    int[] heights = new int[terms];
    for (int l = 0; l < terms; l++) {
      for (int m = 0; m < powers; m++) {
        int height = height(shared[m], l, negligible[m]);
        System.arraycopy(
            shared[m], l * SIZE, columns, SmallMatrix.index(l * SIZE, m, powers), height);
        heights[l] = Math.max(heights[l], height);
      }
    }
    int count = c.length / powers;
    double[] sums = new double[count * terms * SIZE];
    Kernels.CHOSEN.addProducts(
        new SmallMatrix(columns, terms * SIZE, powers),
        new Slices(c).aim(0, powers),
        new Slices(sums).aim(0, terms * SIZE),
        count);
    return firstOf(sums, heights);
  }
}
