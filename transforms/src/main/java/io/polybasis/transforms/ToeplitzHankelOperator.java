package io.polybasis.transforms;

import io.polybasis.transforms.internal.engine.Product;
import io.polybasis.transforms.internal.math.Diagonal;
import io.polybasis.transforms.internal.math.TableSymbol;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.run.SumOfStages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;

/**
 * Your own matrix D1 (T∘H) D2, with entries d1(i) t(j − i) h(i + j) d2(j), where H is positive
 * semidefinite (PSD) and T is any Toeplitz matrix. It holds O(n) memory.
 *
 * <p>If h is positive and decays smoothly, {@link Algorithm#TOEPLITZ_HANKEL} matches each entry of
 * H to the tolerance, in O(n log n log(1/ε)) time a product. For any other PSD H the error is
 * relative to H's Frobenius norm, at most 1e-12 by default, and the time is O(n log n) for each
 * unit of its rank. The FFTs' errors are relative to the largest entries of T and of D2·x.
 */
public final class ToeplitzHankelOperator extends LinearTransform {
  private final Parts parts;
  private final Settings settings;

  // Racing threads may each plan one; the copies are equal, so any may be kept.
  private volatile ToeplitzHankelOperator transpose;

  private ToeplitzHankelOperator(Parts parts, Settings settings) {
    super(parts.plan(settings));
    this.parts = parts;
    this.settings = settings;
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
  public ToeplitzHankelOperator transpose() {
    if (transpose == null) {
      ToeplitzHankelOperator operator = new ToeplitzHankelOperator(parts.transposed(), settings);
      operator.transpose = this;
      transpose = operator;
    }
    return transpose;
  }

  /** The arrays are never written. A side of T that was not given is empty. */
  private static final class Parts {
    final double[] left;
    final double[] column;
    final double[] row;
    final double[] hankel;
    final double[] right;

    Parts(double[] left, double[] column, double[] row, double[] hankel, double[] right) {
      this.left = left;
      this.column = column;
      this.row = row;
      this.hankel = hankel;
      this.right = right;
    }

    Parts transposed() {
      return new Parts(right, row, column, hankel, left);
    }

    /** The engines take upper triangles, so the lower one goes in as the transpose of one. */
    Pipeline plan(Settings settings) {
      int n = left.length;
      List<Stage> triangles = new ArrayList<>();
      double[] below = column.clone();
      if (row.length > 0) {
        triangles.add(settings.engine(product(left, row, right, false)));
        Arrays.fill(below, 0, Math.min(1, below.length), 0);
      }
      if (below.length > 0) {
        triangles.add(settings.engine(product(right, below, left, true)));
      }
      List<Stage> stages =
          triangles.stream().reduce((a, b) -> new SumOfStages(n, a, b)).stream().toList();
      int swing = Stream.of(left, column, row, hankel, right).mapToInt(Parts::orders).sum();
      return new Pipeline(n, stages, Pipeline.Shape.FULL, swing, settings.threads());
    }

    private static int orders(double[] values) {
      return Math.abs(Math.getExponent(Arrays.stream(values).map(Math::abs).max().orElse(1)));
    }

    private Product product(double[] d1, double[] t, double[] d2, boolean transposed) {
      return new Product(
          t.length,
          1,
          Diagonal.table(d1),
          new TableSymbol(t),
          new TableSymbol(hankel),
          Diagonal.table(d2),
          false,
          transposed);
    }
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
      Pipeline.requireSize(n);
      Objects.requireNonNull(symbol, "hankel");
      this.n = n;
      hankel = new double[Math.max(0, 2 * n - 1)];
      Arrays.setAll(hankel, symbol::applyAsDouble);
      Pipeline.requireFinite("hankel", hankel);
      left = new double[n];
      Arrays.fill(left, 1);
      right = left;
    }

    @Override
    Builder self() {
      return this;
    }

    private double[] copy(String name, double[] values) {
      Pipeline.requireLength(name, values, n);
      Pipeline.requireFinite(name, values);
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
     *     side of T was set, or the two differ at t(0), or the samples that the FFT engine takes
     *     show that H is not PSD to the tolerance
     */
    public ToeplitzHankelOperator build() {
      if (settings.algorithm() == Algorithm.MULTIPOLE) {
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
      return new ToeplitzHankelOperator(new Parts(left, column, row, hankel, right), settings);
    }
  }
}
