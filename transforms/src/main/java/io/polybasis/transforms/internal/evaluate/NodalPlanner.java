package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.engine.DiagonalStage;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.family.Weight;
import io.polybasis.transforms.internal.fft.Cosines;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.plan.Conversions;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.rule.Rule;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.work.Team;
import java.util.ArrayList;
import java.util.List;

/**
 * Plans the transforms between n ≥ 1 coefficients and the values at a rule's n nodes. The analysis
 * integrates against the rule's own polynomials, which is the transpose of their synthesis after
 * the weights, and then converts.
 */
public final class NodalPlanner {
  /** On an unbounded domain, where all is by recurrence, a transform this long takes seconds. */
  public static final int MAX_UNBOUNDED_SIZE = 1 << 16;

  private final ScaledFamily basis;
  private final ScaledFamily own;
  private final Rule rule;
  private final boolean weighted;
  private final Settings settings;
  private final Lazy<Points> points;
  private final Lazy<Cosines> cosines;

  /**
   * Prepares for a basis on the rule of another, or of the same.
   *
   * @param weighted whether the values are multiplied by the root of the basis's weight
   */
  public NodalPlanner(
      ScaledFamily basis,
      ScaledFamily basisOfRule,
      Rule rule,
      boolean weighted,
      Settings settings) {
    this.basis = basis;
    ScaledFamily nearest = basis.family().equals(basisOfRule.family()) ? basis : basisOfRule;
    own = nearest.family().squaredNorms().isPresent() ? nearest : nearest.orthonormal();
    this.rule = rule;
    this.weighted = weighted;
    this.settings = settings;
    points = new Lazy<>(() -> new Points(rule));
    cosines = new Lazy<>(() -> rule.cosines(rule.size()));
  }

  /** From coefficients to values, or the transpose of that. */
  public Pipeline synthesis(boolean transposed) {
    Pipeline sums =
        sums(basis, weighted ? Accuracy.WEIGHTED : Accuracy.POINTWISE, transposed, settings);
    return weighted
        ? Pipeline.product(List.of(sums, diagonal(weightToThe(0.5))), transposed)
        : sums;
  }

  /** From values to coefficients, or the transpose of that. It refuses a worthless result. */
  public Pipeline analysis(boolean transposed) {
    return analysis(transposed, true);
  }

  /** For a caller that measures the error itself. */
  public Pipeline uncheckedAnalysis() {
    return analysis(false, false);
  }

  private Pipeline analysis(boolean transposed, boolean checked) {
    int n = rule.size();
    ExtendedVector weights = rule.unitWeights();
    if (weighted) {
      weights.multiply(weightToThe(-0.5));
    }
    ExtendedVector inverseNorms = inverseSquaredNorms(n);
    inverseNorms.set(
        n - 1, inverseNorms.values[n - 1] / rule.lastSquaredNorm(), inverseNorms.tiers[n - 1]);
    List<Pipeline> factors = new ArrayList<>();
    if (weights.isConstant()) {
      inverseNorms.multiply(weights);
    } else {
      factors.add(diagonal(weights));
    }
    // Sums of Chebyshev polynomials have no dense step, and so no engine to name.
    boolean isCosines = own.family().equals(ScaledFamily.CHEBYSHEV.family());
    factors.add(
        sums(own, Accuracy.WEIGHTED, !transposed, isCosines ? settings.unnamed() : settings));
    factors.add(diagonal(inverseNorms));
    Pipeline conversion = Conversions.plan(own, basis, n, transposed, settings);
    factors.add(transposed || !checked ? conversion : CheckedConversion.of(own, basis, conversion));
    return Pipeline.product(factors, transposed);
  }

  /**
   * The start of an analysis on the basis's own Gauss rule, by the recurrence at each node. Its
   * errors follow the terms of each sum.
   */
  public ExtendedVector firstCoefficients(ExtendedVector values, int count) {
    ExtendedVector first = new ExtendedVector(count);
    new RecurrenceSums(own, count, points.get())
        .spread(values.times(rule.unitWeights()), first, Team.ALONE);
    return first.times(inverseSquaredNorms(count));
  }

  private Pipeline sums(
      ScaledFamily polynomials, Accuracy accuracy, boolean transposed, Settings options) {
    int n = rule.size();
    return switch (Way.planned(polynomials.family(), n, n, accuracy, options)) {
      case RECURRENCE -> alone(new RecurrenceSums(polynomials, n, points.get()), transposed);
      case JACOBI ->
          alone(new JacobiSums(polynomials, n, points.get(), accuracy, options), transposed);
      case CHEBYSHEV ->
          Pipeline.product(
              List.of(
                  Conversions.plan(polynomials, ScaledFamily.CHEBYSHEV, n, transposed, options),
                  Pipeline.of(n, new CosineStage(cosines.get(), n, transposed), options.threads())),
              transposed);
    };
  }

  private Pipeline alone(PointSums sums, boolean transposed) {
    return Pipeline.ofExtended(
        rule.size(), new PointSums.Directed(sums, transposed), settings.threads());
  }

  private Pipeline diagonal(ExtendedVector entries) {
    return DiagonalStage.pipeline(entries, settings.threads());
  }

  /** Those of the rule's own polynomials, under its weight scaled to mass 1. */
  private ExtendedVector inverseSquaredNorms(int count) {
    GammaSequence squares =
        own.scale().times(own.scale()).times(own.family().squaredNorms().orElseThrow());
    return squares.reciprocal().extended(count);
  }

  /** A power of the basis's weight, at the nodes. */
  private ExtendedVector weightToThe(double power) {
    Weight weight = basis.family().weight().orElseThrow();
    ExtendedVector entries = new ExtendedVector(rule.size());
    for (int j = 0; j < entries.size; j++) {
      entries.set(j, Elementary.exp(weight.log(points.get().get(j)).multiply(power)));
    }
    return entries;
  }
}
