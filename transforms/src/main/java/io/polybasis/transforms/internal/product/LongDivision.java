package io.polybasis.transforms.internal.product;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.precision.CompensatedSum;
import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.recurrence.MatrixRecurrence;
import io.polybasis.transforms.internal.series.Expansion;
import org.apache.commons.numbers.core.DD;

/**
 * p = quotient·q + remainder, in the basis of p and in O(nm) time.
 *
 * <p>It sums p by Clenshaw's recurrence on series of lower degree than q. Wherever the step for pₖ
 * reaches q's degree, it takes off a multiple of q, and that multiple is the quotient's coefficient
 * k.
 */
public record LongDivision(Expansion quotient, Expansion remainder) {
  public static LongDivision of(Expansion dividend, Expansion divisor) {
    if (divisor.isZero()) {
      throw new ArithmeticException("division by the zero polynomial");
    }
    ScaledFamily basis = dividend.basis;
    Expansion p = dividend.trimmed();
    int degree = divisor.length() - 1;
    if (p.size() <= degree) {
      return new LongDivision(new Expansion(basis, new double[1]), p);
    }
    if ((long) p.size() * degree > DirectProduct.MAX_WORK) {
      throw new IllegalArgumentException(
          "a division takes O(nm) time, so nm must be at most %s, but is %s"
              .formatted(DirectProduct.MAX_WORK, (long) p.size() * degree));
    }
    CompensatedVector q = Expansion.rounded(basis, divisor.trimmed().extendedIn(basis)).unscaled();
    CompensatedVector minusInverse = new CompensatedVector(1);
    minusInverse.set(0, q.get(degree).reciprocal().times(DD.of(-1)));

    CompensatedVector minusQuotient = new CompensatedVector(p.size() - degree);
    CompensatedSum sum = new CompensatedSum();
    CompensatedVector rest =
        new MatrixRecurrence(p.family(), p.family()::recurrence, degree + 1)
            .sum(
                p.unscaled(),
                CompensatedVector.one(),
                (partial, k) -> {
                  if (k < minusQuotient.size()) {
                    sum.add(minusInverse, 0, partial, degree);
                    sum.moveTo(minusQuotient, k);
                    for (int i = 0; i < degree; i++) {
                      sum.add(DD.ONE, partial, i);
                      sum.add(minusQuotient, k, q, i);
                      sum.moveTo(partial, i);
                    }
                    // The empty sum: that entry has cancelled.
                    sum.moveTo(partial, degree);
                  }
                });

    CompensatedVector inverseScale = basis.scale().reciprocal().precise(p.size());
    ExtendedVector quotient = new ExtendedVector(minusQuotient.size());
    ExtendedVector remainder = new ExtendedVector(Math.max(1, degree));
    CompensatedVector kept = rest.first(remainder.size);
    // A remainder may well be 0, so its error may also be judged against the dividend.
    boolean isRight =
        kept.round(inverseScale, remainder, 0)
            || kept.round(
                inverseScale,
                remainder,
                remainder.largestExponent() - p.extended().largestExponent());
    if (!isRight || !minusQuotient.round(inverseScale, quotient, 0)) {
      throw new ArithmeticException(
          "the division cancels by more digits than double-double can make up for, as it does if the divisor has roots far outside the interval");
    }
    return new LongDivision(
        Expansion.rounded(basis, quotient).times(-1),
        new Expansion(basis, remainder.toFiniteDoubles()));
  }
}
