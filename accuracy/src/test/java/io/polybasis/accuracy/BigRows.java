package io.polybasis.accuracy;

import java.util.Arrays;
import java.util.List;

/**
 * Single rows of a conversion between bases of one kind, in hundreds of digits and O(n) time each,
 * from the closed forms of DLMF 18.18. For Jacobi bases, β must change by a whole number.
 */
final class BigRows {
  private final BigFamily from;
  private final BigFamily to;
  private final int n;
  private final int bits;
  private final BigFloat[] fromScales;
  private final BigFloat[] toScales;

  BigRows(BigFamily from, BigFamily to, int n) {
    this.from = from;
    this.to = to;
    this.n = n;
    // A step of β can cancel by a factor of n, and one of α by 2.
    bits =
        256
            + (int)
                (20 * Math.abs(from.second() - to.second())
                    + 2 * Math.abs(from.first() - to.first()));
    fromScales = overMonic(from);
    toScales = overMonic(to);
  }

  /** The leading coefficients: the formulas here are for monic polynomials. */
  private BigFloat[] overMonic(BigFamily family) {
    BigFloat[] scales = family.scales(n, bits);
    List<BigFamily.Terms> terms = family.terms(n, bits);
    BigFloat leading = BigFloat.of(1, bits);
    for (int k = 0; k < n; k++) {
      scales[k] = scales[k].times(leading);
      leading = leading.times(terms.get(k).a());
    }
    return scales;
  }

  BigFloat[] row(int i) {
    BigFloat[] row = new BigFloat[n];
    Arrays.fill(row, BigFloat.of(0, bits));
    row[i] = BigFloat.of(1, bits);
    int stride = from.kind() == BigFamily.Kind.ULTRASPHERICAL ? 2 : 1;
    for (int j = i; j + stride < n; j += stride) {
      row[j + stride] = row[j].times(ratio(i, j));
    }
    int steps = (int) Math.rint(to.second() - from.second());
    for (int m = 0; m < Math.abs(steps); m++) {
      stepBack(row, BigFloat.of(to.second(), bits).plus(steps > 0 ? -m - 1 : m), steps > 0);
    }
    Arrays.setAll(row, j -> row[j].times(fromScales[j]).over(toScales[i]));
    return row;
  }

  /** An entry over the one before it in its row, for the change of the first parameter. */
  private BigFloat ratio(int i, int j) {
    BigFloat p = BigFloat.of(from.first(), bits);
    BigFloat gap = p.plus(-to.first());
    return switch (from.kind()) {
      case CHEBYSHEV, HERMITE, HERMITE_E, MONOMIAL ->
          throw new IllegalArgumentException("no closed form: " + from);
      case LAGUERRE -> gap.plus(j - i).times(-(j + 1)).over(j - i + 1);
      case ULTRASPHERICAL -> {
        int q = (j - i) / 2;
        BigFloat above = gap.plus(q).times(p.plus(i + q)).times((j + 1.0) * (j + 2));
        yield above.over(
            p.minus(gap).plus(i + q + 1).times(4 * q + 4).times(p.plus(j)).times(p.plus(j + 1)));
      }
      case JACOBI, LEGENDRE -> {
        BigFloat c = p.plus(to.second()).plus(1);
        BigFloat above =
            gap.plus(j - i).times(BigFloat.of(to.second(), bits).plus(j + 1)).times(2 * j + 2);
        BigFloat below = c.minus(gap).plus(i + j + 1).times(j - i + 1).times(c.plus(2 * j + 1));
        yield j == 0
            ? above.over(below)
            : above.times(c.plus(i + j)).over(below.times(c.plus(2 * j)));
      }
    };
  }

  /**
   * Multiplies a row by the matrix from β to β + 1, or by its inverse. That is bidiagonal, so the
   * polynomials' second coefficients, k(α − β)/(2k + α + β), fix it.
   */
  private void stepBack(BigFloat[] row, BigFloat beta, boolean raising) {
    BigFloat sum = beta.plus(from.first());
    BigFloat difference = beta.negate().plus(from.first());
    BigFloat before = row[0];
    for (int k = 1; k < n; k++) {
      BigFloat entry =
          difference
              .over(sum.plus(2 * k))
              .minus(difference.plus(-1).over(sum.plus(2 * k + 1)))
              .times(k);
      BigFloat old = row[k];
      row[k] = raising ? old.plus(entry.times(before)) : old.minus(entry.times(before));
      before = raising ? old : row[k];
    }
  }
}
