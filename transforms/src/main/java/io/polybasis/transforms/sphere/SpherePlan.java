package io.polybasis.transforms.sphere;

import io.polybasis.transforms.internal.harmonics.SphereTransform;
import io.polybasis.transforms.internal.harmonics.Winds;
import io.polybasis.transforms.internal.kernel.KernelChoice;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.run.Arguments;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;

/**
 * The transforms between {@link Harmonics} up to a degree L and the values on a grid, in O(L³) time
 * and O(L²) memory for a grid of that resolution. Threads can share a plan.
 *
 * <p>A field of a lower degree is padded with zeros, and one of a higher degree is refused. Values
 * must be finite, and at most 1e250 in size. Derivatives are those on the unit sphere.
 */
public final class SpherePlan {
  private final int maxDegree;
  private final SphereGrid grid;
  private final int threads;
  private final SphereTransform scalars;
  private final Winds winds;

  private SpherePlan(Builder builder) {
    maxDegree = builder.maxDegree;
    grid = builder.grid;
    threads = builder.threads;
    scalars = new SphereTransform(grid.rings, maxDegree);
    winds = new Winds(scalars);
  }

  /**
   * Plans for one thread.
   *
   * @param maxDegree L, at most 8,191
   * @param grid any grid, though analysis needs one that {@linkplain SphereGrid#maxDegree holds} L
   * @return the plan
   */
  public static SpherePlan of(int maxDegree, SphereGrid grid) {
    return builder(maxDegree, grid).build();
  }

  /**
   * Starts a plan with options.
   *
   * @param maxDegree L, at most 8,191
   * @param grid the grid
   * @return the builder
   */
  public static Builder builder(int maxDegree, SphereGrid grid) {
    return new Builder(maxDegree, grid);
  }

  /** {@return the largest degree L} */
  public int maxDegree() {
    return maxDegree;
  }

  /** {@return the grid} */
  public SphereGrid grid() {
    return grid;
  }

  /**
   * Synthesis.
   *
   * @param field the coefficients
   * @return the values on the grid
   */
  public double[] toValues(Harmonics field) {
    return toValues(new Harmonics[] {field})[0];
  }

  /**
   * Synthesis into the caller's array.
   *
   * @param field the coefficients
   * @param values of the grid's size; overwritten
   */
  public void toValues(Harmonics field, double[] values) {
    double[][] packed = {packed("field", field)};
    Arguments.requireLength("values", values, grid.size());
    try (Team team = Team.of(threads)) {
      scalars.toValues(packed, new double[][] {values}, team);
    }
  }

  /**
   * Synthesis of a batch, which is faster than one field at a time.
   *
   * @param fields the coefficients of each
   * @return the values of each
   */
  public double[][] toValues(Harmonics[] fields) {
    double[][] packed =
        Arrays.stream(Objects.requireNonNull(fields, "fields"))
            .map(field -> packed("field", field))
            .toArray(double[][]::new);
    return run(team -> scalars.toValues(packed, team));
  }

  /**
   * Analysis. It is exact for a field of degree L on a Gauss, equiangular or cell-centred grid. On
   * the others it iterates to the least-squares fit, with each point weighted by its area.
   *
   * @param values the values on the grid
   * @return the coefficients up to degree L
   * @throws IllegalArgumentException if the grid is too coarse for the degree, or the input does
   *     not suit the grid
   * @throws ArithmeticException if a least-squares fit does not converge
   */
  public Harmonics toCoefficients(double[] values) {
    return toCoefficients(new double[][] {values})[0];
  }

  /**
   * Analysis of a batch.
   *
   * @param values the values of each field
   * @return the coefficients of each
   * @throws IllegalArgumentException if the grid is too coarse for the degree, or the input does
   *     not suit the grid
   * @throws ArithmeticException if a least-squares fit does not converge
   */
  public Harmonics[] toCoefficients(double[][] values) {

    requireFineGrid();
    return fields(run(team -> scalars.toCoefficients(checked(values, team), team)));
  }

  /**
   * The adjoint of synthesis: the field g for which ∫ g h over the sphere is the dot product of
   * these values with {@code toValues(h)}, for every h. It takes no weights, and any grid will do.
   *
   * @param values the values on the grid
   * @return g, whose orthonormal coefficients are the sums of the values times the conjugate
   *     harmonics
   */
  public Harmonics adjoint(double[] values) {
    return adjoint(new double[][] {values})[0];
  }

  /**
   * The adjoint of synthesis, for a batch.
   *
   * @param values the values of each field
   * @return the result for each
   */
  public Harmonics[] adjoint(double[][] values) {
    return fields(run(team -> scalars.adjoint(checked(values, team), team)));
  }

  /**
   * {@return a field's gradient on the grid}
   *
   * @param field the coefficients
   */
  public VectorField gradient(Harmonics field) {
    double[] packed = packed("field", field);
    return new VectorField(run(team -> winds.gradient(packed, team)));
  }

  /**
   * Finds the wind that has this vorticity and divergence. No wind gives either a mean, so their
   * terms of degree 0 are ignored.
   *
   * @param vorticity the upward component of the curl
   * @param divergence the divergence
   * @return the wind on the grid
   */
  public VectorField toVectorField(Harmonics vorticity, Harmonics divergence) {
    double[] curl = packed("vorticity", vorticity);
    double[] source = packed("divergence", divergence);
    return new VectorField(run(team -> winds.fromCurlAndDivergence(curl, source, team)));
  }

  /**
   * Analyses a wind for the upward component of its curl, which is positive for a flow that turns
   * anticlockwise.
   *
   * @param wind the vectors on the grid
   * @return the vorticity up to degree L
   * @throws IllegalArgumentException if the grid is too coarse for the degree, or the input does
   *     not suit the grid
   * @throws ArithmeticException if a least-squares fit does not converge
   */
  public Harmonics vorticity(VectorField wind) {
    requireAnalysable(wind);
    return new Harmonics(maxDegree, run(team -> winds.vorticity(wind.components, team)));
  }

  /**
   * Analyses a wind for its divergence.
   *
   * @param wind the vectors on the grid
   * @return the divergence up to degree L
   * @throws IllegalArgumentException if the grid is too coarse for the degree, or the input does
   *     not suit the grid
   * @throws ArithmeticException if a least-squares fit does not converge
   */
  public Harmonics divergence(VectorField wind) {
    requireAnalysable(wind);
    return new Harmonics(maxDegree, run(team -> winds.divergence(wind.components, team)));
  }

  private <T> T run(Function<Team, T> job) {
    try (Team team = Team.of(threads)) {
      return job.apply(team);
    }
  }

  private double[] packed(String name, Harmonics field) {
    if (Objects.requireNonNull(field, name).maxDegree() > maxDegree) {
      throw new IllegalArgumentException(
          name
              + " has degree "
              + field.maxDegree()
              + ", but the plan goes up to "
              + maxDegree
              + "; use truncated("
              + maxDegree
              + "), or a plan of its degree");
    }
    return field.truncated(maxDegree).packed;
  }

  private Harmonics[] fields(double[][] packed) {
    return Arrays.stream(packed)
        .map(field -> new Harmonics(maxDegree, field))
        .toArray(Harmonics[]::new);
  }

  private double[][] checked(double[][] values, Team team) {
    for (int f = 0; f < Objects.requireNonNull(values, "values").length; f++) {
      Checks.requireValues(
          values.length == 1 ? "values" : "values[" + f + "]", values[f], grid.size(), team);
    }
    return values;
  }

  private void requireAnalysable(VectorField wind) {
    Arguments.requireLength(
        "wind", Objects.requireNonNull(wind, "wind").components[0], grid.size());
    requireFineGrid();
  }

  private void requireFineGrid() {
    if (maxDegree > grid.rings.degreeLimit()) {
      throw new IllegalArgumentException(
          grid
              + " is too coarse for analysis of degree "
              + maxDegree
              + "; it holds up to degree "
              + grid.maxDegree());
    }
  }

  @Override
  public String toString() {
    return "SpherePlan[degree " + maxDegree + " on " + grid + "; " + Kernels.CHOSEN + "]";
  }

  /** The options of a plan. It is not safe to share between threads. */
  public static final class Builder {
    private final int maxDegree;
    private final SphereGrid grid;
    private int threads = 1;

    private Builder(int maxDegree, SphereGrid grid) {
      KernelChoice.requireValid();
      Checks.requireDegree(maxDegree);
      this.maxDegree = maxDegree;
      this.grid = Objects.requireNonNull(grid, "grid");
    }

    /**
     * Lets one call use helper threads. The result is the same to the last bit for any number.
     *
     * @param threads the most threads at work, the caller's included; 1 by default
     * @return this builder
     * @throws IllegalArgumentException if it is under 1
     */
    public Builder threads(int threads) {
      if (threads < 1) {
        throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
      }
      this.threads = threads;
      return this;
    }

    /** {@return the plan} */
    public SpherePlan build() {
      return new SpherePlan(this);
    }
  }
}
