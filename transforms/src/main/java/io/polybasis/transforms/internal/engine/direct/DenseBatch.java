package io.polybasis.transforms.internal.engine.direct;

import io.polybasis.transforms.internal.engine.ToeplitzHankelMatrix;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.kernel.SmallMatrix;
import io.polybasis.transforms.internal.math.Diagonal;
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
      Slices inputs = new Slices(in);
      Slices outputs = new Slices(out);
      for (int v = 0; v < count; v++) {
        unzip(x[v], inputs, v * step);
      }
      Scratch.clear(out, 0, count * step);
      for (int parity = 0; parity < matrices.length; parity++) {
        Kernels.CHOSEN.addProducts(
            matrices[parity],
            inputs.aim(parity * height, step),
            outputs.aim(parity * height, step),
            count);
      }
      for (int v = 0; v < count; v++) {
        zip(outputs, v * step, y[v]);
      }
    }
  }

  private void unzip(double[] x, Slices into, int at) {
    if (reversed) {
      unzipReversed(x, into.array(), at);
    } else if (matrices.length == 1) {
      System.arraycopy(x, 0, into.array(), at, size);
    } else {
      Kernels.CHOSEN.gather(Diagonal.IDENTITY, x, 0, size / 2, into.aimAtPairs(at, 0, height));
      into.array()[at + (size - 1) / 2] = x[(size - 1) & -2];
    }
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

  private void zip(Slices from, int at, double[] y) {
    if (matrices.length == 1) {
      System.arraycopy(from.array(), at, y, 0, size);
    } else {
      Kernels.CHOSEN.scatter(Diagonal.IDENTITY, y, 0, size / 2, from.aimAtPairs(at, 0, height));
      y[(size - 1) & -2] = from.array()[at + (size - 1) / 2];
    }
  }
}
