package io.polybasis.transforms;

import io.polybasis.transforms.internal.operator.OperatorStage;
import io.polybasis.transforms.internal.operator.Parts;
import io.polybasis.transforms.internal.plan.EngineKind;
import io.polybasis.transforms.internal.plan.Planner;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.run.Arguments;
import io.polybasis.transforms.internal.run.Pipeline;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.LongToDoubleFunction;

/**
 * Your own matrix D1 (T∘H) D2, with entries d1(i) t(j − i) h(i + j) d2(j), where H is positive
 * semidefinite (PSD) and T is any Toeplitz matrix. It holds O(n) memory.
 *
 * <p>If h is a positive mixture of decaying exponentials, as powers and ratios of gamma functions
 * are, {@link Algorithm#TOEPLITZ_HANKEL} matches each entry of H to the tolerance or to h's own
 * rounding, in O(n log n log(1/ε)) time a product. Entries that are subnormal or under 1e-250·h(0)
 * may count as zero. For any other PSD H the error is relative to H's Frobenius norm, at most 1e-12
 * by default, and the time is O(n log n) for each unit of its rank. {@link #isEntrywise} tells
 * which. Either way the factors are checked against every value of h.
 *
 * <p>An FFT's errors follow the largest entries of T and of D2·x, so each product also sums a few
 * rows directly. If those show the errors to be large beside the result, it sums all rows so, in
 * O(n²) time. It throws an {@link ArithmeticException} instead if n times the number of nonzero
 * inputs is above 2^34.
 */
public final class ToeplitzHankelOperator extends LinearTransform {
  private final boolean entrywise;

  private ToeplitzHankelOperator(
      Pipeline pipeline, Parts parts, Settings settings, boolean entrywise) {
    super(pipeline, () -> plan(pipeline.size(), parts.transposed(), settings));
    this.entrywise = entrywise;
  }

  private static ToeplitzHankelOperator plan(int n, Parts parts, Settings settings) {
    if (n == 0) {
      return new ToeplitzHankelOperator(
          Planner.plan(Route.COPY, 0, settings), parts, settings, true);
    }
    OperatorStage stage = new OperatorStage(parts, settings);
    return new ToeplitzHankelOperator(
        stage.pipeline(settings.threads()), parts, settings, stage.isEntrywise());
  }

  /**
   * Starts an operator with D1 = D2 = I.
   *
   * @param n the size, from 0 to 2^28
   * @param hankel h, which is read once at each of 0, …, 2n − 2, now
   * @return the builder
   * @throws IllegalArgumentException if n is out of range, or a value of h is not finite
   */
  public static Builder builder(int n, LongToDoubleFunction hankel) {
    return new Builder(n, hankel);
  }

  /** {@return the operator D2 (Tᵀ∘H) D1, with the same options} It is planned on the first call. */
  @Override
  public ToeplitzHankelOperator transpose() {
    return (ToeplitzHankelOperator) super.transpose();
  }

  /**
   * {@return whether each entry of H is matched to a relative error, however small the entry} If
   * not, the error is relative to H's Frobenius norm. {@link #toString} gives the bound.
   */
  public boolean isEntrywise() {
    return entrywise;
  }

  /**
   * Collects an operator's parts. Each array must hold n finite values, or it gets an {@link
   * IllegalArgumentException}; it is copied.
   */
  public static final class Builder extends PlanBuilder<Builder> {
    private final int n;
    private final double[] hankel;
    private double[] left;
    private double[] right;
    private double[] row = {};
    private double[] column = {};

    private Builder(int n, LongToDoubleFunction symbol) {
      Arguments.requireSize(n);
      Objects.requireNonNull(symbol, "hankel");
      this.n = n;
      hankel = new double[Math.max(0, 2 * n - 1)];
      Arrays.setAll(hankel, symbol::applyAsDouble);
      Arguments.requireFinite("hankel", hankel);
      left = new double[n];
      Arrays.fill(left, 1);
      right = left;
    }

    @Override
    Builder self() {
      return this;
    }

    private double[] copy(String name, double[] values) {
      Arguments.requireLength(name, values, n);
      Arguments.requireFinite(name, values);
      return values.clone();
    }

    /**
     * Sets D1.
     *
     * @param diagonal d1(0), …, d1(n − 1)
     * @return this builder
     */
    public Builder left(double[] diagonal) {
      left = copy("diagonal", diagonal);
      return this;
    }

    /**
     * Sets D2.
     *
     * @param diagonal d2(0), …, d2(n − 1)
     * @return this builder
     */
    public Builder right(double[] diagonal) {
      right = copy("diagonal", diagonal);
      return this;
    }

    /**
     * Sets T's upper triangle. Without {@link #toeplitzColumn}, T is upper triangular.
     *
     * @param firstRow t(0), t(1), …, t(n − 1)
     * @return this builder
     */
    public Builder toeplitzRow(double[] firstRow) {
      row = copy("firstRow", firstRow);
      return this;
    }

    /**
     * Sets T's lower triangle. Without {@link #toeplitzRow}, T is lower triangular.
     *
     * @param firstColumn t(0), t(−1), …, t(1 − n)
     * @return this builder
     */
    public Builder toeplitzColumn(double[] firstColumn) {
      column = copy("firstColumn", firstColumn);
      return this;
    }

    /**
     * {@return the operator}
     *
     * @throws IllegalArgumentException if the algorithm is {@link Algorithm#MULTIPOLE}, or neither
     *     side of T was set, or the two differ at t(0), or H is not PSD to the tolerance and the
     *     algorithm is {@link Algorithm#TOEPLITZ_HANKEL}; {@link Algorithm#AUTO} applies such an H
     *     directly up to n = 2^17, and refuses it beyond
     */
    public ToeplitzHankelOperator build() {
      if (settings.names(EngineKind.MULTIPOLE)) {
        throw new IllegalArgumentException(
            "algorithm must not be MULTIPOLE, which needs T as a smooth function; use TOEPLITZ_HANKEL");
      }
      if (n > 0 && row.length + column.length == 0) {
        throw new IllegalArgumentException("T needs toeplitzRow, toeplitzColumn or both");
      }
      if (row.length > 0 && column.length > 0 && row[0] != column[0]) {
        throw new IllegalArgumentException(
            "firstRow[0] and firstColumn[0] must be equal, but are "
                + row[0]
                + " and "
                + column[0]);
      }
      return plan(n, new Parts(left, column, row, hankel, right), settings);
    }
  }
}
