package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.SmallMatrix.PANEL;

import io.polybasis.transforms.internal.work.Scratch;

/**
 * Plain products with many vectors at once, on {@link LaneRows}. Four inputs at a time meet all the
 * outputs of a panel, so that those twenty rows stay in the first-level cache.
 */
final class AcrossLanes {
  /** With fewer vectors than this, the loops' set-up costs more than vectors gain. */
  static final int MIN_LANES = 32;

  static final int MAX_LANES = Scratch.ROW;

  /** The outputs of one panel come first, then a row of weights, and then the inputs. */
  private static final int WEIGHTS = PANEL;

  private static final int INPUTS = WEIGHTS + 1;

  private AcrossLanes() {}

  /** As {@link Kernels#addProducts}, for at most {@link #MAX_LANES} vectors. */
  static void addProducts(SmallMatrix a, Slices in, Slices out, int count) {
    try (Scratch scratch = Scratch.open()) {
      int padded = (a.width + 3) & -4;
      double[][] rows = scratch.rows(INPUTS + padded);
      double[] four = scratch.array(4);
      LaneRows.load(in, a.width, count, rows, INPUTS);
      LaneRows.clear(rows, INPUTS + a.width, INPUTS + padded, count);
      for (int top = 0; top < a.height; top += PANEL) {
        LaneRows.clear(rows, 0, PANEL, count);
        int first = a.firstColumn(top, PANEL) & -4;
        for (int k = (a.endColumn(top, PANEL) - 1) & -4; k >= first; k -= 4) {
          for (int i = 0; i < PANEL; i++) {
            if (a.copyFour(top + i, k, a.width, four)) {
              RowLoops.addFour(four, 0, rows, INPUTS + k, rows[i], count);
            }
          }
        }
        LaneRows.unload(rows, PANEL, count, out, top);
      }
    }
  }

  /** As {@link Kernels#addMixtures}, for at most {@link #MAX_LANES} vectors. */
  static void addMixtures(Mixtures a, int first, Slices in, Slices out, int count) {
    try (Scratch scratch = Scratch.open()) {
      double[][] rows = scratch.rows(INPUTS + PANEL);
      double[] four = scratch.array(4);
      LaneRows.load(in, PANEL, count, rows, INPUTS);
      LaneRows.clear(rows, 0, PANEL, count);
      int groups = in.group(count);
      for (int p = a.pieces.length - 1; p >= 0; p--) {
        Mixtures.Piece piece = a.pieces[p];
        double[] weights = rows[WEIGHTS];
        for (int member = 0; member < in.members(); member++) {
          System.arraycopy(piece.weights(), first, weights, member * groups, groups);
        }
        for (int k = (piece.width() - 1) & -4; k >= 0; k -= 4) {
          for (int i = 0; i < piece.height(); i++) {
            if (a.terms.copyFour(i, piece.start() + k, piece.start() + piece.width(), four)) {
              RowLoops.addFourScaled(
                  four, rows, INPUTS + piece.column() + k, weights, rows[i], count);
            }
          }
        }
      }
      LaneRows.unload(rows, PANEL, count, out, 0);
    }
  }
}
