package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.transforms.internal.work.Scratch;
import java.util.ArrayList;
import java.util.List;

/**
 * The columns from ≤ j < to of T∘H, and all rows above their end. There i + j varies by a small
 * ratio, so H has rank about 10 whatever the size. The width is a power of two.
 */
record Panel(int from, int to) {
  /** Up to this length a direct product beats the FFTs. */
  private static final int CORNER = 64;

  /** The panels from the last of so many columns down to the corner. */
  static List<Panel> partition(int length) {
    List<Panel> panels = new ArrayList<>();
    for (int to = length; to > CORNER; ) {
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

  /** Where a piece starts, for pieces counted back from the end. */
  int start(int pieceIndex) {
    return to - (pieceIndex + 1) * piece();
  }
}
