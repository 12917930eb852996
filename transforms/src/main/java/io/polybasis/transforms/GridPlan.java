package io.polybasis.transforms;

import io.polybasis.transforms.internal.engine.BandedEngine;
import io.polybasis.transforms.internal.grid.Nodes;
import io.polybasis.transforms.internal.grid.SamplingStage;
import io.polybasis.transforms.internal.math.Band;
import io.polybasis.transforms.internal.math.Diagonal;
import io.polybasis.transforms.internal.plan.EngineKind;
import io.polybasis.transforms.internal.plan.Planner;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.series.RecurrenceStage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * The way between n coefficients in a basis on [−1, 1] and the polynomial's values on a grid of n
 * points, in O(n log n) time for every n. With Legendre polynomials on Gauss–Legendre nodes, this
 * is the discrete Legendre transform. Immutable, and safe to share between threads.
 *
 * <p>A fast transform's error at every point is about 1e-15 of the <i>largest</i> value. With large
 * parameters the values at the ends can be so large that this swamps the middle. {@link
 * Algorithm#DIRECT} finds values by the recurrence at each point instead, in O(n²) time, with an
 * error of at most about n ulp of Σ|cₖ pₖ| there. {@link Algorithm#AUTO} does so if a parameter is
 * over 2 and n ≤ 4,096. Coefficients cannot be recovered from values that were swamped or rounded
 * so, by any method.
 *
 * <p>Input is checked and refused as by any {@link LinearTransform}.
 */
public final class GridPlan {
  /** Above this parameter, the values at the ends swamp those in the middle. */
  private static final double MAX_FAST_PARAMETER = 2;

  /** Up to this size the recurrence takes some milliseconds, which is worth its digits. */
  private static final int MAX_RECURRENCE_SIZE = 4096;

  private final Basis basis;
  private final Grid grid;
  private final Settings settings;

  /** Null if there are no points. */
  private final Nodes.Sampler sampler;

  private final LinearTransform synthesis;
  private final LinearTransform analysis;

  private GridPlan(Basis basis, Grid grid, Settings settings) {
    this.basis = basis;
    this.grid = grid;
    this.settings = settings;
    sampler = grid.size() == 0 ? null : grid.nodes.sampler();
    synthesis = transform(this::planSynthesis, false);
    analysis = transform(this::planAnalysis, false);
  }

  /** Takes the planner of a matrix or of its transpose. */
  private LinearTransform transform(Function<Boolean, Pipeline> planner, boolean transposed) {
    Pipeline pipeline =
        sampler == null ? Planner.plan(Route.COPY, 0, settings) : planner.apply(transposed);
    return new LinearTransform(pipeline, () -> transform(planner, !transposed));
  }

  private Pipeline planSynthesis(boolean transposed) {
    int n = grid.size();
    boolean large = Arrays.stream(basis.parameters()).anyMatch(value -> value > MAX_FAST_PARAMETER);
    if (settings.names(EngineKind.DIRECT)
        || (settings.named().isEmpty() && large && n <= MAX_RECURRENCE_SIZE)) {
      return new RecurrenceStage(basis.family, basis.scale, grid.nodes, transposed)
          .pipeline(settings.threads());
    }
    return Pipeline.product(
        List.of(
            basis.planTo(Basis.chebyshev(), n, transposed, settings),
            alone(new SamplingStage(n, sampler, true, transposed))),
        transposed);
  }

  private Pipeline planAnalysis(boolean transposed) {
    int n = grid.size();
    List<Pipeline> factors =
        new ArrayList<>(List.of(alone(new SamplingStage(n, sampler, false, transposed))));
    Basis reached = Basis.chebyshev();
    if (grid.nodes.isGaussian()) {
      // The transposed conversion turns integrals against Tₖ into integrals against Pₖ.
      reached = Basis.legendre();
      factors.add(reached.planTo(Basis.chebyshev(), n, !transposed, settings));
      Diagonal norms = Diagonal.affine(0.5, 0.5, 1);
      factors.add(alone(new BandedEngine(n, Band.IDENTITY, 1, norms, Diagonal.IDENTITY, false)));
    }
    factors.add(reached.planTo(basis, n, transposed, settings));
    return Pipeline.product(factors, transposed);
  }

  private Pipeline alone(Stage stage) {
    return Pipeline.of(grid.size(), stage, settings.threads());
  }

  /**
   * Plans both directions with the default options.
   *
   * @param basis the basis of the coefficients
   * @param grid the points
   * @return the plan
   * @throws IllegalArgumentException as {@link #builder} does
   */
  public static GridPlan of(Basis basis, Grid grid) {
    return builder(basis, grid).build();
  }

  /**
   * Starts a plan with options, which apply to its conversions to and from the Chebyshev basis, and
   * choose the recurrence.
   *
   * @param basis the basis of the coefficients
   * @param grid the points
   * @return the builder
   * @throws IllegalArgumentException if the basis is Laguerre, or too far from Chebyshev's to
   *     convert
   */
  public static Builder builder(Basis basis, Grid grid) {
    return new Builder(basis, grid);
  }

  /** {@return n, the number of coefficients and of points} */
  public int size() {
    return synthesis.size();
  }

  /** {@return the basis of the coefficients} */
  public Basis basis() {
    return basis;
  }

  /** {@return a new array of the points, in the order of the values} */
  public double[] points() {
    return grid.points();
  }

  /**
   * Computes Σ cₖ pₖ at each point.
   *
   * @param coefficients n finite values; not modified
   * @return the values, in the order of {@link Grid#points}
   */
  public double[] toValues(double[] coefficients) {
    return synthesis.pipeline.apply("coefficients", coefficients);
  }

  /**
   * Finds the polynomial of degree under n that takes these values.
   *
   * @param values n finite values, in the order of {@link Grid#points}; not modified
   * @return its coefficients
   */
  public double[] toCoefficients(double[] values) {
    return analysis.pipeline.apply("values", values);
  }

  /** {@return {@link #toValues} as a transform, for batches, axes and your own output arrays} */
  public LinearTransform synthesis() {
    return synthesis;
  }

  /** {@return {@link #toCoefficients} as a transform} */
  public LinearTransform analysis() {
    return analysis;
  }

  @Override
  public String toString() {
    return basis + " on " + grid + ", " + synthesis;
  }

  /** Collects a grid plan's options. */
  public static final class Builder extends PlanBuilder<Builder> {
    private final Basis basis;
    private final Grid grid;

    private Builder(Basis basis, Grid grid) {
      this.basis = Objects.requireNonNull(basis, "basis");
      this.grid = Objects.requireNonNull(grid, "grid");
      basis.requireRouteTo(Basis.chebyshev());
    }

    @Override
    Builder self() {
      return this;
    }

    /** {@return the plan} */
    public GridPlan build() {
      return new GridPlan(basis, grid, settings);
    }
  }
}
