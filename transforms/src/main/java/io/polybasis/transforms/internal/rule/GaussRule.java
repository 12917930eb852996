package io.polybasis.transforms.internal.rule;

import io.polybasis.transforms.internal.family.Weight;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import org.apache.commons.numbers.core.DD;

/**
 * The Gauss rule for any classical weight, in O(1) time for each node.
 *
 * <p>As in Glaser, Liu and Rokhlin (2007), Taylor series from the differential equation carry the
 * polynomial from each zero to the next, and a weight is proportional to 1/(σy′²). The sweep starts
 * amid the zeros and runs outwards, the way in which the polynomial grows and so is stable.
 */
final class GaussRule implements Rule {
  private final double[] highs;
  private final double[] lows;
  private final double[] mantissas;
  private final int[] exponents;

  /** The reciprocal of the sum of those weights. */
  private final ScaledDoubleDouble normaliser;

  /** The solution at a point, and how many zeros lie above it. */
  private record Start(Solution solution, int zerosAbove) {}

  GaussRule(Weight weight, int size) {
    highs = new double[size];
    lows = new double[size];
    mantissas = new double[size];
    exponents = new int[size];
    if (size > 0) {
      findZeros(new Equation(weight, size));
    }
    normaliser = size == 0 ? ScaledDoubleDouble.ONE : total().reciprocal();
  }

  private void findZeros(Equation equation) {
    Start start = start(equation);
    int firstAbove = size() - start.zerosAbove;
    int below = firstAbove;
    if (start.solution.y().isZero()) {
      store(--below, start.solution, equation);
    }
    sweep(equation, start.solution, firstAbove, start.zerosAbove, 1);
    if (!equation.weight.isSymmetric()) {
      sweep(equation, start.solution, below - 1, below, -1);
      return;
    }
    for (int j = 0, mirror = size() - 1; j < mirror; j++, mirror--) {
      highs[j] = -highs[mirror];
      lows[j] = -lows[mirror];
      mantissas[j] = mantissas[mirror];
      exponents[j] = exponents[mirror];
    }
  }

  /**
   * Runs the equation down from the constant y⁽ⁿ⁾. All zeros are real, so the changes of sign among
   * the derivatives count those above the point (Budan and Fourier).
   */
  private static Start start(Equation equation) {
    DD x = equation.meanZero();
    DD sigma = equation.sigma(x);
    DD sigmaSlope = equation.sigmaSlope(x);
    DD tau = equation.tau(x);
    Solution derivative = new Solution(x, DD.ZERO, DD.ONE, 0);
    boolean positive = true;
    int changes = 0;
    for (int k = equation.degree - 2; k >= 0; k--) {
      DD rest =
          sigma
              .multiply(derivative.slope())
              .add(tau.add(sigmaSlope.multiply(k)).multiply(derivative.y()));
      derivative =
          new Solution(x, rest.divide(equation.mu(k)).negate(), derivative.y(), 0).normalised();
      if (!derivative.y().isZero() && (derivative.y().hi() > 0) != positive) {
        positive = !positive;
        changes++;
      }
    }
    return new Start(derivative, changes);
  }

  private void sweep(Equation equation, Solution start, int first, int count, int direction) {
    Weight weight = equation.weight;
    boolean singularEnd = (direction > 0 ? weight.upperPower() : weight.lowerPower()).hi() < 0;
    ZeroSearch search = new ZeroSearch(equation, direction);
    Solution zero = start;
    for (int k = 0; k < count; k++) {
      zero =
          singularEnd && k == count - 1
              ? new EndSeries(equation, direction).outermostZero(zero)
              : search.next(zero);
      store(first + direction * k, zero, equation);
    }
  }

  private void store(int j, Solution zero, Equation equation) {
    highs[j] = zero.x().hi();
    lows[j] = zero.x().lo();
    mantissas[j] = 1 / equation.sigma(zero.x()).multiply(zero.slope().square()).hi();
    exponents[j] = -2 * zero.exponent();
  }

  private ScaledDoubleDouble total() {
    int top = Integer.MIN_VALUE;
    for (int exponent : exponents) {
      top = Math.max(top, exponent);
    }
    DD sum = DD.ZERO;
    for (int j = 0; j < size(); j++) {
      sum = sum.add(Math.scalb(mantissas[j], exponents[j] - top));
    }
    return new ScaledDoubleDouble(DD.ONE, top).times(sum);
  }

  @Override
  public int size() {
    return highs.length;
  }

  @Override
  public DD precisePoint(int j) {
    return DD.ofSum(highs[j], lows[j]);
  }

  @Override
  public ScaledDoubleDouble unitWeight(int j) {
    return normaliser.times(new ScaledDoubleDouble(DD.of(mantissas[j]), exponents[j]));
  }
}
