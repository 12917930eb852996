package io.polybasis.transforms.internal.kernel;

/**
 * A dense matrix that stays in cache, stored by columns. For each group of four rows it knows which
 * columns matter, so that products skip the rest of a triangular or decaying matrix.
 */
public final class SmallMatrix {
  /** Heights are multiples of this, the most lanes that the kernels use. */
  public static final int ALIGNMENT = 8;

  static final int GROUP = 4;

  final double[] values;
  final int height;

  /** The rows from here on are all negligible. */
  final int rows;

  /** So are the columns from here on. */
  final int columns;

  private final int[] first;
  private final int[] end;

  /** Shares the array. Products may leave out entries no larger than {@code negligible}. */
  public SmallMatrix(double[] values, int height, double negligible) {
    this.values = values;
    this.height = height;
    int width = values.length / height;
    first = new int[height / GROUP];
    end = new int[height / GROUP];
    int used = 0;
    for (int g = 0; g < first.length; g++) {
      end[g] = width;
      while (end[g] > 0 && isNegligible(g, end[g] - 1, negligible)) {
        end[g]--;
      }
      first[g] = end[g] == 0 ? width : 0;
      while (first[g] < end[g] && isNegligible(g, first[g], negligible)) {
        first[g]++;
      }
      used = end[g] == 0 ? used : (g + 1) * GROUP;
    }
    rows = used;
    columns = endColumn(0, height);
  }

  private boolean isNegligible(int group, int column, double negligible) {
    int at = column * height + group * GROUP;
    return Math.abs(values[at]) <= negligible
        && Math.abs(values[at + 1]) <= negligible
        && Math.abs(values[at + 2]) <= negligible
        && Math.abs(values[at + 3]) <= negligible;
  }

  /** The first column that matters to the rows from ≤ i < to. */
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
    return 8L * values.length;
  }
}
