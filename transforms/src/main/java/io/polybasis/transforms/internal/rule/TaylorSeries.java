package io.polybasis.transforms.internal.rule;

import io.polybasis.transforms.internal.precision.Register;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/** The polynomial's Taylor series about one point after another. Not safe to share. */
final class TaylorSeries {
  /** More than the longest step that {@link ZeroSearch} takes needs. */
  private static final int MAX_TERMS = 120;

  /** The error of a step, over its largest term. It adds up over as many as 2^28 steps. */
  private static final double STEP_ERROR = 1e-24;

  /** Smaller terms, over the largest, can be doubles within that error. */
  private static final double SMALL_TERM = 1e-8;

  private static final double ROUNDING = 1e-17;
  private static final Register[] INVERSE_FACTORIALS = new Register[MAX_TERMS + 1];

  static {
    for (int k = 0; k < INVERSE_FACTORIALS.length; k++) {
      INVERSE_FACTORIALS[k] =
          new Register(k == 0 ? DD.ONE : INVERSE_FACTORIALS[k - 1].value().divide(k));
    }
  }

  private final Equation equation;
  private final Register[] mu = new Register[MAX_TERMS];

  private Solution centre;

  // 1/σ, σ′/σ and τ/σ at the centre.
  private DD inverseSigma;
  private DD spread;
  private DD damping;

  TaylorSeries(Equation equation) {
    this.equation = equation;
    for (int k = 0; k < MAX_TERMS; k++) {
      mu[k] = new Register(equation.mu(k));
    }
  }

  void centreOn(Solution solution) {
    centre = solution;
    inverseSigma = equation.sigma(solution.x()).reciprocal();
    spread = equation.sigmaSlope(solution.x()).multiply(inverseSigma);
    damping = equation.tau(solution.x()).multiply(inverseSigma);
  }

  /** About how fast the solutions turn or grow at the centre. */
  double rate() {
    return Math.max(Math.sqrt(mu[0].high * inverseSigma.hi()), Math.abs(damping.hi()) / 2);
  }

  /** Q at a step from the centre, where Y″ + QY = 0 is the equation's normal form. */
  double squaredFrequency(double step) {
    double bend = equation.bend * inverseSigma.hi();
    double drift = equation.drift.hi() * inverseSigma.hi();
    double inverse = 1 / (1 + step * (spread.hi() + step * bend));
    double p = (damping.hi() + step * drift) * inverse;
    double pSlope = (drift - p * (spread.hi() + 2 * step * bend)) * inverse;
    return mu[0].high * inverseSigma.hi() * inverse - p * p / 4 - pSlope / 2;
  }

  /** The coefficients of y(x + step·t) in t, in doubles. */
  double[] rough(double step) {
    double[] coefficients = new double[MAX_TERMS];
    double u = centre.y().hi();
    double next = centre.slope().hi() * step;

    double largest = 0;
    int k = 0;
    for (; k < MAX_TERMS && !isUnder(ROUNDING * largest, u, next, k); k++) {
      coefficients[k] = u * INVERSE_FACTORIALS[k].high;
      largest = Math.max(largest, Math.abs(coefficients[k]));
      double after = roughTermAfter(k, step, u, next);
      u = next;
      next = after;
    }
    return Arrays.copyOf(coefficients, k);
  }

  /** uₖ₊₂ from uₖ and uₖ₊₁, in doubles. */
  private double roughTermAfter(int k, double step, double u, double next) {
    double square = inverseSigma.hi() * step * step;
    return -((damping.hi() + k * spread.hi()) * step * next + mu[k].high * square * u);
  }

  /** Whether the terms u/k! of y and next/k! of its derivative are both under a level. */
  private static boolean isUnder(double level, double u, double next, int k) {
    return (Math.abs(u) + Math.abs(next)) * INVERSE_FACTORIALS[k].high < level;
  }

  /** The solution a step away. With uₖ = y⁽ᵏ⁾ stepᵏ, y is Σ uₖ/k! and step·y′ is Σ uₖ₊₁/k!. */
  Solution at(double step) {
    Register growth = new Register(spread.multiply(-step));
    Register first = new Register(damping.multiply(-step));
    Register square = new Register(inverseSigma.multiply(DD.ofSquare(step)).negate());
    Register u = new Register(centre.y());
    Register next = new Register(centre.slope().multiply(step));
    Register y = new Register(DD.ZERO);
    Register slope = new Register(DD.ZERO);
    Register product = new Register(DD.ZERO);
    double largest = 0;
    int k = 0;
    for (; k < MAX_TERMS && !isUnder(SMALL_TERM * largest, u.high, next.high, k); k++) {
      product.setProduct(u, INVERSE_FACTORIALS[k]);
      y.add(product);
      product.setProduct(next, INVERSE_FACTORIALS[k]);
      slope.add(product);
      largest = Math.max(largest, Math.abs(product.high));
      // uₖ₊₂ = first·uₖ₊₁ + μₖ·square·uₖ.
      product.setProduct(mu[k], square);
      product.setProduct(product, u);
      u.set(next);
      next.setProduct(first, u);
      next.add(product);
      first.add(growth);
    }
    double[] tails = tails(step, k, u.high, next.high, STEP_ERROR * largest);
    return new Solution(
        centre.x().add(step),
        y.value().add(tails[0]),
        slope.value().add(tails[1]).divide(step),
        centre.exponent());
  }

  /** What those two sums still lack, from term {@code from} on. */
  private double[] tails(double step, int from, double first, double second, double level) {

    double u = first;
    double next = second;
    double y = 0;
    double slope = 0;
    for (int k = from; k < MAX_TERMS && !isUnder(level, u, next, k); k++) {
      y += u * INVERSE_FACTORIALS[k].high;
      slope += next * INVERSE_FACTORIALS[k].high;
      double after = roughTermAfter(k, step, u, next);
      u = next;
      next = after;
    }
    return new double[] {y, slope};
  }
}
