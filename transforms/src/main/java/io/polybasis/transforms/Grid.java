package io.polybasis.transforms;

import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.rule.ChebyshevGrid;
import io.polybasis.transforms.internal.rule.GridRule;
import io.polybasis.transforms.internal.rule.LegendreRule;
import io.polybasis.transforms.internal.run.Arguments;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Points at which to sample a function, with weights for its integral. The points ascend, and on
 * [−1, 1] they and the weights are exactly symmetric. Immutable.
 *
 * <p>Each factory takes n from 0 to 2^28, and throws an {@link IllegalArgumentException} otherwise.
 * A single point is the midpoint.
 */
public final class Grid {
  private final String name;

  /** The basis whose Gauss or Lobatto nodes these are. */
  final Basis basis;

  final GridRule nodes;
  private final double lower;
  private final double upper;

  private Grid(String name, Basis basis, GridRule nodes, double lower, double upper) {
    this.name = name;
    this.basis = basis;
    this.nodes = nodes;
    this.lower = lower;
    this.upper = upper;
  }

  /**
   * The zeros of Tₙ, with Fejér's first rule. Its transforms are fastest for an even n with no
   * prime factor over 5.
   *
   * @param n the number of points
   * @return the grid on [−1, 1]
   */
  public static Grid chebyshevFirstKind(int n) {
    Arguments.requireSize(n);
    return new Grid("chebyshevFirstKind", Basis.chebyshev(), new ChebyshevGrid(n, false), -1, 1);
  }

  /**
   * The extrema of Tₙ₋₁, ends included, with the Clenshaw–Curtis rule. Its transforms are fastest
   * if n − 1 has no prime factor over 5.
   *
   * @param n the number of points
   * @return the grid on [−1, 1]
   */
  public static Grid chebyshevSecondKind(int n) {
    Arguments.requireSize(n);
    return new Grid("chebyshevSecondKind", Basis.chebyshev(), new ChebyshevGrid(n, n >= 2), -1, 1);
  }

  /**
   * The zeros of Pₙ, with the Gauss rule, which is exact to degree 2n − 1. It takes O(n) time.
   *
   * @param n the number of points
   * @return the grid on [−1, 1]
   */
  public static Grid gaussLegendre(int n) {
    Arguments.requireSize(n);
    return new Grid("gaussLegendre", Basis.legendre(), new LegendreRule(n), -1, 1);
  }

  /**
   * Maps the grid to another interval. Coefficients on it are those of pₖ((2x − a − b)/(b − a)).
   *
   * @param a the lower end
   * @param b the upper end
   * @return the grid on [a, b], whatever this one's interval
   * @throws IllegalArgumentException unless a &lt; b and b − a is finite
   */
  public Grid on(double a, double b) {
    Interval interval = Interval.of(a, b);
    return new Grid(name, basis, nodes, interval.lower(), interval.upper());
  }

  /** {@return n} */
  public int size() {
    return nodes.size();
  }

  /** {@return the lower end of the interval} */
  public double lower() {
    return lower;
  }

  /** {@return the upper end of the interval} */
  public double upper() {
    return upper;
  }

  /**
   * {@return a new array of the points} An end of the interval is hit exactly, and never passed.
   */
  public double[] points() {
    double middle = lower / 2 + upper / 2;
    double radius = (upper - lower) / 2;
    return IntStream.range(0, size())
        .mapToDouble(nodes::point)
        .map(
            x ->
                x == -1
                    ? lower
                    : x == 1 ? upper : Math.max(lower, Math.min(upper, middle + radius * x)))
        .toArray();
  }

  /**
   * {@return a new array of the angles θ, descending in [0, π], whose cosines are the points on
   * [−1, 1]} Near x = 1 they hold digits that the points lack.
   */
  public double[] angles() {
    return IntStream.range(0, size())
        .mapToDouble(j -> nodes.turns(j).multiply(Elementary.PI).hi())
        .toArray();
  }

  /**
   * {@return a new array of the weights w with Σ wⱼ f(xⱼ) ≈ ∫ f dx} It takes O(n log n) time at
   * most.
   */
  public double[] weights() {
    return Arrays.stream(nodes.integrationWeights())
        .map(weight -> weight * ((upper - lower) / 2))
        .toArray();
  }

  /**
   * Evaluates a function at the points.
   *
   * @param f the function; an exception from it passes through
   * @return the n values
   * @throws IllegalArgumentException if a value is not finite
   */
  public double[] sample(DoubleUnaryOperator f) {
    return Arrays.stream(points()).map(Arguments.finite(f)).toArray();
  }

  /** Two grids are equal if they are of the same kind and size, on the same interval. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Grid grid
        && name.equals(grid.name)
        && size() == grid.size()
        && lower == grid.lower
        && upper == grid.upper;
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, size(), lower, upper);
  }

  @Override
  public String toString() {
    return name + "(" + size() + ") on [" + lower + ", " + upper + "]";
  }
}
