package io.polybasis.accuracy;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.QuadratureRule;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Nodes by Newton's method on the three-term recurrence in 77 digits, and weights from
 * Christoffel's sum. An end becomes a node by a change of the recurrence's last step (Golub, 1973).
 */
final class BigRule {
  static final int BITS = 256;

  private static final BigFloat ONE = BigFloat.of(1, BITS);
  private static final BigFloat ZERO = BigFloat.of(0, BITS);

  /** A rule of the library, by what makes it. */
  record Choice(BigFamily family, int n, boolean lowerEnd, boolean upperEnd) {
    static Choice random(BigFamily family, int n, SplittableRandom random) {
      boolean lower =
          (family.isBounded() || family.kind() == BigFamily.Kind.LAGUERRE)
              && random.nextInt(3) == 0;
      return new Choice(
          family, n, lower, family.isBounded() && random.nextInt(3) == 0 && (n > 1 || !lower));
    }

    QuadratureRule rule() {
      return rule(family.basis());
    }

    QuadratureRule rule(Basis basis) {
      if (lowerEnd) {
        return upperEnd ? QuadratureRule.lobatto(basis, n) : QuadratureRule.radauLeft(basis, n);
      }
      return upperEnd ? QuadratureRule.radauRight(basis, n) : QuadratureRule.gauss(basis, n);
    }

    boolean isEnd(int j) {
      return (lowerEnd && j == 0) || (upperEnd && j == n - 1);
    }
  }

  private final Choice choice;
  private final int n;

  // The monic recurrence: πₖ₊₁ = (x − centres[k]) πₖ − squares[k] πₖ₋₁.
  private final BigFloat[] centres;
  private final BigFloat[] squares;

  BigRule(Choice choice) {
    this(choice, choice.family.terms(choice.n, BITS));
  }

  /** For other polynomials on the domain of the choice's family. */
  BigRule(Choice choice, List<BigFamily.Terms> terms) {
    this.choice = choice;
    n = choice.n;
    centres = new BigFloat[n];
    squares = new BigFloat[n];
    for (int k = 0; k < n; k++) {
      BigFamily.Terms t = terms.get(k);
      centres[k] = t.b().negate().over(t.a());
      squares[k] = k == 0 ? ZERO : t.c().over(t.a().times(terms.get(k - 1).a()));
    }
    if (choice.lowerEnd && choice.upperEnd) {
      squares[n - 1] = ONE.scalb(1).over(lastRatio(ONE).minus(lastRatio(end(0))));
    }
    if (choice.lowerEnd || choice.upperEnd) {
      BigFloat end = choice.lowerEnd ? end(0) : ONE;
      centres[n - 1] = end.minus(squares[n - 1].times(lastRatio(end)));
    }
  }

  private BigFloat end(int j) {
    return j > 0 || !choice.lowerEnd ? ONE : choice.family.isBounded() ? ONE.negate() : ZERO;
  }

  /** πₙ₋₂/πₙ₋₁ at an end. */
  private BigFloat lastRatio(BigFloat x) {
    BigFloat ratio = ZERO;
    for (int k = 0; k < n - 1; k++) {
      ratio = ONE.over(x.minus(centres[k]).minus(squares[k].times(ratio)));
    }
    return ratio;
  }

  /** The node nearest a guess. */
  BigFloat node(int j, double guess) {
    if (choice.isEnd(j)) {
      return end(j);
    }
    BigFloat x = BigFloat.of(guess, BITS);
    for (int step = 0; step < 40; step++) {
      BigFloat[] current = {ONE, ZERO};
      BigFloat[] previous = {ZERO, ZERO};
      for (int k = 0; k < n; k++) {
        BigFloat factor = x.minus(centres[k]);
        BigFloat[] next = {
          factor.times(current[0]).minus(squares[k].times(previous[0])),
          factor.times(current[1]).minus(squares[k].times(previous[1])).plus(current[0])
        };
        previous = current;
        current = next;
      }
      BigFloat change = current[0].over(current[1]);
      x = x.minus(change);
      // The error left is about the square of this over the gap to the next node.
      if (change.isZero()
          || change.orders() < (choice.family.isBounded() ? -90 : x.orders() - 70)) {
        return x;
      }
    }
    throw new AssertionError("no node near " + guess);
  }

  BigFloat unitWeight(BigFloat x) {
    BigFloat current = ONE;
    BigFloat previous = ZERO;
    // Σ πₖ²/(squares[1] ⋯ squares[k]) over a common denominator.
    BigFloat sum = ONE;
    BigFloat denominator = ONE;
    for (int k = 0; k < n - 1; k++) {
      BigFloat next = x.minus(centres[k]).times(current).minus(squares[k].times(previous));
      previous = current;
      current = next;
      sum = sum.times(squares[k + 1]).plus(current.times(current));
      denominator = denominator.times(squares[k + 1]);
    }
    return denominator.over(sum);
  }
}
