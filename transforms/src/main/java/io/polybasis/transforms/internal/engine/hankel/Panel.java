package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.transforms.internal.work.Scratch;
import java.util.ArrayList;
import java.util.List;

/**
 * The columns from ≤ j < to of T∘H, and all rows above their end. There i + j varies by a small
 * ratio, so H has rank about 10 whatever the size. The width is a power of two.
 */
record Panel(int from, int to) {
  /** The corner that is applied directly is a quarter of the columns, within these bounds. */
  private static final int MIN_CORNER = 64;

  /** Up to here a direct product beats the FFTs on every kernel, and saves fitting a panel. */
  private static final int MAX_CORNER = 512;

  /** The panels from the last of so many columns down to the corner. */
  static List<Panel> partition(int length) {
    List<Panel> panels = new ArrayList<>();
    int corner = Math.max(MIN_CORNER, Math.min(MAX_CORNER, length / 4));
    for (int to = length; to > corner; ) {
      int width = Integer.highestOneBit(to - (to + 3) / 4);
      panels.add(new Panel(to - width, to));
      to -= width;
    }
    return panels;
  }

  int width() {
    return to - from;
  }

  /** The length of the pieces in which factors are generated, from the last row and column. */
  int piece() {
    return Math.min(width(), Scratch.ROW);
  }

  /** How many pieces cover the rows. The first may start at a negative index. */
  int rowPieces() {
    return (to + piece() - 1) / piece();
  }

  int columnPieces() {
    return width() / piece();
  }

  /** The piece that starts at this index. */
  int pieceAt(int start) {
    return (to - start) / piece() - 1;
  }

  /** Where a piece starts, for pieces counted back from the end. */
  int start(int pieceIndex) {
    return to - (pieceIndex + 1) * piece();
  }
}
