package io.polybasis.transforms.internal.family;

import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/** A family's polynomials in the variable of one interval, as functions of that of another. */
record Substituted(Family family, Interval from, Interval to) implements Family {
  /** With a larger stretch or shift, a step of the recurrence could leave the range of doubles. */
  private static final double MAX_FACTOR = 1e100;

  /** t = stretch·s + shift. */
  @Override
  public Recurrence recurrence(int k) {
    DD length = DD.ofDifference(from.upper(), from.lower());
    DD stretch = DD.ofDifference(to.upper(), to.lower()).divide(length);
    DD shift =
        DD.ofDifference(to.lower(), from.lower())
            .add(DD.ofDifference(to.upper(), from.upper()))
            .divide(length);
    if (!(stretch.hi() > 1 / MAX_FACTOR && stretch.hi() + Math.abs(shift.hi()) < MAX_FACTOR)) {
      throw new ArithmeticException(
          "the intervals %s and %s differ in scale by over 1e100".formatted(from, to));
    }
    Recurrence step = family.recurrence(k);
    return new Recurrence(
        step.slope().multiply(stretch),
        step.slope().multiply(shift).add(step.offset()),
        step.carry());
  }

  @Override
  public Recurrence.Decimal recurrence(int k, MathContext precision) {
    Recurrence.Decimal step = family.recurrence(k, precision);
    BigDecimal slope = step.slope().divide(difference(from.upper(), from.lower()), precision);
    BigDecimal shift =
        difference(to.lower(), from.lower()).add(difference(to.upper(), from.upper()));
    return new Recurrence.Decimal(
        slope.multiply(difference(to.upper(), to.lower()), precision),
        slope.multiply(shift).add(step.offset(), precision),
        step.carry());
  }

  private static BigDecimal difference(double a, double b) {
    return new BigDecimal(a).subtract(new BigDecimal(b));
  }

  /** Only the recurrence serves, to convert from. */
  @Override
  public Optional<ScaledDoubleDouble> mass() {
    return Optional.empty();
  }

  @Override
  public Domain domain() {
    return Domain.LINE;
  }
}
