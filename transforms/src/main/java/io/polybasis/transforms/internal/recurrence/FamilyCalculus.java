package io.polybasis.transforms.internal.recurrence;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.PreciseDiagonal;
import io.polybasis.transforms.internal.math.ScaledDoubleDouble;
import io.polybasis.transforms.internal.route.Family;
import io.polybasis.transforms.internal.route.Primitive;
import io.polybasis.transforms.internal.route.Recurrence;
import io.polybasis.transforms.internal.route.ScaledFamily;
import org.apache.commons.numbers.core.DD;

/**
 * Calculus in any basis, from the family's {@link Primitive}s. It runs in double-double, so a
 * result that is a whole number comes out as one.
 *
 * @param radius the length in x of one unit of the basis's variable
 * @param start the value of that variable at which an antiderivative is 0
 */
public record FamilyCalculus(ScaledFamily basis, double radius, double start) implements Calculus {
  /** Solves the antiderivative's three-term relation from the top. */
  @Override
  public double[] derivative(double[] coefficients) {
    CompensatedVector c = CompensatedVector.of(coefficients, basis.scale());
    int size = c.size() - 1;
    CompensatedVector derivative = new CompensatedVector(size + 2);
    CompensatedSum rest = new CompensatedSum();
    CompensatedSum sum = new CompensatedSum();
    DD level = DD.ZERO;
    DD below = DD.ZERO;
    DD nextBelow = DD.ZERO;
    for (int k = size - 1; k >= 0; k--) {
      Primitive primitive = basis.family().primitive(k);
      rest.add(DD.ONE, c, k + 1);
      rest.add(level.negate(), derivative, k + 1);
      rest.add(below.negate(), derivative, k + 2);
      sum.absorb(primitive.above().reciprocal(), rest);
      sum.moveTo(derivative, k);
      level = primitive.level();
      below = nextBelow;
      nextBelow = primitive.below();
    }
    return derivative.first(size).toDoubles(basis.scale().times(length()));
  }

  @Override
  public double[] antiderivative(double[] coefficients) {
    CompensatedVector primitive = primitive(coefficients);
    CompensatedSum constant = new CompensatedSum();
    constant.add(DD.of(-1), valueAt(primitive, start), 0);
    constant.moveTo(primitive, 0);
    return primitive.toDoubles(basis.scale().times(length().reciprocal()));
  }

  @Override
  public double integral(double[] coefficients) {
    CompensatedVector primitive = primitive(coefficients);
    CompensatedSum difference = new CompensatedSum();
    difference.add(DD.ONE, valueAt(primitive, 1), 0);
    difference.add(DD.of(-1), valueAt(primitive, -1), 0);
    // An integral may well be 0, so its error is not judged against it.
    ExtendedVector result = new ExtendedVector(1);
    difference.moveTo(result, 0);
    result.multiply(new double[] {radius});
    return result.toFiniteDoubles()[0];
  }

  private ScaledDoubleDouble length() {
    return ScaledDoubleDouble.of(DD.of(radius));
  }

  /** In the family's own polynomials, and with no constant term. */
  private CompensatedVector primitive(double[] coefficients) {
    CompensatedVector c = CompensatedVector.of(coefficients, basis.scale());
    CompensatedVector result = new CompensatedVector(c.size() + 1);
    CompensatedSum sum = new CompensatedSum();
    Family family = basis.family();
    Primitive previous = family.primitive(0);
    Primitive current = family.primitive(1);
    for (int k = 1; k <= c.size(); k++) {
      Primitive next = family.primitive(k + 1);
      sum.add(previous.above(), c, k - 1);
      if (k < c.size()) {
        sum.add(current.level(), c, k);
      }
      if (k + 1 < c.size()) {
        sum.add(next.below(), c, k + 1);
      }
      sum.moveTo(result, k);
      previous = current;
      current = next;
    }
    return result;
  }

  /**
   * The value, as a vector of one entry. At an end of the family's domain its polynomials are
   * known.
   */
  private CompensatedVector valueAt(CompensatedVector series, double x) {
    if (basis.family().nearerEnd(x) != x) {
      return byClenshaw(series, x);
    }
    PreciseDiagonal atEnd =
        new PreciseDiagonal(basis.family().recurrenceFrom(x).atEnd(), series.size());
    CompensatedSum sum = new CompensatedSum();
    for (int k = 0; k < series.size(); k++) {
      sum.add(
          atEnd.high.values[k],
          atEnd.low[k],
          series.values[k],
          series.errors[k],
          atEnd.high.tiers[k] + series.tiers[k]);
    }
    CompensatedVector value = new CompensatedVector(1);
    sum.moveTo(value, 0);
    return value;
  }

  private CompensatedVector byClenshaw(CompensatedVector series, double x) {
    // The last two sums, in turn.
    CompensatedVector sums = new CompensatedVector(2);
    CompensatedSum sum = new CompensatedSum();
    DD carry = DD.ZERO;
    for (int k = series.size() - 1; k >= 0; k--) {
      Recurrence step = basis.family().recurrence(k);
      sum.add(DD.ONE, series, k);
      sum.add(step.slope().multiply(x).add(step.offset()), sums, (k + 1) % 2);
      sum.add(carry.negate(), sums, k % 2);
      sum.moveTo(sums, k % 2);
      carry = step.carry();
    }
    return sums.first(1);
  }
}
