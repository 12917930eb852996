package io.polybasis.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The method of {@link Reference} in as many digits as a pair of bases needs. With large parameters
 * the recurrences lose hundreds, so it raises the precision until two runs agree.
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
    // With a tiny parameter, even its sum with 1 needs more.
    int tiniest =
        IntStream.of(
                orders(from.first()),
                orders(from.second()),
                orders(to.first()),
                orders(to.second()))
            .min()
            .orElseThrow();
    int bits = FIRST_BITS + spareBits - Math.min(0, tiniest);
    BigFloat[][] finer = columns(from, to, n, bits + AGREEMENT);
    while (!agree(columns(from, to, n, bits), finer)) {
      bits *= 2;
      finer = columns(from, to, n, bits + AGREEMENT);
    }
    columns = finer;
  }

  private static int orders(double parameter) {
    return parameter == 0 ? 0 : Math.getExponent(parameter);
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
    List<BigFamily.Terms> source = from.terms(n, bits);
    BigFloat one = BigFloat.of(1, bits);
    BigFloat zero = BigFloat.of(0, bits);
    // x qᵢ = a qᵢ₊₁ + b qᵢ + c qᵢ₋₁.
    List<BigFamily.Terms> timesX =
        to.terms(n, bits).stream()
            .map(
                t ->
                    new BigFamily.Terms(
                        one.over(t.a()), t.b().negate().over(t.a()), t.c().over(t.a())))
            .toList();
    BigFloat[][] columns = new BigFloat[n][];
    columns[0] = new BigFloat[] {one};
    for (int j = 0; j + 1 < n; j++) {
      BigFloat[] column = columns[j];
      BigFamily.Terms terms = source.get(j);
      columns[j + 1] = new BigFloat[j + 2];
      for (int i = 0; i <= j + 1; i++) {
        BigFloat sum = i == 0 ? zero : timesX.get(i - 1).a().times(column[i - 1]);
        sum = i <= j ? sum.plus(timesX.get(i).b().times(column[i])) : sum;
        sum = i < j ? sum.plus(timesX.get(i + 1).c().times(column[i + 1])) : sum;
        sum = terms.a().times(sum);
        sum = i <= j ? sum.plus(terms.b().times(column[i])) : sum;
        columns[j + 1][i] = i < j ? sum.minus(terms.c().times(columns[j - 1][i])) : sum;
      }
    }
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
