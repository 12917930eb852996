package io.polybasis.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;

/**
 * The columns of a conversion's matrix in any precision, in O(n) memory. Column j is the source's
 * polynomial of degree j in the target basis. The source's recurrence builds it from the two
 * before, and the target's recurrence multiplies by x.
 */
final class BigColumns {
  private BigColumns() {}

  /** The bits that a tiny parameter needs for its sum with 1. */
  static int extraBits(BigFamily from, BigFamily to) {
    return DoubleStream.of(from.first(), from.second(), to.first(), to.second())
        .mapToInt(parameter -> parameter == 0 ? 0 : -Math.getExponent(parameter))
        .reduce(0, Math::max);
  }

  /** Hands over each column down to the diagonal, with its index. Both bases are unnormalised. */
  static void forEach(
      BigFamily from, BigFamily to, int n, int bits, ObjIntConsumer<BigFloat[]> action) {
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
    BigFloat[] previous = {};
    BigFloat[] column = {one};
    for (int j = 0; j < n; j++) {
      action.accept(column, j);
      BigFamily.Terms terms = source.get(j);
      BigFloat[] next = new BigFloat[j + 2];
      for (int i = 0; i <= j + 1; i++) {
        BigFloat sum = i == 0 ? zero : timesX.get(i - 1).a().times(column[i - 1]);
        sum = i <= j ? sum.plus(timesX.get(i).b().times(column[i])) : sum;
        sum = i < j ? sum.plus(timesX.get(i + 1).c().times(column[i + 1])) : sum;
        sum = terms.a().times(sum);
        sum = i <= j ? sum.plus(terms.b().times(column[i])) : sum;
        next[i] = i < j ? sum.minus(terms.c().times(previous[i])) : sum;
      }
      previous = column;
      column = next;
    }
  }

  /** The matrix times each of some vectors of one length. */
  static BigFloat[][] multiply(BigFamily from, BigFamily to, double[][] x, int bits) {
    int n = x[0].length;
    BigFloat[] fromScales = from.scales(n, bits);
    BigFloat[][] y = new BigFloat[x.length][n];
    Arrays.stream(y).forEach(sums -> Arrays.fill(sums, BigFloat.of(0, bits)));
    forEach(
        from,
        to,
        n,
        bits,
        (column, j) -> {
          for (int v = 0; v < x.length; v++) {
            BigFloat factor = fromScales[j].times(x[v][j]);
            for (int i = 0; i <= j; i++) {
              y[v][i] = y[v][i].plus(column[i].times(factor));
            }
          }
        });
    BigFloat[] toScales = to.scales(n, bits);
    Arrays.stream(y).forEach(sums -> Arrays.setAll(sums, i -> sums[i].over(toScales[i])));
    return y;
  }
}
