package io.polybasis.transforms.internal.rule;

import io.polybasis.transforms.internal.family.Domain;
import org.apache.commons.numbers.core.DD;

/** Finds each zero of the polynomial from the one before, in one direction. Not safe to share. */
final class ZeroSearch {
  /** The most that a step may turn or grow, in radians. More takes fewer steps, of more terms. */
  private static final double MAX_TURN = 12;

  /** A step's largest share of the distance to an end, where the other solution is singular. */
  private static final double MAX_SHARE = 0.25;

  /**
   * By Sturm's theorem, zeros are at least π/√(max Q) apart. So a step of under two such spacings
   * from a zero passes at most one more, and so does a step of under one from anywhere.
   */
  private static final double SPACINGS_FROM_ZERO = 1.1;

  private static final double SPACINGS_FROM_ANYWHERE = 0.5;

  /** From this near a zero, as a share of the step, one Newton step is exact to its square. */
  private static final double CLOSE = 1e-13;

  /** The widest gap, beyond the last Laguerre zeros of degree 2^28, takes a few hundred. */
  private static final int MAX_STEPS = 10_000;

  private final Equation equation;
  private final int direction;
  private final TaylorSeries series;

  ZeroSearch(Equation equation, int direction) {
    this.equation = equation;
    this.direction = direction;
    series = new TaylorSeries(equation);
  }

  Solution next(Solution from) {
    double sign = Math.signum(from.y().isZero() ? direction * from.slope().hi() : from.y().hi());
    Solution solution = from;
    for (int count = 0; count < MAX_STEPS; count++) {
      series.centreOn(solution);
      double step = safeStep(solution);
      double[] rough = series.rough(step);
      double share = sign * value(rough, 1) > 0 ? 1 : root(rough, sign);
      solution = series.at(share * step).normalised();
      if (share < 1 || sign * solution.y().hi() <= 0) {
        return ontoZero(solution);
      }
    }
    throw new ArithmeticException("no zero of the polynomial was found beyond " + from.x().hi());
  }

  private double safeStep(Solution solution) {
    double length = MAX_TURN / series.rate();
    Domain domain = equation.weight.domain();
    if (domain != Domain.LINE) {
      DD x = solution.x();
      double distance = domain == Domain.INTERVAL ? -x.abs().subtract(1).hi() : x.hi();
      length = Math.min(length, MAX_SHARE * distance);
    }
    double turn = Math.PI * (solution.y().isZero() ? SPACINGS_FROM_ZERO : SPACINGS_FROM_ANYWHERE);
    length = Math.min(length, turn / Math.sqrt(Math.max(0, series.squaredFrequency(0))));
    double ahead = series.squaredFrequency(direction * length);
    return direction * Math.min(length, turn / Math.sqrt(Math.max(0, ahead)));
  }

  private static double value(double[] coefficients, double t) {
    double value = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      value = value * t + coefficients[k];
    }
    return value;
  }

  /** The one root in (0, 1] of a polynomial that starts with this sign, by Newton and bisection. */
  private static double root(double[] coefficients, double sign) {
    double low = 0;
    double high = 1;
    double t = 1 / SPACINGS_FROM_ZERO;
    while (high - low > CLOSE) {
      double value = 0;
      double slope = 0;
      for (int k = coefficients.length - 1; k >= 0; k--) {
        slope = slope * t + value;
        value = value * t + coefficients[k];
      }
      low = sign * value > 0 ? t : low;
      high = sign * value > 0 ? high : t;
      double next = t - value / slope;
      if (Math.abs(next - t) < CLOSE && next > 0) {
        return Math.min(next, Math.nextDown(1.0));
      }
      t = next > low && next < high ? next : (low + high) / 2;
    }
    return t;
  }

  /** At a zero, y″ is −τy′/σ. */
  private Solution ontoZero(Solution near) {
    double shift = -near.y().hi() / near.slope().hi();
    double change = -shift * equation.tau(near.x()).hi() / equation.sigma(near.x()).hi();
    return new Solution(
        near.x().add(shift),
        DD.ZERO,
        near.slope().add(near.slope().hi() * change),
        near.exponent());
  }
}
