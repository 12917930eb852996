package io.polybasis.transforms.internal.project;

import io.polybasis.transforms.internal.evaluate.RecurrenceSums;
import io.polybasis.transforms.internal.family.Density;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.run.Arguments;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;

/** The integrals of a piecewise smooth f against a basis, by a composite Gauss rule. */
public final class PiecewiseProjection {
  public static final int MAX_DEGREE = 16_383;
  private static final int MAX_BREAKPOINTS = 200_000;

  /** At any degree f is sampled as for this one, so that a narrow bump shows. */
  private static final double MIN_FREQUENCY = 64;

  private static final double MAX_FREQUENCY = 1e6;

  /** So many parts are summed at a time, to bound the memory. */
  private static final int BATCH = 1 << 14;

  private PiecewiseProjection() {}

  /** Checks a caller's breakpoints, and returns their interval. */
  public static Interval span(double[] breakpoints) {
    Arguments.requireFinite("breakpoints", breakpoints);
    int count = breakpoints.length;
    if (count < 2 || count > MAX_BREAKPOINTS) {
      throw new IllegalArgumentException(
          "there must be from 2 to %s breakpoints, which include both ends, but there are %s"
              .formatted(MAX_BREAKPOINTS, count));
    }
    for (int k = 1; k < count; k++) {
      if (!(breakpoints[k] > breakpoints[k - 1])) {
        throw new IllegalArgumentException(
            "the breakpoints must ascend, but breakpoints[%s] is %s, after %s"
                .formatted(k, breakpoints[k], breakpoints[k - 1]));
      }
    }
    return Interval.of(breakpoints[0], breakpoints[count - 1]);
  }

  /** For a basis with a weight function on [−1, 1]. */
  public static Expansion of(
      ScaledFamily basis, DoubleUnaryOperator f, int degree, double[] breakpoints) {
    Density density = basis.family().density().orElseThrow();
    Interval interval = span(breakpoints);
    CompositeRule rule = new CompositeRule(density.classical(), interval, frequency(basis, degree));
    DoubleUnaryOperator integrand = x -> f.applyAsDouble(x) * density.factorAt(interval.toUnit(x));
    List<Subdivision.Panel> panels =
        Subdivision.of(integrand, breakpoints, rule, density.classical().mass());
    ExtendedVector sums = ExtendedVector.zeros(degree + 1);
    for (int from = 0; from < panels.size(); from += BATCH) {
      ExtendedVector part =
          integrals(
              basis, degree, rule, panels.subList(from, Math.min(panels.size(), from + BATCH)));
      for (int k = 0; k <= degree; k++) {
        sums.add(k, part.values[k], part.tiers[k]);
      }
    }
    sums.multiply(basis.norms().times(basis.norms()).reciprocal().extended(degree + 1));
    return Expansion.rounded(basis, sums);
  }

  /** Each degree adds a zero, and where the weight is narrow they crowd as 1/bₖ does. */
  private static double frequency(ScaledFamily basis, int degree) {
    double frequency = MIN_FREQUENCY;
    for (int k = 0; k < degree; k++) {
      frequency += 0.5 / basis.family().coupling(k);
    }
    if (frequency > MAX_FREQUENCY) {
      throw new ArithmeticException(
          "the weight of %s is too narrow to project on at degree %s".formatted(basis, degree));
    }
    return frequency;
  }

  private static ExtendedVector integrals(
      ScaledFamily basis, int degree, CompositeRule rule, List<Subdivision.Panel> panels) {
    DD[] nodes = new DD[panels.size() * CompositeRule.NODES];
    ExtendedVector terms = new ExtendedVector(nodes.length);
    for (int p = 0; p < panels.size(); p++) {
      rule.fill(panels.get(p).span(), panels.get(p).f(), nodes, terms, p * CompositeRule.NODES);
    }
    return RecurrenceSums.moments(basis, degree + 1, nodes, terms);
  }
}
