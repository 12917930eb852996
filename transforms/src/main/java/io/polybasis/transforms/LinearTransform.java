package io.polybasis.transforms;

import static java.util.Objects.requireNonNull;

import io.polybasis.transforms.internal.batch.Batch;
import io.polybasis.transforms.internal.batch.FlatVectors;
import io.polybasis.transforms.internal.batch.RowVectors;
import io.polybasis.transforms.internal.batch.Strides;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.run.Pipeline;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A planned n × n matrix M, and the ways to apply it. Immutable, and safe to share between threads.
 *
 * <p>Every method checks all of its input before it writes anything. A wrong length, or an entry
 * that is NaN or infinite, gets an {@link IllegalArgumentException}. A result that overflows, or
 * cancels too far to be computed, gets an {@link ArithmeticException}. So does a conversion that
 * underflows as a whole; other transforms round to 0. Each leaves the output untouched. An
 * interrupt does not stop or disturb a call, and the thread keeps its flag.
 */
public sealed class LinearTransform permits ConversionPlan, ToeplitzHankelOperator {
  /** A dense matrix of this size takes 2 GB. */
  private static final int MAX_DENSE_SIZE = 1 << 14;

  final Pipeline pipeline;

  /** Null if a subclass plans its transpose itself. */
  private final Supplier<LinearTransform> transposer;

  // Racing threads may each plan one; the copies are equal, so any may be kept.
  private volatile LinearTransform transpose;

  LinearTransform(Pipeline pipeline, Supplier<LinearTransform> transposer) {
    this.pipeline = pipeline;
    this.transposer = transposer;
  }

  /** {@return the transform of Mᵀ, with the same options} It is planned on the first call. */
  public LinearTransform transpose() {
    if (transpose == null) {
      LinearTransform planned = planTranspose();
      planned.transpose = this;
      transpose = planned;
    }
    return transpose;
  }

  /** {@return n, the length of the vectors} */
  public final int size() {
    return pipeline.size();
  }

  /**
   * Computes Mx.
   *
   * @param x n finite values; not modified
   * @return a new array
   */
  public final double[] apply(double[] x) {
    return pipeline.apply("x", x);
  }

  /**
   * Computes y = Mx. Once a thread is warm, this allocates nothing of size n.
   *
   * @param x n finite values; not modified unless it is y
   * @param y receives the n results, and may be x
   */
  public final void apply(double[] x, double[] y) {
    pipeline.apply("x", x, y);
  }

  /**
   * Applies M to each row.
   *
   * @param x rows of n finite values; not modified
   * @return new rows
   */
  public final double[][] apply(double[][] x) {
    RowVectors.requireRows("x", x, size());
    double[][] y = new double[x.length][size()];
    Batch.apply(pipeline, new RowVectors(x, y, size()));
    return y;
  }

  /**
   * Computes y[k] = M x[k] for each row.
   *
   * @param x rows of n finite values; not modified, except that x[k] may be y[k]
   * @param y as many rows to receive the results, which share no other array with x or each other
   * @throws IllegalArgumentException if they do share one
   */
  public final void apply(double[][] x, double[][] y) {
    RowVectors rows = new RowVectors(x, y, size());
    rows.requireSeparateOutputs();
    Batch.apply(pipeline, rows);
  }

  /**
   * Applies M to each vector that a layout picks from a flat array.
   *
   * @param x the input; not modified unless it is y
   * @param y receives the results at the same positions, and may be x
   * @param layout the positions
   */
  public final void apply(double[] x, double[] y, Layout layout) {
    Strides strides = resolve(layout, requireNonNull(x, "x").length, requireNonNull(y, "y").length);
    Batch.apply(pipeline, FlatVectors.of(x, y, strides));
  }

  /**
   * Does the same for floats. It computes in double precision, and rounds once.
   *
   * @param x the input; not modified unless it is y
   * @param y receives the results at the same positions, and may be x
   * @param layout the positions
   */
  public final void apply(float[] x, float[] y, Layout layout) {
    Strides strides = resolve(layout, requireNonNull(x, "x").length, requireNonNull(y, "y").length);
    Batch.apply(pipeline, FlatVectors.of(x, y, strides));
  }

  LinearTransform planTranspose() {
    return transposer.get();
  }

  private Strides resolve(Layout layout, int inputLength, int outputLength) {
    return requireNonNull(layout, "layout").resolve(size(), inputLength, outputLength);
  }

  /**
   * Computes MX, which applies M to each column.
   *
   * @param x a matrix of n rows; not modified
   * @return a new matrix
   */
  public final DMatrixRMaj apply(DMatrixRMaj x) {
    if (requireNonNull(x, "x").numRows != size()) {
      throw new IllegalArgumentException("x must have " + size() + " rows, but has " + x.numRows);
    }
    DMatrixRMaj y = x.createLike();
    // EJML's array may be longer than its matrix, so this is no Layout.
    Batch.apply(
        pipeline, FlatVectors.of(x.data, y.data, new Strides(size(), 0, x.numCols, 1, x.numCols)));
    return y;
  }

  /**
   * {@return M as a new dense matrix} It costs n products.
   *
   * @throws IllegalStateException if n is above 16,384
   */
  public final DMatrixRMaj toMatrix() {
    if (size() > MAX_DENSE_SIZE) {
      throw new IllegalStateException(
          "a dense matrix needs n <= " + MAX_DENSE_SIZE + ", but n is " + size());
    }
    DMatrixRMaj matrix = CommonOps_DDRM.identity(size());
    apply(matrix.data, matrix.data, Layout.axis(0, size(), size()));
    return matrix;
  }

  /**
   * {@return the steps, their engines and ranks, and the kernels in use; the wording may change}
   */
  @Override
  public String toString() {
    return "n = " + size() + ": " + pipeline + "; " + Kernels.CHOSEN;
  }
}
