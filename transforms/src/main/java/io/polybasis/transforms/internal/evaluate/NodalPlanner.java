package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.engine.DiagonalStage;
import io.polybasis.transforms.internal.family.Density;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.family.Weight;
import io.polybasis.transforms.internal.fft.ColumnFft;
import io.polybasis.transforms.internal.fft.Cosines;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.plan.Conversions;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.rule.Rule;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Resize;
import io.polybasis.transforms.internal.work.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Plans the transforms between m ≥ 1 coefficients and the values at a rule's n ≥ m nodes. The
 * analysis integrates against orthogonal polynomials, which is the transpose of their synthesis
 * after the weights, and then converts if they are not those of the basis.
 */
public final class NodalPlanner {
  /** Where all is by recurrence, as on an unbounded domain, a transform this long takes seconds. */
  public static final int MAX_DIRECT_SIZE = 1 << 16;

  private final ScaledFamily basis;
  private final int terms;
  private final Rule rule;
  private final Projection projection;
  private final boolean weighted;
  private final boolean isSymmetric;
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
      int terms,
      ScaledFamily basisOfRule,
      Rule rule,
      boolean weighted,
      Settings settings) {
    this.basis = basis;
    this.terms = terms;
    this.rule = rule;
    this.weighted = weighted;
    this.settings = settings;
    projection = new Projection(basis, terms, basisOfRule, rule);
    isSymmetric =
        isSymmetric(basis)
            && isSymmetric(basisOfRule)
            && rule.point(0) == -rule.point(rule.size() - 1);
    points = new Lazy<>(() -> new Points(rule));
    cosines = new Lazy<>(() -> rule.cosines(terms));
  }

  private static boolean isSymmetric(ScaledFamily polynomials) {
    return polynomials.family().weight().filter(Weight::isSymmetric).isPresent();
  }

  public int terms() {
    return terms;
  }

  public int points() {
    return rule.size();
  }

  /** Whether the synthesis has few enough entries to store. */
  public boolean isShort(Use use) {
    return hasAtMost(use.maxEntries, terms);
  }

  /** Whether a large batch has a better plan than one vector has. */
  public boolean differsInBatches() {
    return isShort(Use.IN_BATCHES) && (!isShort(Use.ALONE) || hasQuickCosines());
  }

  private boolean hasAtMost(int entries, int count) {
    return settings.named().isEmpty()
        && (long) count * rule.size() / (isSymmetric ? 2 : 1) <= entries;
  }

  /** From coefficients to values, or the transpose of that. */
  public Pipeline synthesis(boolean transposed, Use use) {
    Optional<ExtendedVector> roots = weighted ? Optional.of(weightToThe(0.5)) : Optional.empty();
    return plan(
        new NodalMatrix(basis, terms, rule, roots, Optional.empty(), isSymmetric, transposed),
        weighted ? Accuracy.WEIGHTED : Accuracy.POINTWISE,
        use,
        settings);
  }

  /**
   * From values to coefficients, or the transpose of that. It refuses a worthless result, unless it
   * is for a computation, which measures its own error.
   */
  public Pipeline analysis(boolean transposed, Use use) {
    ScaledFamily own = projection.polynomials;
    int count = projection.count;
    ExtendedVector weights = projection.nodeWeights(points);
    if (weighted) {
      weights.multiply(weightToThe(-0.5));
    }
    ExtendedVector inverseNorms = projection.inverseSquaredNorms(count);
    boolean isEven = weights.isConstant();
    if (isEven) {
      inverseNorms.multiply(weights);
    }
    // Sums of Chebyshev polynomials have no dense step, and so no engine to name.
    boolean isCosines = own.family().equals(ScaledFamily.CHEBYSHEV.family());
    List<Pipeline> factors = new ArrayList<>();
    factors.add(
        plan(
            new NodalMatrix(
                own,
                count,
                rule,
                isEven ? Optional.empty() : Optional.of(weights),
                Optional.of(inverseNorms),
                isSymmetric,
                !transposed),
            Accuracy.WEIGHTED,
            use,
            isCosines ? settings.unnamed() : settings));
    Pipeline conversion = Conversions.plan(own, basis, count, transposed, settings);
    factors.add(
        transposed || use == Use.IN_COMPUTATION
            ? conversion
            : CheckedConversion.of(own, basis, conversion));
    if (count > terms) {
      Resize resize = transposed ? new Resize(terms, count) : new Resize(count, terms);
      factors.add(Pipeline.of(resize.from(), resize, settings.threads()));
    }
    return Pipeline.product(factors, transposed);
  }

  /**
   * The start of an analysis on the basis's own Gauss rule, by the recurrence at each node. Its
   * errors follow the terms of each sum.
   */
  public ExtendedVector firstCoefficients(ExtendedVector values, int count) {
    ExtendedVector first = new ExtendedVector(count);
    new RecurrenceSums(projection.polynomials, count, points.get())
        .spread(values.times(rule.unitWeights()), first, Team.ALONE);
    return first.times(projection.inverseSquaredNorms(count));
  }

  private Pipeline plan(NodalMatrix matrix, Accuracy accuracy, Use use, Settings options) {
    Way way = Way.planned(matrix.basis().family(), matrix.terms(), rule.size(), accuracy, options);
    Supplier<Pipeline> inSteps =
        () -> {
          List<Pipeline> factors = new ArrayList<>();
          matrix.termWeights().ifPresent(entries -> factors.add(diagonal(entries)));
          factors.addAll(sums(matrix, way, accuracy, use, options));
          matrix.nodeWeights().ifPresent(entries -> factors.add(diagonal(entries)));
          return Pipeline.product(factors, matrix.transposed());
        };
    return isStored(matrix, way, use)
        ? matrix.stored(points, inSteps, settings.threads())
        : inSteps.get();
  }

  /** On a Chebyshev grid, a conversion and a DCT are far quicker to plan than a recurrence. */
  private boolean isStored(NodalMatrix matrix, Way way, Use use) {
    if (way != Way.CHEBYSHEV || rule.evenAngles().isEmpty()) {
      return hasAtMost(use.maxEntries, matrix.terms());
    }
    return matrix.isCosineTransform()
        && hasAtMost(hasQuickCosines() ? use.maxCosines : use.maxEntries, matrix.terms());
  }

  private boolean hasQuickCosines() {
    return rule.evenAngles().isPresent() && ColumnFft.takes(rule.evenAngles().get().intervals());
  }

  /** The factors of pₖ(xⱼ) from the coefficients on, each transposed if the matrix is. */
  private List<Pipeline> sums(
      NodalMatrix matrix, Way way, Accuracy accuracy, Use use, Settings options) {
    ScaledFamily polynomials = matrix.basis();
    int count = matrix.terms();
    int n = rule.size();
    boolean transposed = matrix.transposed();
    if (way == Way.PARENT) {
      return through(
          polynomials.family().nearParent().orElseThrow(), matrix, accuracy, use, options);
    }
    if (way != Way.CHEBYSHEV) {
      PointSums sums =
          way == Way.JACOBI
              ? new JacobiSums(polynomials, count, points.get(), accuracy, options)
              : DirectSums.of(polynomials, count, rule, points.get());
      return List.of(
          Pipeline.ofExtended(
              transposed ? n : count,
              new PointSums.Directed(sums, transposed, transposed ? count : n),
              options.threads()));
    }
    if (polynomials.equals(ScaledFamily.CHEBYSHEV)) {
      Cosines planned = count == terms ? cosines.get() : rule.cosines(count);
      return List.of(
          Pipeline.of(
              transposed ? n : count,
              new CosineStage(planned, count, n, transposed),
              options.threads()));
    }
    return through(ScaledFamily.CHEBYSHEV, matrix, accuracy, use, options);
  }

  /** A conversion to another basis, and the sums in that. */
  private List<Pipeline> through(
      ScaledFamily other, NodalMatrix matrix, Accuracy accuracy, Use use, Settings options) {
    int count = matrix.terms();
    boolean transposed = matrix.transposed();
    return List.of(
        Conversions.plan(matrix.basis(), other, count, transposed, options),
        plan(
            new NodalMatrix(
                other, count, rule, Optional.empty(), Optional.empty(), isSymmetric, transposed),
            accuracy,
            rule.evenAngles().isPresent() ? use : Use.IN_COMPUTATION,
            options));
  }

  private Pipeline diagonal(ExtendedVector entries) {
    return DiagonalStage.pipeline(entries, settings.threads());
  }

  /** A power of the basis's weight, at the nodes. */
  private ExtendedVector weightToThe(double power) {
    Density weight = basis.family().density().orElseThrow();
    ExtendedVector entries = new ExtendedVector(rule.size());
    for (int j = 0; j < entries.size; j++) {
      entries.set(j, Elementary.exp(weight.log(points.get().get(j)).multiply(power)));
    }
    return entries;
  }
}
