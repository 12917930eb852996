package io.polybasis.transforms;

import io.polybasis.transforms.internal.evaluate.NodalPlanner;
import io.polybasis.transforms.internal.family.Density;
import io.polybasis.transforms.internal.plan.Planner;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.route.Route;
import java.util.Objects;

/**
 * The way between n coefficients in a basis and the polynomial's values at the n points of a {@link
 * Grid} or a {@link QuadratureRule}. On [−1, 1] it takes O(n log n) time for every n; with Legendre
 * polynomials on Gauss–Legendre nodes, this is the discrete Legendre transform. On Laguerre and
 * Hermite nodes it takes O(n²) time. Immutable, and safe to share between threads.
 *
 * <p>With Jacobi parameters up to about 0.6, the error of a value is about 1e-15 of the largest.
 * With larger ones the values at the ends are huge, so the error of each follows Σ|cₖ pₖ| at its
 * own point instead; a fast engine that is named gives that up for speed. {@link Algorithm#DIRECT}
 * sums by the recurrence at each point, in O(n²) time.
 *
 * <p>With {@link Algorithm#AUTO}, a short plan stores the matrix of each direction on first use: up
 * to 1 MB, or 4.8 MB for a large batch. With no JVM flags it may hold each twice.
 *
 * <p>Input is checked and refused as by any {@link LinearTransform}.
 */
public final class GridPlan {
  private final Basis basis;
  private final NodeSet nodes;
  private final boolean weighted;
  private final LinearTransform synthesis;
  private final LinearTransform analysis;

  private GridPlan(Basis basis, NodeSet nodes, int terms, boolean weighted, Settings settings) {
    this.basis = basis;
    this.nodes = nodes;
    this.weighted = weighted;
    if (nodes.rule().size() == 0) {
      synthesis = empty(settings);
      analysis = synthesis;
      return;
    }
    NodalPlanner planner =
        new NodalPlanner(
            basis.polynomials,
            terms,
            nodes.basisOfRule().polynomials,
            nodes.rule(),
            weighted,
            settings);
    synthesis = new GridTransform(planner, false, false);
    analysis = new GridTransform(planner, true, false);
  }

  private static LinearTransform empty(Settings settings) {
    return new LinearTransform(Planner.plan(Route.COPY, 0, settings), () -> empty(settings));
  }

  /**
   * Plans both directions with the default options.
   *
   * @param basis the basis of the coefficients
   * @param grid the points
   * @return the plan
   * @throws IllegalArgumentException as {@link #builder(Basis, Grid)} does
   */
  public static GridPlan of(Basis basis, Grid grid) {
    return builder(basis, grid).build();
  }

  /**
   * Starts a plan with options.
   *
   * @param basis the basis of the coefficients
   * @param grid the points
   * @return the builder
   * @throws IllegalArgumentException if the basis lives on an unbounded domain, or {@link
   *     ConversionPlan#builder} refuses to convert it to Chebyshev's
   */
  public static Builder builder(Basis basis, Grid grid) {
    Objects.requireNonNull(basis, "basis");
    return new Builder(basis, NodeSet.of(basis, Objects.requireNonNull(grid, "grid")));
  }

  /**
   * Plans both directions on a rule's nodes, with the default options.
   *
   * @param basis the basis of the coefficients
   * @param rule the nodes
   * @return the plan
   * @throws IllegalArgumentException as {@link #builder(Basis, QuadratureRule)} does
   */
  public static GridPlan of(Basis basis, QuadratureRule rule) {
    return builder(basis, rule).build();
  }

  /**
   * Starts a plan on a rule's nodes, with options. The rule need not be that of the basis.
   *
   * @param basis the basis of the coefficients: one on the rule's domain, or the monomials; but the
   *     rule's own if a node is an end with a parameter over 10
   * @param rule the nodes; at most 65,536 on an unbounded domain
   * @return the builder
   * @throws IllegalArgumentException if the two do not suit each other so, or {@link
   *     ConversionPlan#builder} refuses to convert the rule's basis to this one
   */
  public static Builder builder(Basis basis, QuadratureRule rule) {
    Objects.requireNonNull(basis, "basis");
    return new Builder(basis, NodeSet.of(basis, Objects.requireNonNull(rule, "rule")));
  }

  /** {@return n, the number of points} */
  public int size() {
    return analysis.size();
  }

  /** {@return the number of coefficients, which is n unless {@link Builder#terms} set it} */
  public int terms() {
    return synthesis.size();
  }

  /** {@return the basis of the coefficients} */
  public Basis basis() {
    return basis;
  }

  /** {@return a new array of the points, in the order of the values} */
  public double[] points() {
    return nodes.points().get();
  }

  /**
   * Computes Σ cₖ pₖ at each point.
   *
   * @param coefficients {@link #terms} finite values; not modified
   * @return the values, in the order of {@link #points}
   */
  public double[] toValues(double[] coefficients) {
    return synthesis.pipeline().apply("coefficients", coefficients);
  }

  /**
   * Finds the polynomial of degree under n that takes these values, or projects them on fewer
   * {@link Builder#terms}.
   *
   * @param values n finite values, in the order of {@link #points}; not modified
   * @return its coefficients
   * @throws ArithmeticException if rounding the values could change the result by over 1e-4 of its
   *     largest entry. That takes an ill-conditioned basis, such as the monomials, or one whose
   *     weight or norms are far from those of the nodes.
   */
  public double[] toCoefficients(double[] values) {
    return analysis.pipeline().apply("values", values);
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
    return basis + (weighted ? ", weighted," : "") + " on " + nodes.source() + ", " + synthesis;
  }

  /** Collects a grid plan's options. */
  public static final class Builder extends PlanBuilder<Builder> {
    private final Basis basis;
    private final NodeSet nodes;
    private int terms;
    private boolean weighted;

    private Builder(Basis basis, NodeSet nodes) {
      this.basis = basis;
      this.nodes = nodes;
      terms = nodes.rule().size();
    }

    /**
     * Takes fewer coefficients than points, as dealiasing does.
     *
     * <p>{@link GridPlan#toCoefficients} then projects on those terms. It integrates by the rule
     * wherever that is exact for their products: if the basis's weight is the rule's times a
     * polynomial of low enough degree. Otherwise it gives the first coefficients of the
     * interpolant. A Chebyshev grid counts as the rule for Chebyshev's weight.
     *
     * @param m from 1 to the number of points
     * @return this builder
     * @throws IllegalArgumentException if m is out of that range
     */
    public Builder terms(int m) {
      int n = nodes.rule().size();
      if (m < Math.min(1, n) || m > n) {
        throw new IllegalArgumentException(
            "terms must be from 1 to the number of points, " + n + ", but is " + m);
      }
      terms = m;
      return this;
    }

    /**
     * Makes the plan work on the values times √w, for the basis's weight w. With an orthonormal
     * basis these are sums of Hermite or Laguerre functions, which never overflow.
     *
     * @return this builder
     * @throws IllegalArgumentException if the basis has no weight function, or w is 0 or infinite
     *     at a node
     */
    public Builder weighted() {
      Density own = basis.requireDensity("weighted()");
      int last = nodes.rule().size() - 1;
      // A classical weight can vanish only at the ends.
      int step = own.factor().isPresent() ? 1 : Math.max(1, last);
      for (int j = 0; j <= last; j += step) {
        if (own.powerAt(nodes.rule().precisePoint(j)) != 0) {
          throw new IllegalArgumentException(
              "weighted() would lose a value, since the weight of %s is 0 or infinite at a node of %s"
                  .formatted(basis, nodes.source()));
        }
      }
      weighted = true;
      return this;
    }

    @Override
    Builder self() {
      return this;
    }

    /** {@return the plan} */
    public GridPlan build() {
      return new GridPlan(basis, nodes, terms, weighted, settings);
    }
  }
}
