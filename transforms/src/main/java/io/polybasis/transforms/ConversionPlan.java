package io.polybasis.transforms;

import io.polybasis.transforms.internal.plan.Conversions;
import io.polybasis.transforms.internal.plan.Settings;
import java.util.Objects;

/**
 * The conversion of n coefficients from one basis to another: y = Mx, where Σ xₖ pₖ = Σ yₖ qₖ. Plan
 * once and apply many times.
 *
 * <p>M is upper triangular, and a polynomial keeps its degree: outputs beyond the last nonzero
 * input are exactly zero. Each whole unit by which a parameter changes costs O(n) time, and a
 * fraction costs a dense step, which the {@link Algorithm} applies.
 *
 * <p>Those fast routes run among the Jacobi bases, which include Chebyshev's and Legendre's, and
 * among the Laguerre bases, where no parameter changes by over 256. A smooth, positive factor from
 * {@link Basis#withWeight} adds a banded step to a Jacobi route. Any other pair converts by
 * recurrence in double-double, in O(n²) time and for n ≤ 16,384.
 */
public final class ConversionPlan extends LinearTransform {
  private final Basis from;
  private final Basis to;
  private final boolean transposed;
  private final Settings settings;

  // Racing threads may each plan one; the copies are equal, so any may be kept.
  private volatile ConversionPlan inverse;

  private ConversionPlan(Basis from, Basis to, int n, boolean transposed, Settings settings) {
    super(Conversions.plan(from.polynomials, to.polynomials, n, transposed, settings), null);
    this.from = from;
    this.to = to;
    this.transposed = transposed;
    this.settings = settings;
  }

  /**
   * Plans with the default options: the fastest engine, full precision and one thread.
   *
   * @param from the basis of the input
   * @param to the basis of the output
   * @param n the number of coefficients, from 0 to 2^28
   * @return the plan
   * @throws IllegalArgumentException as {@link #builder} does
   */
  public static ConversionPlan of(Basis from, Basis to, int n) {
    return builder(from, to, n).build();
  }

  /**
   * Starts a plan with options.
   *
   * @param from the basis of the input
   * @param to the basis of the output
   * @param n the number of coefficients, from 0 to 2^28
   * @return the builder
   * @throws IllegalArgumentException if n is out of range, or over 16,384 for bases with no fast
   *     route
   */
  public static Builder builder(Basis from, Basis to, int n) {
    return new Builder(from, to, n);
  }

  /** {@return the basis that is converted from} A transpose has that of the plan it came from. */
  public Basis from() {
    return from;
  }

  /** {@return the basis that is converted to} A transpose has that of the plan it came from. */
  public Basis to() {
    return to;
  }

  /** {@return the plan of M⁻¹, with the same options} It is planned on the first call. */
  public ConversionPlan inverse() {
    if (inverse == null) {
      ConversionPlan plan = new ConversionPlan(to, from, size(), transposed, settings);
      plan.inverse = this;
      inverse = plan;
    }
    return inverse;
  }

  /** {@return the plan of Mᵀ, with the same options} It is planned on the first call. */
  @Override
  public ConversionPlan transpose() {
    return (ConversionPlan) super.transpose();
  }

  @Override
  LinearTransform planTranspose() {
    return new ConversionPlan(from, to, size(), !transposed, settings);
  }

  @Override
  public String toString() {
    return (transposed ? "transpose of " : "") + from + " -> " + to + ", " + super.toString();
  }

  /** Collects a conversion's options. */
  public static final class Builder extends PlanBuilder<Builder> {
    private final Basis from;
    private final Basis to;
    private final int n;

    private Builder(Basis from, Basis to, int n) {
      this.from = Objects.requireNonNull(from, "from");
      this.to = Objects.requireNonNull(to, "to");
      this.n = n;
      Conversions.requireSize(from.polynomials, to.polynomials, n);
    }

    @Override
    Builder self() {
      return this;
    }

    /** {@return the plan} */
    public ConversionPlan build() {
      return new ConversionPlan(from, to, n, false, settings);
    }
  }
}
