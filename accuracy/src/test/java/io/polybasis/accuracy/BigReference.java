package io.polybasis.accuracy;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A whole matrix of {@link BigColumns}. With large parameters the recurrences lose hundreds of
 * digits, so it raises the precision until two runs agree.
 */
final class BigReference {
  private static final int FIRST_BITS = 384;

  /** The second run has this many bits more, and must agree to as many. */
  private static final int AGREEMENT = 80;

  private final BigFloat[][] columns;

  BigReference(BigFamily from, BigFamily to, int n) {
    this(from, to, n, 0);
  }

  /** With so many bits to spare for products that cancel. */
  BigReference(BigFamily from, BigFamily to, int n, int spareBits) {
    int bits = FIRST_BITS + spareBits + BigColumns.extraBits(from, to);
    BigFloat[][] finer = columns(from, to, n, bits + AGREEMENT);
    while (!agree(columns(from, to, n, bits), finer)) {
      bits *= 2;
      finer = columns(from, to, n, bits + AGREEMENT);
    }
    columns = finer;
  }

  /** Each entry is judged beside the largest of its row, or of its column if that is less. */
  private static boolean agree(BigFloat[][] coarse, BigFloat[][] fine) {
    int n = fine.length;
    int[] rowOrders = new int[n];
    Arrays.fill(rowOrders, Integer.MIN_VALUE / 2);
    int[] columnOrders = rowOrders.clone();
    for (int j = 0; j < n; j++) {
      for (int i = 0; i <= j; i++) {
        rowOrders[i] = Math.max(rowOrders[i], fine[j][i].orders());
        columnOrders[j] = Math.max(columnOrders[j], fine[j][i].orders());
      }
    }
    for (int j = 0; j < n; j++) {
      for (int i = 0; i <= j; i++) {
        int error = fine[j][i].minus(coarse[j][i]).orders();
        if (error > Math.min(rowOrders[i], columnOrders[j]) - AGREEMENT) {
          return false;
        }
      }
    }
    return true;
  }

  private static BigFloat[][] columns(BigFamily from, BigFamily to, int n, int bits) {
    BigFloat one = BigFloat.of(1, bits);
    BigFloat[][] columns = new BigFloat[n][];
    BigColumns.forEach(from, to, n, bits, (column, j) -> columns[j] = column.clone());
    BigFloat[] fromScales = from.scales(n, bits);
    BigFloat[] toScales = Arrays.stream(to.scales(n, bits)).map(one::over).toArray(BigFloat[]::new);
    for (int j = 0; j < n; j++) {
      for (int i = 0; i <= j; i++) {
        columns[j][i] = columns[j][i].times(fromScales[j]).times(toScales[i]);
      }
    }
    return columns;
  }

  BigFloat[] multiply(double[] x, boolean transposed) {
    int bits = columns[0][0].bits();
    return multiply(
        Arrays.stream(x).mapToObj(v -> BigFloat.of(v, bits)).toArray(BigFloat[]::new), transposed);
  }

  BigFloat[] multiply(BigFloat[] x, boolean transposed) {
    BigFloat[] y = new BigFloat[x.length];
    Arrays.fill(y, columns[0][0].times(0));
    for (int j = 0; j < x.length; j++) {
      for (int i = 0; i <= j; i++) {
        y[transposed ? j : i] =
            y[transposed ? j : i].plus(columns[j][i].times(x[transposed ? i : j]));
      }
    }
    return y;
  }

  /** The binary orders of the largest entry that input k meets. */
  int gain(int k, boolean transposed) {
    return transposed
        ? IntStream.range(k, columns.length).map(j -> columns[j][k].orders()).max().orElseThrow()
        : Arrays.stream(columns[k]).mapToInt(BigFloat::orders).max().orElseThrow();
  }
}
