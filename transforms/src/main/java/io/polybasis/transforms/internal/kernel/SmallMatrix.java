package io.polybasis.transforms.internal.kernel;

import java.util.Arrays;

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
  private Columns columns;

  /** Shares the array, whose entries lie as {@link #index} says. */
  public SmallMatrix(double[] values, int height, int width) {
    this(values, 0, height, width, new int[height / 2], new int[height / 2]);
    for (int row = 0; row < height; row += GROUP) {
      int last = width;
      while (last > 0 && isZero(row, last - 1)) {
        last--;
      }
      int column = last == 0 ? width : 0;
      while (column < last && isZero(row, column)) {
        column++;
      }
      for (int rows = GROUP; rows <= PANEL; rows *= 2) {
        int run = run(row & -rows, rows);
        first[run] = row % rows == 0 ? column : Math.min(first[run], column);
        end[run] = Math.max(end[run], last);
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

  /** One panel with no zeros to skip, whose entries the caller may change between products. */
  static SmallMatrix dense(double[] values, int width) {
    int[] end = new int[PANEL / 2];
    Arrays.fill(end, width);
    return new SmallMatrix(values, 0, PANEL, width, new int[PANEL / 2], end);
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

  /** The same in a later one of the matrices of this shape that lie end to end. */
  int start(int later, int row) {
    return start(row) + later * height * width;
  }

  private boolean isZero(int row, int column) {
    int at = start(row) + column * PANEL;
    return values[at] == 0 && values[at + 1] == 0 && values[at + 2] == 0 && values[at + 3] == 0;
  }

  /** The number of a run of 4, 8 or 16 rows, which starts at a multiple of that. */
  private static int run(int row, int rows) {
    return (2 * row + rows) / GROUP;
  }

  /** The first column that matters to a run of rows. */
  int firstColumn(int row, int rows) {
    return first[run(row, rows)];
  }

  /** One past the last column that matters to it. */
  int endColumn(int row, int rows) {
    return end[run(row, rows)];
  }

  /** The same entries in the form that the plain kernels take. Racing threads may each make one. */
  Columns columns() {
    Columns kept = columns;
    if (kept == null) {
      kept = new Columns(this);
      columns = kept;
    }
    return kept;
  }

  public long bytes() {
    return 8L * height * width;
  }
}
