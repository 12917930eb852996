package io.polybasis.transforms.internal.family;

import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.run.Arguments;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;

/**
 * A weight function: a classical one, times a factor if there is one.
 *
 * @param factor a caller's function, whose values are not yet checked
 */
public record Density(Weight classical, Optional<DoubleUnaryOperator> factor) {
  public Density times(DoubleUnaryOperator g) {
    return new Density(
        classical,
        Optional.of(
            factor.isEmpty()
                ? g
                : x -> checked(x, g.applyAsDouble(x), true) * factor.get().applyAsDouble(x)));
  }

  /** The factor at a point. */
  public double factorAt(double x) {
    return factor.isEmpty() ? 1 : checked(x, factor.get().applyAsDouble(x), false);
  }

  /** Returns g(x), unless no weight can take it as a factor. */
  public static double checked(double x, double value, boolean mayOverflow) {
    if (value < 0) {
      throw new IllegalArgumentException("g(" + x + ") must not be negative, but is " + value);
    }
    if (!mayOverflow && !Double.isFinite(value)) {
      throw Arguments.notFinite("g(" + x + ")", value);
    }
    return value;
  }

  /** Positive where the function is 0, negative where it is infinite, and otherwise 0. */
  public double powerAt(DD x) {
    double power = classical.powerAt(x);
    return power == 0 && factorAt(x.hi()) == 0 ? 1 : power;
  }

  /** Its logarithm, where {@link #powerAt} is 0. */
  public DD log(DD x) {
    return factor.isEmpty()
        ? classical.log(x)
        : classical.log(x).add(Elementary.log(DD.of(factorAt(x.hi()))));
  }
}
