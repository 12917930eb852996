package io.polybasis.transforms.internal.rule;

import org.apache.commons.numbers.core.DD;

/**
 * The polynomial's power series about a finite end.
 *
 * <p>As a parameter nears −1, the outermost zero comes 1e16 times nearer to the end than the next
 * one is. A sweep would give it only an absolute accuracy, and its weight needs a relative one.
 */
final class EndSeries {
  private static final double NEGLIGIBLE = 1e-34;

  /** Newton's method from outside all zeros converges monotonically, and here within ten steps. */
  private static final int NEWTON_STEPS = 12;

  private final Equation equation;
  private final DD end;

  EndSeries(Equation equation, int direction) {
    this.equation = equation;
    end = DD.of(direction > 0 ? equation.weight.domain().upper : equation.weight.domain().lower);
  }

  /** The one zero between a point and the end, in the scale of the solution there. */
  Solution outermostZero(Solution known) {
    DD offset = DD.ZERO;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      Solution guess = at(offset);
      offset = offset.subtract(guess.y().divide(guess.slope()));
    }
    DD distance = known.x().subtract(end);
    Solution same = at(distance);
    boolean bySlope = Math.abs(same.slope().hi() * distance.hi()) > Math.abs(same.y().hi());
    DD scale = bySlope ? known.slope().divide(same.slope()) : known.y().divide(same.y());
    return new Solution(
            end.add(offset), DD.ZERO, at(offset).slope().multiply(scale), known.exponent())
        .normalised();
  }

  /** At an end σ is 0, so each derivative follows from the one before. */
  private Solution at(DD offset) {
    DD term = DD.ONE;
    DD y = DD.ZERO;
    DD slope = DD.ZERO;
    for (int k = 0; k <= equation.degree && Math.abs(term.hi()) > NEGLIGIBLE; k++) {
      DD derivative =
          term.multiply(equation.mu(k))
              .divide(equation.tau(end).add(equation.sigmaSlope(end).multiply(k)))
              .negate();
      y = y.add(term);
      slope = slope.add(derivative);
      term = derivative.multiply(offset).divide(k + 1);
    }
    return new Solution(end.add(offset), y, slope, 0);
  }
}
