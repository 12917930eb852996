package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.MirroredMatrix.HALF;
import static io.polybasis.transforms.internal.kernel.SmallMatrix.PANEL;

import io.polybasis.transforms.internal.work.Scratch;

/**
 * Plain products with a strip of vectors at once, on {@link LaneRows}. Four inputs at a time meet
 * all the outputs of a panel, so that those rows stay in the first-level cache.
 */
final class AcrossLanes {
  /** With fewer vectors than this, the loops' set-up costs more than vectors gain. */
  static final int MIN_LANES = 32;

  private final double[][] rows;
  private final int count;

  private AcrossLanes(double[][] rows, int count) {
    this.rows = rows;
    this.count = count;
  }

  /**
   * The vectors in the next strip: all that are left, or an even share, or none if they are few.
   */
  static int strip(int left) {
    return left < MIN_LANES ? 0 : left <= Scratch.ROW ? left : Math.min(Scratch.ROW, left / 2 & -2);
  }

  /** As {@link Kernels#addProducts}. The outputs of a panel come first among the rows. */
  static void addProducts(SmallMatrix a, Slices in, Slices out, int count) {
    try (Scratch scratch = Scratch.open()) {
      double[][] rows = scratch.rows(PANEL + a.width);
      LaneRows.load(in, a.width, count, rows, PANEL);
      for (int top = 0; top < a.height; top += PANEL) {
        LaneRows.clear(rows, 0, PANEL, count);
        new AcrossLanes(rows, count).addPanel(a, top, PANEL, 1, 0);
        LaneRows.unload(rows, PANEL, count, out, top, true);
      }
    }
  }

  /**
   * Adds a panel's products with every so many rows from {@code input} on to those from {@code
   * output} on.
   */
  private void addPanel(SmallMatrix a, int top, int input, int step, int output) {
    int end = a.endColumn(top, PANEL);
    for (int k = (end - 1) & -4; k >= (a.firstColumn(top, PANEL) & -4); k -= 4) {
      addFourColumns(a.values, a.start(top) + k * PANEL, end - k, input + k * step, step, output);
    }
  }

  /** Or as many as are left. */
  private void addFourColumns(double[] values, int at, int left, int input, int step, int output) {
    int lanes = count;
    double[] x0 = rows[input];
    double[] x1 = left > 1 ? rows[input + step] : x0;
    double[] x2 = left > 2 ? rows[input + 2 * step] : x0;
    double[] x3 = left > 3 ? rows[input + 3 * step] : x0;
    for (int i = 0; i < PANEL; i++) {
      double w0 = values[at + i];
      double w1 = left > 1 ? values[at + i + PANEL] : 0;
      double w2 = left > 2 ? values[at + i + 2 * PANEL] : 0;
      double w3 = left > 3 ? values[at + i + 3 * PANEL] : 0;
      if (w0 != 0 || w1 != 0 || w2 != 0 || w3 != 0) {
        double[] y = rows[output + i];
        for (int c = 0; c < lanes; c++) {
          y[c] += (w0 * x0[c] + w1 * x1[c]) + (w2 * x2[c] + w3 * x3[c]);
        }
      }
    }
  }

  /** As {@link Kernels#addMixtures}. */
  static void addMixtures(Mixtures a, int first, Slices in, Slices out, int count) {
    try (Scratch scratch = Scratch.open()) {
      double[][] rows = scratch.rows(2 * PANEL + 1);
      LaneRows.load(in, PANEL, count, rows, PANEL);
      LaneRows.clear(rows, 0, PANEL, count);
      AcrossLanes strip = new AcrossLanes(rows, count);
      int groups = in.group(count);
      double[] ratios = rows[2 * PANEL];
      for (int m = a.terms.length - 1; m >= 0; m--) {
        strip.addPanel(a.terms[m], 0, PANEL, 1, 0);
        for (int v = 0; v < groups; v++) {
          ratios[v] = a.ratios[a.start(first + v) + m];
        }
        System.arraycopy(ratios, 0, ratios, groups, count - groups);
        for (int i = 0; i < PANEL && a.reaching(i) > m; i++) {
          RowLoops.scale(rows[i], ratios, count);
        }
      }
      LaneRows.unload(rows, PANEL, count, out, 0, true);
    }
  }

  /** As {@link Kernels#fold}. */
  static void fold(MirroredMatrix a, Slices in, Slices out, int count) {
    try (Scratch scratch = Scratch.open()) {
      double[][] rows = scratch.rows(3 * HALF);
      LaneRows.load(in, 2 * HALF, count, rows, HALF);
      for (int i = 0; i < a.pairs(); i++) {
        RowLoops.mix(rows[HALF + i], rows[HALF + a.image(i)], 1, a.sign(i), 1, -a.sign(i), count);
      }
      LaneRows.clear(rows, 0, HALF, count);
      new AcrossLanes(rows, count).addPanel(a.fromSums, 0, HALF, 1, 0);
      LaneRows.unload(rows, HALF, count, out, 0, false);
    }
  }

  /** As {@link Kernels#unfold}: the same steps, transposed. */
  static void unfold(MirroredMatrix a, Slices in, Slices out, int count) {
    try (Scratch scratch = Scratch.open()) {
      double[][] rows = scratch.rows(3 * HALF);
      LaneRows.load(in, HALF, count, rows, 2 * HALF);
      LaneRows.clear(rows, 0, 2 * HALF, count);
      AcrossLanes strip = new AcrossLanes(rows, count);
      strip.addPanel(a.toSums, 0, 2 * HALF, 2, 0);
      strip.addPanel(a.toSums, HALF, 2 * HALF + 1, 2, HALF);
      for (int i = 0; i < a.pairs(); i++) {
        RowLoops.mix(rows[i], rows[a.image(i)], 1, 1, a.sign(i), -a.sign(i), count);
      }
      LaneRows.unload(rows, 2 * HALF, count, out, 0, false);
      a.writeEdges(in, out, count);
    }
  }
}
