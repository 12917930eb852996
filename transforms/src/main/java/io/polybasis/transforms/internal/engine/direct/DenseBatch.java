package io.polybasis.transforms.internal.engine.direct;

import io.polybasis.transforms.internal.engine.Frame;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.SmallMatrix;
import io.polybasis.transforms.internal.run.Scratch;
import io.polybasis.transforms.internal.run.Stage;
import java.util.Arrays;

/**
 * T∘H written out for the length of one batch. A matrix product across the vectors then does half
 * the arithmetic of forming each entry anew, and each entry loaded serves several vectors.
 */
final class DenseBatch implements Stage.Grouped {
  /** Beyond this a triangle outgrows the second-level cache. */
  static final int MAX_LENGTH = 512;

  private final Frame frame;
  private final SmallMatrix[] matrices;

  /** Not a power of two, which would put all columns in the same few sets of the cache. */
  private final int height;

  DenseBatch(Frame frame) {
    this.frame = frame;
    height = frame.length() + SmallMatrix.ALIGNMENT;
    matrices = new SmallMatrix[frame.stride()];
    Arrays.setAll(matrices, this::matrix);
  }

  private SmallMatrix matrix(int parity) {
    double[] t = frame.toeplitz();
    double[] h = frame.hankel();
    double[] values = new double[height * frame.length()];
    for (int j = frame.firstReal(parity, 0, frame.length());
        j < frame.endOfReal(parity, 0, frame.length());
        j++) {
      int tAt = t.length - Kernels.TILE - 1 - j;
      int hAt = frame.shift(parity) + j;
      for (int i = 0; i <= j; i++) {
        values[j * height + i] = t[tAt + i] * h[hAt + i];
      }
    }
    return new SmallMatrix(values, height, 0);
  }

  @Override
  public void apply(double[][] x, double[][] y, int count) {
    int length = frame.length();
    int gap = count * height;
    try (Scratch scratch = Scratch.open()) {
      double[] in = scratch.array(matrices.length * gap);
      double[] out = scratch.array(matrices.length * gap);
      for (int v = 0; v < count; v++) {
        for (int parity = 0; parity < matrices.length; parity++) {
          frame.gather(x[v], parity, 0, length, in, parity * gap + v * height);
        }
      }
      Arrays.fill(out, 0, matrices.length * gap, 0);
      for (int parity = 0; parity < matrices.length; parity++) {
        Kernels.CHOSEN.addProducts(
            matrices[parity], in, parity * gap, height, out, parity * gap, height, count);
      }
      for (int v = 0; v < count; v++) {
        for (int parity = 0; parity < matrices.length; parity++) {
          frame.scatter(out, parity * gap + v * height, parity, 0, length, y[v]);
        }
      }
    }
  }
}
