package io.polybasis.transforms.internal.calculus;

import io.polybasis.transforms.internal.family.Primitive;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.precision.CompensatedSum;
import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import io.polybasis.transforms.internal.recurrence.MatrixRecurrence;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;

/**
 * Calculus in any basis, from the family's {@link Primitive}s. It runs in double-double, so a
 * result that is a whole number comes out as one.
 *
 * @param radius the length in x of one unit of the basis's variable
 * @param start the value of that variable at which an antiderivative is 0
 */
record FamilyCalculus(ScaledFamily basis, double radius, double start) implements Calculus {
  @Override
  public Expansion derivative(Expansion series) {
    return PlainCalculus.derivative(series, radius).orElseGet(() -> extendedDerivative(series));
  }

  /** Solves the antiderivative's three-term relation from the top. */
  private Expansion extendedDerivative(Expansion series) {
    CompensatedVector c = series.unscaled();
    IntFunction<Primitive> primitives = basis.family().primitives().orElseThrow();
    int size = c.size() - 1;
    CompensatedVector derivative = new CompensatedVector(size + 2);
    CompensatedSum rest = new CompensatedSum();
    CompensatedSum sum = new CompensatedSum();
    DD level = DD.ZERO;
    DD below = DD.ZERO;
    DD nextBelow = DD.ZERO;
    for (int k = size - 1; k >= 0; k--) {
      Primitive primitive = primitives.apply(k);
      rest.add(DD.ONE, c, k + 1);
      rest.add(level.negate(), derivative, k + 1);
      rest.add(below.negate(), derivative, k + 2);
      sum.absorb(primitive.above().reciprocal(), rest);
      sum.moveTo(derivative, k);
      level = primitive.level();
      below = nextBelow;
      nextBelow = primitive.below();
    }
    return rounded(derivative.first(size), length());
  }

  @Override
  public Expansion antiderivative(Expansion series) {
    return PlainCalculus.antiderivative(series, radius, start)
        .orElseGet(() -> extendedAntiderivative(series));
  }

  private Expansion extendedAntiderivative(Expansion series) {
    CompensatedVector primitive = primitive(series);
    CompensatedSum constant = new CompensatedSum();
    constant.add(DD.of(-1), valueAt(primitive, start), 0);
    constant.moveTo(primitive, 0);
    return rounded(primitive, length().reciprocal());
  }

  @Override
  public double integral(Expansion series) {
    CompensatedVector primitive = primitive(series);
    CompensatedSum difference = new CompensatedSum();
    difference.add(DD.ONE, valueAt(primitive, 1), 0);
    difference.add(DD.of(-1), valueAt(primitive, -1), 0);
    // An integral may well be 0, so its error is not judged against it.
    ExtendedVector result = new ExtendedVector(1);
    difference.moveTo(result, 0);
    result.multiply(new double[] {radius});
    return result.toFiniteDoubles()[0];
  }

  /** Back in the basis, over a divisor. */
  private Expansion rounded(CompensatedVector c, ScaledDoubleDouble divisor) {
    ExtendedVector result = new ExtendedVector(c.size());
    if (!c.round(basis.scale().times(divisor).reciprocal().precise(c.size()), result, 0)) {
      throw new ArithmeticException(
          "the result cancels by more digits than double-double can make up for");
    }
    return Expansion.rounded(basis, result);
  }

  private ScaledDoubleDouble length() {
    return ScaledDoubleDouble.of(DD.of(radius));
  }

  /** In the family's own polynomials, and with no constant term. */
  private CompensatedVector primitive(Expansion series) {
    CompensatedVector c = series.unscaled();
    CompensatedVector result = new CompensatedVector(c.size() + 1);
    CompensatedSum sum = new CompensatedSum();
    IntFunction<Primitive> primitives = basis.family().primitives().orElseThrow();
    Primitive previous = primitives.apply(0);
    Primitive current = primitives.apply(1);
    for (int k = 1; k <= c.size(); k++) {
      Primitive next = primitives.apply(k + 1);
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
      return MatrixRecurrence.at(basis.family(), x).sum(series);
    }
    CompensatedVector atEnd = basis.family().recurrenceFrom(x).atEnd().precise(series.size());
    CompensatedSum sum = new CompensatedSum();
    for (int k = 0; k < series.size(); k++) {
      sum.add(atEnd, k, series, k);
    }
    CompensatedVector value = new CompensatedVector(1);
    sum.moveTo(value, 0);
    return value;
  }
}
