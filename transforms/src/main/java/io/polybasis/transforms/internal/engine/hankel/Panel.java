package io.polybasis.transforms.internal.engine.hankel;

import io.polybasis.transforms.internal.engine.Product;
import io.polybasis.transforms.internal.run.Scratch;
import java.util.ArrayList;
import java.util.List;

/**
 * The columns from ≤ j < to of T∘H, and all rows above their end. There i + j varies by a small
 * ratio, so H has rank about 10 whatever the size.
 *
 * @param block the side of the squares into which the panel is cut, from its last row and column
 */
record Panel(int from, int to, int block) {
  /** Up to this length a direct product beats the FFTs. */
  private static final int CORNER = 64;

  /**
   * An FFT's error follows its largest input, so D2 may vary by only this ratio within a block.
   * Large parameters make it vary quickly.
   */
  private static final double MAX_VARIATION = 4.01;

  /** Where blocks would be narrower than this, the corner begins. */
  private static final int MIN_BLOCK = 8;

  /** The panels from the last columns down to the corner. */
  static List<Panel> partition(Product product) {
    List<Panel> panels = new ArrayList<>();
    for (int to = product.length(); to > CORNER; ) {
      int width = Integer.highestOneBit(to - (to + 3) / 4);
      int block = width;
      while (block > 1 && product.smooth() && varies(product, to - width, to, block)) {
        block /= 2;
      }
      if (block < MIN_BLOCK) {
        break;
      }
      panels.add(new Panel(to - width, to, block));
      to -= width;
    }
    return panels;
  }

  private static boolean varies(Product product, int from, int to, int block) {
    for (int start = from; start < to; start += block) {
      double first = Math.abs(product.right().at(product.stride() * start));
      double last = Math.abs(product.right().at(product.stride() * (start + block - 1)));
      if (Math.max(first, last) > MAX_VARIATION * Math.min(first, last)) {
        return true;
      }
    }
    return false;
  }

  /** How many blocks cover the rows. The first may start at a negative index. */
  int rowBlocks() {
    return (to + block - 1) / block;
  }

  /** The length of the pieces in which factors are generated. */
  int piece() {
    return Math.min(block, Scratch.ROW);
  }
}
