package io.polybasis.hankel.internal.linalg;

import java.util.Arrays;

/**
 * A Householder QR factorisation that skips the zeros of decaying columns.
 *
 * <p>A fast exponential vanishes on all but its first rows. With the columns sorted from the
 * shortest to the longest, the zeros form a staircase that no reflection fills. That saves about
 * two thirds of the work of a dense factorisation, such as EJML's.
 */
public final class StaircaseQr {
  /** Below this share of its column's largest, an entry counts as zero. */
  private static final double NEGLIGIBLE = 0x1p-70;

  /** The caller's index of each sorted column. */
  private final int[] columnOrder;

  /** The place of each of the caller's rows. */
  private final int[] rowPlaces;

  /** Sorted column j is zero from row ends[j] on. */
  private final int[] ends;

  /** R above the diagonal, and the reflections' vectors on and below it. */
  private final double[][] factors;

  private final double[] diagonal;

  /** Factors the matrix given by its columns, of which there is at least one. */
  public StaircaseQr(double[][] columns) {
    int count = columns.length;
    double[] floors = new double[count];
    Arrays.setAll(floors, j -> NEGLIGIBLE * VectorArithmetic.maxNorm(columns[j]));
    columnOrder = byLength(columns, floors);
    rowPlaces = new int[columns[0].length];
    ends = new int[count];
    placeRows(columns, floors);
    factors = new double[count][];
    Arrays.setAll(factors, j -> placed(columns[columnOrder[j]], ends[j]));
    diagonal = new double[count];
    for (int j = 0; j < count; j++) {
      double[] v = factors[j];
      diagonal[j] = -Math.copySign(Math.sqrt(VectorArithmetic.dot(v, v, j)), v[j]);
      v[j] -= diagonal[j];
      for (int later = j + 1; later < count; later++) {
        reflect(j, factors[later]);
      }
    }
  }

  private static int[] byLength(double[][] columns, double[] floors) {
    long[] keys = new long[columns.length];
    for (int j = 0; j < keys.length; j++) {
      long length = 0;
      for (double entry : columns[j]) {
        length += Math.abs(entry) > floors[j] ? 1 : 0;
      }
      keys[j] = length << Integer.SIZE | j;
    }
    return Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray();
  }

  /** Orders the rows by the first column that reaches them. */
  private void placeRows(double[][] columns, double[] floors) {
    Arrays.fill(rowPlaces, -1);
    int placed = 0;
    for (int j = 0; j < ends.length; j++) {
      double[] column = columns[columnOrder[j]];
      for (int i = 0; i < column.length; i++) {
        if (rowPlaces[i] < 0 && Math.abs(column[i]) > floors[columnOrder[j]]) {
          rowPlaces[i] = placed++;
        }
      }
      ends[j] = Math.max(placed, j + 1);
    }
    for (int i = 0; i < rowPlaces.length; i++) {
      rowPlaces[i] = rowPlaces[i] < 0 ? placed++ : rowPlaces[i];
    }
  }

  private double[] placed(double[] column, int length) {
    double[] sorted = new double[length];
    for (int i = 0; i < column.length; i++) {
      if (rowPlaces[i] < length) {
        sorted[rowPlaces[i]] = column[i];
      }
    }
    return sorted;
  }

  private void reflect(int j, double[] x) {
    double[] v = factors[j];
    double product = VectorArithmetic.dot(v, x, j);
    if (product != 0 && diagonal[j] != 0) {
      double factor = product / diagonal[j] / v[j];
      for (int i = j; i < v.length; i++) {
        x[i] += factor * v[i];
      }
    }
  }

  /** Qᵀb on the rows of R, and then the norm of the rest, which no column can match. */
  public double[] reduce(double[] b) {
    int count = diagonal.length;
    double[] rotated = placed(b, Math.max(b.length, count));
    for (int j = 0; j < count; j++) {
      reflect(j, rotated);
    }
    double[] reduced = Arrays.copyOf(rotated, count + 1);
    reduced[count] = Math.sqrt(VectorArithmetic.dot(rotated, rotated, count));
    return reduced;
  }

  /** The columns as {@link #reduce} gives them: a small matrix with the same inner products. */
  public double[][] reducedColumns() {
    double[][] reduced = new double[diagonal.length][diagonal.length + 1];
    for (int j = 0; j < diagonal.length; j++) {
      System.arraycopy(factors[j], 0, reduced[columnOrder[j]], 0, j);
      reduced[columnOrder[j]][j] = diagonal[j];
    }
    return reduced;
  }

  /** Minimises ‖Ax − b‖. A column in the span of the earlier ones gets no weight. */
  public double[] solve(double[] b) {
    double[] z = reduce(b);
    double[] x = new double[diagonal.length];
    for (int j = x.length - 1; j >= 0; j--) {
      double value = diagonal[j] == 0 ? 0 : z[j] / diagonal[j];
      x[columnOrder[j]] = value;
      for (int i = 0; i < j; i++) {
        z[i] -= value * factors[j][i];
      }
    }
    return x;
  }

  /** R⁻ᵀe for a column's unit vector e. Their inner products are the entries of (AᵀA)⁻¹. */
  public double[] sensitivity(int column) {
    double[] z = new double[diagonal.length];
    for (int j = 0; j < z.length; j++) {
      double sum = columnOrder[j] == column ? 1 : 0;
      for (int i = 0; i < j; i++) {
        sum -= factors[j][i] * z[i];
      }
      z[j] = sum / diagonal[j];
    }
    return z;
  }
}
