package io.polybasis.transforms.internal.engine.direct;

import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.kernel.SmallMatrix;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;

/**
 * D1 (T∘H) D2 written out for batches. A matrix product across the vectors then does half the
 * arithmetic of forming each entry anew, and each entry loaded serves several vectors.
 */
final class DenseBatch implements Stage.Grouped {
  /** Beyond this a triangle outgrows the second-level cache. */
  static final int MAX_LENGTH = 512;

  private final int size;

  /** The kernels sum from the last column, so a transpose's are reversed to put the small first. */
  private final boolean reversed;

  private final SmallMatrix[] matrices;

  private final int height;

  DenseBatch(ToeplitzHankelMatrix matrix) {
    size = matrix.size();
    reversed = matrix.transposed();
    height = (matrix.length() + SmallMatrix.PANEL - 1) & -SmallMatrix.PANEL;
    double[] t = new double[matrix.length()];
    matrix.toeplitz().fill(0, t.length, t, 0);
    double[] h = new double[(2 * size - 2) / matrix.stride() + 1];
    matrix.hankel().fill(0, h.length, h, 0);
    matrices = new SmallMatrix[matrix.stride()];
    Arrays.setAll(matrices, parity -> matrix(matrix, t, h, parity));
  }

  private SmallMatrix matrix(ToeplitzHankelMatrix matrix, double[] t, double[] h, int parity) {
    int length = matrix.length(parity);
    double[] left = new double[length];
    Arrays.setAll(left, i -> matrix.left().at(matrix.stride() * i + parity));
    double[] values = new double[height * length];
    for (int j = 0; j < length; j++) {
      double right = matrix.right().at(matrix.stride() * j + parity);
      for (int i = 0; i <= j; i++) {
        int at =
            matrix.transposed()
                ? SmallMatrix.index(j, length - 1 - i, length)
                : SmallMatrix.index(i, j, length);
        values[at] = left[i] * right * (t[j - i] * h[i + j + parity]);
      }
    }
    return new SmallMatrix(values, height, length);
  }

  @Override
  public void apply(double[][] x, double[][] y, int count) {
    // An odd number of cache lines, since a power of two would put all vectors in the same few
    // sets.
    int step = matrices.length * height + 8;
    try (Scratch scratch = Scratch.open()) {
      double[] in = scratch.array(count * step);
      double[] out = scratch.array(count * step);
      double[] row = scratch.array(size);
      for (int v = 0; v < count; v++) {
        unzip(x[v], row, in, v * step);
      }
      Scratch.clear(out, 0, count * step);
      for (int parity = 0; parity < matrices.length; parity++) {
        Kernels.CHOSEN.addProducts(
            matrices[parity],
            new Slices(in).aim(parity * height, step),
            new Slices(out).aim(parity * height, step),
            count);
      }
      for (int v = 0; v < count; v++) {
        zip(out, v * step, row, y[v]);
      }
    }
  }

  /** A bulk copy streams from memory far faster than a scalar loop, which then runs in cache. */
  private void unzip(double[] x, double[] row, double[] into, int at) {
    if (matrices.length == 1 && !reversed) {
      System.arraycopy(x, 0, into, at, size);
      return;
    }
    System.arraycopy(x, 0, row, 0, size);
    if (reversed) {
      unzipReversed(row, into, at);
      return;
    }
    for (int k = 0; k < size / 2; k++) {
      into[at + k] = row[2 * k];
      into[at + height + k] = row[2 * k + 1];
    }
    into[at + (size - 1) / 2] = row[(size - 1) & -2];
  }

  private void unzipReversed(double[] row, double[] into, int at) {
    int stride = matrices.length;
    for (int parity = 0; parity < stride; parity++) {
      int last = at + parity * height + (size - parity + stride - 1) / stride - 1;
      for (int i = parity; i < size; i += stride) {
        into[last--] = row[i];
      }
    }
  }

  private void zip(double[] from, int at, double[] row, double[] y) {
    if (matrices.length == 1) {
      System.arraycopy(from, at, y, 0, size);
      return;
    }
    for (int k = 0; k < size / 2; k++) {
      row[2 * k] = from[at + k];
      row[2 * k + 1] = from[at + height + k];
    }
    row[(size - 1) & -2] = from[at + (size - 1) / 2];
    System.arraycopy(row, 0, y, 0, size);
  }
}
