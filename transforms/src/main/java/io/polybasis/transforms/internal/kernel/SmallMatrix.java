package io.polybasis.transforms.internal.kernel;

/**
 * A dense matrix that stays in cache. For each group of four rows it knows which columns are not
 * all zero, so that products skip the rest of a triangular or decaying matrix.
 *
 * <p>It is stored in panels of 16 rows, each by columns. C2 takes the bounds checks out of a loop
 * only if the stride is a constant, and that alone doubles the speed of a product.
 */
public final class SmallMatrix {
  /** Heights are multiples of this: two vectors of the most lanes that the kernels use. */
  public static final int PANEL = 16;

  static final int GROUP = 4;

  final double[] values;
  final int height;
  final int width;
  private final int offset;
  private final int[] first;
  private final int[] end;

  /** Shares the array, whose entries lie as {@link #index} says. */
  public SmallMatrix(double[] values, int height, int width) {
    this(values, 0, height, width, new int[height / GROUP], new int[height / GROUP]);
    for (int g = 0; g < first.length; g++) {
      end[g] = width;
      while (end[g] > 0 && isZero(g, end[g] - 1)) {
        end[g]--;
      }
      first[g] = end[g] == 0 ? width : 0;
      while (first[g] < end[g] && isZero(g, first[g])) {
        first[g]++;
      }
    }
  }

  private SmallMatrix(double[] values, int offset, int height, int width, int[] first, int[] end) {
    this.values = values;
    this.offset = offset;
    this.height = height;
    this.width = width;
    this.first = first;
    this.end = end;
  }

  /** A matrix of this shape and with these zeros, whose entries start at others[start]. */
  public SmallMatrix withValues(double[] others, int start) {
    return new SmallMatrix(others, start, height, width, first, end);
  }

  /** Where an entry lies in a matrix of this width. */
  public static int index(int row, int column, int width) {
    return (row & -PANEL) * width + column * PANEL + (row & (PANEL - 1));
  }

  /** Where a row's entry in column 0 lies; those that follow are {@link #PANEL} apart. */
  int start(int row) {
    return offset + index(row, 0, width);
  }

  private boolean isZero(int group, int column) {
    int at = start(group * GROUP) + column * PANEL;
    return values[at] == 0 && values[at + 1] == 0 && values[at + 2] == 0 && values[at + 3] == 0;
  }

  /**
   * Copies a row's entries in four columns, with zeros for any from {@code end} on, and tells
   * whether one is not zero.
   */
  boolean copyFour(int row, int column, int end, double[] four) {
    int at = start(row) + column * PANEL;
    long bits = 0;
    for (int k = 0; k < 4; k++) {
      four[k] = column + k < end ? values[at + k * PANEL] : 0;
      bits |= Double.doubleToRawLongBits(four[k]);
    }
    return bits != 0;
  }

  /** The first column that matters to the rows from ≤ i &lt; to. */
  int firstColumn(int from, int to) {
    int column = first[from / GROUP];
    for (int g = from / GROUP + 1; g * GROUP < to; g++) {
      column = Math.min(column, first[g]);
    }
    return column;
  }

  /** One past the last column that matters to those rows. */
  int endColumn(int from, int to) {
    int column = end[from / GROUP];
    for (int g = from / GROUP + 1; g * GROUP < to; g++) {
      column = Math.max(column, end[g]);
    }
    return column;
  }

  public long bytes() {
    return 8L * height * width;
  }
}
