package io.polybasis.transforms;

import static java.util.Objects.requireNonNull;

import io.polybasis.transforms.internal.batch.Batch;
import io.polybasis.transforms.internal.batch.FlatVectors;
import io.polybasis.transforms.internal.batch.RowVectors;
import io.polybasis.transforms.internal.batch.Strides;
import io.polybasis.transforms.internal.batch.Vectors;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.run.Pipeline;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A planned matrix M, and the ways to apply it. It is n × n, unless it is from a {@link GridPlan}
 * with fewer terms than points. Immutable, and safe to share between threads.
 *
 * <p>Every method checks all of its input before it writes anything. A wrong length, or an entry
 * that is NaN or infinite, gets an {@link IllegalArgumentException}. A result that overflows, or
 * cancels too far to be computed, gets an {@link ArithmeticException}. So does a conversion that
 * underflows as a whole; other transforms round to 0. Each leaves the output untouched. An
 * interrupt does not stop or disturb a call, and the thread keeps its flag.
 */
public sealed class LinearTransform permits ConversionPlan, GridTransform, ToeplitzHankelOperator {
  /** A dense matrix of this size takes 2 GB. */
  private static final int MAX_DENSE_SIZE = 1 << 14;

  private final int inputSize;
  private final int outputSize;

  /** Null if a subclass plans on first use. */
  private final Pipeline planned;

  /** Null if a subclass plans its transpose itself. */
  private final Supplier<LinearTransform> transposer;

  // Racing threads may each plan one; the copies are equal, so any may be kept.
  private volatile LinearTransform transpose;

  LinearTransform(Pipeline pipeline, Supplier<LinearTransform> transposer) {
    inputSize = pipeline.size();
    outputSize = pipeline.outputSize();
    planned = pipeline;
    this.transposer = transposer;
  }

  LinearTransform(int inputSize, int outputSize) {
    this.inputSize = inputSize;
    this.outputSize = outputSize;
    planned = null;
    transposer = null;
  }

  Pipeline pipeline() {
    return planned;
  }

  /** The fastest way for so many vectors. */
  Pipeline pipeline(int vectors) {
    return planned;
  }

  private void applyAll(Vectors vectors) {
    Batch.apply(pipeline(vectors.count()), vectors);
  }

  /** {@return the transform of Mᵀ, with the same options} It is planned on the first call. */
  public LinearTransform transpose() {
    if (transpose == null) {
      LinearTransform other = planTranspose();
      other.transpose = this;
      transpose = other;
    }
    return transpose;
  }

  /** {@return n, the length of the input} */
  public final int size() {
    return inputSize;
  }

  /** {@return the length of the input, as {@link #size} does} */
  public final int inputSize() {
    return inputSize;
  }

  /** {@return the length of the result} */
  public final int outputSize() {
    return outputSize;
  }

  /**
   * Computes Mx.
   *
   * @param x n finite values; not modified
   * @return a new array
   */
  public final double[] apply(double[] x) {
    return pipeline().apply("x", x);
  }

  /**
   * Computes y = Mx. Once a thread is warm, this allocates nothing of size n.
   *
   * @param x n finite values; not modified unless it is y
   * @param y receives the results, and may be x if M is square
   */
  public final void apply(double[] x, double[] y) {
    pipeline().apply("x", x, y);
  }

  /**
   * Applies M to each row.
   *
   * @param x rows of n finite values; not modified
   * @return new rows
   */
  public final double[][] apply(double[][] x) {
    RowVectors.requireRows("x", x, size());
    double[][] y = new double[x.length][outputSize];
    applyAll(new RowVectors(x, y, inputSize, outputSize));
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
    RowVectors rows = new RowVectors(x, y, inputSize, outputSize);
    rows.requireSeparateOutputs();
    applyAll(rows);
  }

  /**
   * Applies M to each vector that a layout picks from a flat array.
   *
   * @param x the input; not modified unless it is y
   * @param y receives the results at the same positions, and may be x. If M is not square, it is an
   *     array of its own, with the length {@link #outputSize} along the axis.
   * @param layout the positions in x
   */
  public final void apply(double[] x, double[] y, Layout layout) {
    Strides strides =
        resolve(layout, requireNonNull(x, "x").length, requireNonNull(y, "y").length, x == y);
    applyAll(FlatVectors.of(x, y, strides, outputSize));
  }

  /**
   * Does the same for floats. It computes in double precision, and rounds once.
   *
   * @param x the input; not modified unless it is y
   * @param y receives the results at the same positions, and may be x. If M is not square, it is an
   *     array of its own, with the length {@link #outputSize} along the axis.
   * @param layout the positions in x
   */
  public final void apply(float[] x, float[] y, Layout layout) {
    Strides strides =
        resolve(layout, requireNonNull(x, "x").length, requireNonNull(y, "y").length, x == y);
    applyAll(FlatVectors.of(x, y, strides, outputSize));
  }

  LinearTransform planTranspose() {
    return transposer.get();
  }

  private Strides resolve(Layout layout, int inputLength, int outputLength, boolean inPlace) {
    if (inPlace && inputSize != outputSize) {
      throw new IllegalArgumentException(
          "y must not be x, since the results have length "
              + outputSize
              + " and the inputs "
              + inputSize);
    }
    return requireNonNull(layout, "layout")
        .resolve(inputSize, outputSize, inputLength, outputLength);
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
    DMatrixRMaj y = new DMatrixRMaj(outputSize, x.numCols);
    // EJML's array may be longer than its matrix, so this is no Layout.
    applyAll(
        FlatVectors.of(
            x.data, y.data, new Strides(size(), 0, x.numCols, 1, x.numCols), outputSize));
    return y;
  }

  /**
   * {@return M as a new dense matrix} It costs n products.
   *
   * @throws IllegalStateException if n is above 16,384
   */
  public final DMatrixRMaj toMatrix() {
    int longer = Math.max(inputSize, outputSize);
    if (longer > MAX_DENSE_SIZE) {
      throw new IllegalStateException(
          "a dense matrix needs n <= " + MAX_DENSE_SIZE + ", but n is " + longer);
    }
    DMatrixRMaj matrix = CommonOps_DDRM.identity(size());
    if (inputSize != outputSize) {
      return apply(matrix);
    }
    apply(matrix.data, matrix.data, Layout.axis(0, size(), size()));
    return matrix;
  }

  /**
   * {@return the steps, their engines and ranks, and the kernels in use; the wording may change}
   */
  @Override
  public String toString() {
    return "n = "
        + size()
        + (inputSize == outputSize ? "" : " to " + outputSize)
        + ": "
        + pipeline()
        + "; "
        + Kernels.CHOSEN;
  }
}
