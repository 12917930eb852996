package io.polybasis.accuracy;

import io.polybasis.accuracy.internal.Reference;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * The matrix for a change of one parameter by any gap, in double-double (DLMF 18.18). Each entry
 * comes from its neighbour by a rational factor, so nothing overflows. It serves where {@link
 * Reference} cannot: at large n, and for large parameters, where its recurrence loses every digit.
 */
final class ClosedForm {
  private interface RowRatio {
    DD at(int i, int j);
  }

  private final int stride;
  private final DD[] diagonal;
  private final RowRatio next;

  private ClosedForm(int n, int stride, IntFunction<DD> diagonalRatio, RowRatio next) {
    this.stride = stride;
    this.next = next;
    diagonal = new DD[n];
    for (int i = 0; i < n; i++) {
      diagonal[i] = i == 0 ? DD.ONE : diagonal[i - 1].multiply(diagonalRatio.apply(i - 1));
    }
  }

  static ClosedForm ultraspherical(int n, double lambda, double mu) {
    DD gap = DD.ofDifference(lambda, mu);
    return new ClosedForm(
        n,
        2,
        i -> DD.ofSum(i, lambda).divide(DD.ofSum(i, mu)),
        (i, j) -> {
          int q = (j - i) / 2;
          return gap.add(q)
              .multiply(DD.ofSum(i + q, lambda))
              .divide(DD.ofSum(i + q + 1, mu).multiply(q + 1));
        });
  }

  /** (α, β) to (γ, β), or with a sign of −1 its mirror image (β, α) to (β, γ). */
  static ClosedForm jacobi(int n, double alpha, double gamma, double beta, int sign) {
    DD gap = DD.ofDifference(alpha, gamma);
    DD source = DD.ofSum(alpha, beta).add(1);
    DD target = DD.ofSum(gamma, beta).add(1);
    return new ClosedForm(
        n,
        1,
        i -> leadingRatio(source, i).divide(leadingRatio(target, i)),
        (i, j) -> {
          DD above = gap.add(j - i).multiply(source.add(i + j)).multiply(DD.ofSum(j + 1, beta));
          return above.divide(
              target.add(i + j + 1).multiply(source.add(j)).multiply(sign * (j - i + 1)));
        });
  }

  private static DD leadingRatio(DD c, int i) {
    return c.add(2 * i).multiply(c.add(2 * i + 1)).divide(c.add(i));
  }

  DD row(int i, IntFunction<DD> x) {
    DD sum = DD.ZERO;
    DD entry = diagonal[i];
    for (int j = i; j < diagonal.length && Math.abs(entry.hi()) > 1e-250; j += stride) {
      sum = sum.add(entry.multiply(x.apply(j)));
      entry = entry.multiply(next.at(i, j));
    }
    return sum;
  }

  DD[] apply(IntFunction<DD> x) {
    return IntStream.range(0, diagonal.length).mapToObj(i -> row(i, x)).toArray(DD[]::new);
  }
}
