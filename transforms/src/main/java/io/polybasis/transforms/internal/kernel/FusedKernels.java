package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.MirroredMatrix.HALF;
import static io.polybasis.transforms.internal.kernel.SmallMatrix.GROUP;
import static io.polybasis.transforms.internal.kernel.SmallMatrix.PANEL;

import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;

/**
 * The vector kernels' arithmetic on scalars, operation for operation, so that the two give the same
 * bits.
 */
final class FusedKernels {
  private FusedKernels() {}

  /** As {@link Kernels#tiles}. */
  static void tiles(Symbols symbols, int shift, double[] x, double[] y, int row, int from, int to) {
    int beyond = Math.max(from, row + Kernels.TILE);
    for (int i = row; i < row + Kernels.TILE; i++) {
      if (beyond < to) {
        y[i] += sum(symbols, shift, x, i, beyond, to);
      }
      if (from == row) {
        y[i] += sum(symbols, shift, x, i, row, row + Kernels.TILE);
      }
    }
  }

  private static double sum(Symbols symbols, int shift, double[] x, int i, int from, int to) {
    double sum = 0;
    int diagonal = symbols.diagonal() + i;
    for (int end = to; end > from; end -= Kernels.TILE) {
      int start = Math.max(end - Kernels.TILE, i);
      for (int last = end - 1; last >= end - Kernels.SPACING; last--) {
        for (int j = last; j >= start; j -= Kernels.SPACING) {
          sum = Math.fma(symbols.t[diagonal - j] * symbols.h[shift + i + j], x[j], sum);
        }
      }
    }
    return sum;
  }

  static void addProducts(SmallMatrix a, Slices in, Slices out, int count) {
    for (int v = 0; v < count; v++) {
      addProduct(a, 0, in.array, in.start(v), 1, out.array, out.start(v));
    }
  }

  static void addBlocks(SmallMatrix a, int first, Slices in, Slices out, int count) {
    for (int v = 0; v < count; v++) {
      addProduct(a, first + in.group(v), in.array, in.start(v), 1, out.array, out.start(v));
    }
  }

  static void multiply(SmallMatrix a, double[] in, int from, int step, double[] out) {
    Scratch.clear(out, 0, a.height);
    addProduct(a, 0, in, from, step, out, 0);
  }

  private static void addProduct(
      SmallMatrix a, int later, double[] in, int from, int step, double[] out, int to) {
    for (int row = 0; row < a.height; row += GROUP) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      int start = a.start(later, row);
      for (int k = a.endColumn(row, GROUP) - 1; k >= 0; k--) {
        int at = start + k * PANEL;
        s0 = Math.fma(a.values[at], in[from + k * step], s0);
        s1 = Math.fma(a.values[at + 1], in[from + k * step], s1);
        s2 = Math.fma(a.values[at + 2], in[from + k * step], s2);
        s3 = Math.fma(a.values[at + 3], in[from + k * step], s3);
      }
      out[to + row] += s0;
      out[to + row + 1] += s1;
      out[to + row + 2] += s2;
      out[to + row + 3] += s3;
    }
  }

  static void addMixtures(Mixtures a, int first, Slices in, Slices out, int count) {
    for (int v = 0; v < count; v++) {
      int from = in.start(v);
      for (int row = 0; row < PANEL; row++) {
        double sum = 0;
        for (int m = a.reaching(row) - 1; m >= 0; m--) {
          for (int k = a.terms[m].endColumn(row & -GROUP, GROUP) - 1; k >= 0; k--) {
            sum = Math.fma(a.terms[m].values[k * PANEL + row], in.array[from + k], sum);
          }
          sum *= a.ratios[a.start(first + in.group(v)) + m];
        }
        out.array[out.start(v) + row] += sum;
      }
    }
  }

  static void fold(MirroredMatrix a, Slices in, Slices out, int count) {
    for (int v = 0; v < count; v++) {
      fold(a, in.array, in.start(v), out.array, out.start(v));
    }
  }

  private static void fold(MirroredMatrix a, double[] in, int from, double[] out, int to) {
    Arrays.fill(out, to, to + HALF, a.edge(in, from));
    for (int i = HALF - 1; i >= 0; i--) {
      double image = a.sign(i) * in[from + a.image(i)];
      double sum = in[from + i] + image;
      double difference = in[from + i] - image;
      for (int k = 0; k < HALF; k += 2) {
        out[to + k] = Math.fma(a.byEntry[i * HALF + k], sum, out[to + k]);
        out[to + k + 1] = Math.fma(a.byEntry[i * HALF + k + 1], difference, out[to + k + 1]);
      }
    }
  }

  static void unfold(MirroredMatrix a, Slices in, Slices out, int count) {
    for (int v = 0; v < count; v++) {
      unfold(a, in.array, in.start(v), out.array, out.start(v));
    }
    a.writeEdges(in, out, count);
  }

  private static void unfold(MirroredMatrix a, double[] in, int from, double[] out, int to) {
    for (int i = 0; i < HALF; i++) {
      double even = 0;
      double odd = 0;
      for (int k = a.terms - 2; k >= 0; k -= 2) {
        even = Math.fma(a.byTerm[k * HALF + i], in[from + k], even);
        odd = Math.fma(a.byTerm[k * HALF + HALF + i], in[from + k + 1], odd);
      }
      out[to + i] = even + odd;
      out[to + a.image(i)] = (even - odd) * a.sign(i);
    }
  }
}
