package io.polybasis.transforms.internal.nodal;

import io.polybasis.transforms.internal.engine.ExtendedDiagonal;
import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.ScaledDoubleDouble;
import io.polybasis.transforms.internal.nodal.JacobiSums.Accuracy;
import io.polybasis.transforms.internal.plan.Conversions;
import io.polybasis.transforms.internal.plan.EngineKind;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.route.ScaledFamily;
import io.polybasis.transforms.internal.route.Weight;
import io.polybasis.transforms.internal.rule.Rule;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.work.Team;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/**
 * Transforms on a rule's nodes. The analysis integrates against the rule's own orthonormal
 * polynomials, which is the transpose of their synthesis after the weights, and then converts.
 */
public final class RulePlanner implements NodalPlanner {
  /** On an unbounded domain, where all is by recurrence, a transform this long takes seconds. */
  public static final int MAX_UNBOUNDED_SIZE = 1 << 16;

  /** Up to this parameter, a transform takes O(n log n) time whatever the coefficients. */
  public static final double MAX_FAST_PARAMETER = 2;

  /** Up to this size the recurrence is about as fast. */
  private static final int MIN_FAST_SIZE = 256;

  /** A sweep of rotations takes as long as the recurrence at so many nodes. */
  private static final int NODES_PER_SWEEP = 32;

  private final ScaledFamily basis;
  private final ScaledFamily own;
  private final Rule rule;
  private final Settings settings;
  private final boolean weighted;
  private final Points points;
  private final Sums basisSums;
  private final Sums ownSums;

  private record Sums(Optional<JacobiSums> fast, RecurrenceSums slow) {}

  /**
   * Prepares for a basis on the rule of another, or of the same.
   *
   * @param own the rule's orthonormal polynomials
   * @param weighted whether the values will be multiplied by the root of the basis's weight
   */
  public RulePlanner(
      ScaledFamily basis, ScaledFamily own, Rule rule, boolean weighted, Settings settings) {
    this.basis = basis;
    this.own = own;
    this.rule = rule;
    this.weighted = weighted;
    this.settings = settings;
    points = new Points(rule.size(), rule::precisePoint);
    basisSums = sums(basis);
    ownSums = sums(own);
  }

  private Sums sums(ScaledFamily polynomials) {
    int n = rule.size();
    boolean fast =
        polynomials.family() instanceof Jacobi jacobi
            && !settings.names(EngineKind.DIRECT)
            && n > longestByRecurrence(JacobiSums.sweeps(jacobi));
    return new Sums(
        fast ? Optional.of(new JacobiSums(polynomials, n, points, settings)) : Optional.empty(),
        new RecurrenceSums(polynomials, n, points));
  }

  /**
   * A named engine runs even where it is slower. But not with more sweeps than terms, whose
   * rounding would outweigh all else.
   */
  private int longestByRecurrence(int sweeps) {
    return settings.named().isPresent() ? sweeps : MIN_FAST_SIZE + NODES_PER_SWEEP * sweeps;
  }

  @Override
  public Pipeline synthesis(boolean transposed) {
    if (weighted) {
      return stage(basisSums, Accuracy.WEIGHTED, transposed);
    }
    if (settings.named().isPresent() || (hasSmallParameters(basis) && hasSmallParameters(own))) {
      return stage(basisSums, Accuracy.LARGEST_VALUE, transposed);
    }
    return rule.size() <= GridPlanner.MAX_RECURRENCE_SIZE
        ? stage(new Sums(Optional.empty(), basisSums.slow), Accuracy.POINTWISE, transposed)
        : pointwiseSynthesis(transposed);
  }

  /** A synthesis whose error follows the terms at each node, whatever the parameters. */
  Pipeline pointwiseSynthesis(boolean transposed) {
    return stage(basisSums, Accuracy.POINTWISE, transposed);
  }

  private static boolean hasSmallParameters(ScaledFamily polynomials) {
    return polynomials.family() instanceof Jacobi jacobi
        && Math.max(jacobi.alpha().hi(), jacobi.beta().hi()) <= MAX_FAST_PARAMETER;
  }

  @Override
  public Pipeline analysis(boolean transposed) {
    int n = rule.size();
    Weight weight = own.family().weight().orElseThrow();
    ExtendedVector inverseNorms = new ExtendedVector(n);
    for (int k = 0; k < n; k++) {
      inverseNorms.set(k, k < n - 1 ? 1 : 1 / lastSquaredNorm(weight), 0);
    }
    return Pipeline.product(
        List.of(
            Pipeline.ofExtended(n, new ExtendedDiagonal(weights()), settings.threads()),
            stage(ownSums, Accuracy.WEIGHTED, !transposed),
            Pipeline.ofExtended(n, new ExtendedDiagonal(inverseNorms), settings.threads()),
            Conversions.plan(own, basis, n, transposed, settings)),
        transposed);
  }

  private ExtendedVector weights() {
    ScaledDoubleDouble mass = own.family().weight().orElseThrow().mass();
    ExtendedVector weights = new ExtendedVector(rule.size());
    for (int j = 0; j < rule.size(); j++) {
      weights.set(j, rule.unitWeight(j).times(mass));
    }
    return weights;
  }

  /**
   * The start of an analysis on the basis's own Gauss rule, by the recurrence at each node. Its
   * errors follow the terms of each sum.
   */
  ExtendedVector firstCoefficients(ExtendedVector values, int count) {
    ExtendedVector first = new ExtendedVector(count);
    first.clear(0, count);
    ownSums.slow.spread(values.times(weights()), j -> true, first);
    Conversions.plan(own, basis, count, false, settings).apply(first, Team.ALONE);
    return first;
  }

  /** What the rule gives for ∫ pₙ₋₁² w. Only a Lobatto rule is not exact to that degree. */
  private double lastSquaredNorm(Weight weight) {
    int last = rule.size() - 1;
    boolean lobatto =
        points.get(0).equals(DD.of(weight.domain().lower))
            && points.get(last).equals(DD.of(weight.domain().upper));
    return lobatto
        ? weight.lowerPower().add(weight.upperPower()).add(2.0 * last + 1).divide(last).hi()
        : 1;
  }

  private Pipeline stage(Sums sums, Accuracy accuracy, boolean transposed) {
    return Pipeline.ofExtended(
        rule.size(),
        new NodalStage(sums.fast, sums.slow, accuracy, transposed),
        settings.threads());
  }
}
