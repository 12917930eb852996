package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Kernels.SPACING;
import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;

/**
 * T∘H on four vectors of rows at a time. Java's arrays are not aligned to cache lines, so loads are
 * the bottleneck. Columns as far apart as those vectors meet the same vectors of t and of h, and
 * taking four such columns together needs 14 loads for 16 products.
 */
final class VectorTiles {
  private VectorTiles() {}

  /** As {@link Kernels#tiles}. */
  static void add(Symbols symbols, int shift, double[] x, double[] y, int row, int from, int to) {
    int beyond = Math.max(from, row + Kernels.TILE);
    for (int i = row; i < row + SPACING; i += LANES) {
      if (beyond < to) {
        addSquares(symbols, shift, x, y, i, beyond, to);
      }
      if (from == row) {
        addTriangle(symbols, shift, x, y, i);
      }
    }
  }

  /** tₖ lies k spacings above the diagonal of a square, and uₖ as far below. */
  private static void addSquares(
      Symbols symbols, int shift, double[] x, double[] y, int row, int from, int to) {
    double[] t = symbols.t;
    double[] h = symbols.h;
    int tAt = symbols.diagonal() + row;
    int hAt = shift + row;
    DoubleVector s0 = zero(SPECIES);
    DoubleVector s1 = zero(SPECIES);
    DoubleVector s2 = zero(SPECIES);
    DoubleVector s3 = zero(SPECIES);
    for (int step = (to - from) / 4 - 1; step >= 0; step--) {
      int j = from + 4 * (step & -SPACING) + (step & (SPACING - 1));
      DoubleVector x3 = broadcast(SPECIES, x[j + 3 * SPACING]);
      DoubleVector t3 = fromArray(SPECIES, t, tAt - j - 3 * SPACING);
      DoubleVector h3 = fromArray(SPECIES, h, hAt + j + 3 * SPACING);
      s0 = t3.mul(h3).fma(x3, s0);
      DoubleVector t2 = fromArray(SPECIES, t, tAt - j - 2 * SPACING);
      DoubleVector h4 = fromArray(SPECIES, h, hAt + j + 4 * SPACING);
      s1 = t2.mul(h4).fma(x3, s1);
      DoubleVector t1 = fromArray(SPECIES, t, tAt - j - SPACING);
      DoubleVector h5 = fromArray(SPECIES, h, hAt + j + 5 * SPACING);
      s2 = t1.mul(h5).fma(x3, s2);
      DoubleVector t0 = fromArray(SPECIES, t, tAt - j);
      DoubleVector h6 = fromArray(SPECIES, h, hAt + j + 6 * SPACING);
      s3 = t0.mul(h6).fma(x3, s3);
      DoubleVector x2 = broadcast(SPECIES, x[j + 2 * SPACING]);
      DoubleVector h2 = fromArray(SPECIES, h, hAt + j + 2 * SPACING);
      s0 = t2.mul(h2).fma(x2, s0);
      s1 = t1.mul(h3).fma(x2, s1);
      s2 = t0.mul(h4).fma(x2, s2);
      DoubleVector u1 = fromArray(SPECIES, t, tAt - j + SPACING);
      s3 = u1.mul(h5).fma(x2, s3);
      DoubleVector x1 = broadcast(SPECIES, x[j + SPACING]);
      DoubleVector h1 = fromArray(SPECIES, h, hAt + j + SPACING);
      s0 = t1.mul(h1).fma(x1, s0);
      s1 = t0.mul(h2).fma(x1, s1);
      s2 = u1.mul(h3).fma(x1, s2);
      DoubleVector u2 = fromArray(SPECIES, t, tAt - j + 2 * SPACING);
      s3 = u2.mul(h4).fma(x1, s3);
      DoubleVector x0 = broadcast(SPECIES, x[j]);
      DoubleVector h0 = fromArray(SPECIES, h, hAt + j);
      s0 = t0.mul(h0).fma(x0, s0);
      s1 = u1.mul(h1).fma(x0, s1);
      s2 = u2.mul(h2).fma(x0, s2);
      DoubleVector u3 = fromArray(SPECIES, t, tAt - j + 3 * SPACING);
      s3 = u3.mul(h3).fma(x0, s3);
    }
    s0.add(fromArray(SPECIES, y, row)).intoArray(y, row);
    s1.add(fromArray(SPECIES, y, row + SPACING)).intoArray(y, row + SPACING);
    s2.add(fromArray(SPECIES, y, row + 2 * SPACING)).intoArray(y, row + 2 * SPACING);
    s3.add(fromArray(SPECIES, y, row + 3 * SPACING)).intoArray(y, row + 3 * SPACING);
  }

  /** The square on the diagonal, without its zeros. */
  private static void addTriangle(Symbols symbols, int shift, double[] x, double[] y, int row) {
    double[] t = symbols.t;
    double[] h = symbols.h;
    int tAt = symbols.diagonal() + row;
    int hAt = shift + row;
    DoubleVector s0 = zero(SPECIES);
    DoubleVector s1 = zero(SPECIES);
    DoubleVector s2 = zero(SPECIES);
    DoubleVector s3 = zero(SPECIES);
    for (int j = row | (SPACING - 1); j >= (row & -SPACING); j--) {
      DoubleVector x3 = broadcast(SPECIES, x[j + 3 * SPACING]);
      DoubleVector t3 = fromArray(SPECIES, t, tAt - j - 3 * SPACING);
      DoubleVector h3 = fromArray(SPECIES, h, hAt + j + 3 * SPACING);
      s0 = t3.mul(h3).fma(x3, s0);
      DoubleVector t2 = fromArray(SPECIES, t, tAt - j - 2 * SPACING);
      DoubleVector h4 = fromArray(SPECIES, h, hAt + j + 4 * SPACING);
      s1 = t2.mul(h4).fma(x3, s1);
      DoubleVector t1 = fromArray(SPECIES, t, tAt - j - SPACING);
      DoubleVector h5 = fromArray(SPECIES, h, hAt + j + 5 * SPACING);
      s2 = t1.mul(h5).fma(x3, s2);
      DoubleVector t0 = fromArray(SPECIES, t, tAt - j);
      DoubleVector h6 = fromArray(SPECIES, h, hAt + j + 6 * SPACING);
      s3 = t0.mul(h6).fma(x3, s3);
      DoubleVector x2 = broadcast(SPECIES, x[j + 2 * SPACING]);
      DoubleVector h2 = fromArray(SPECIES, h, hAt + j + 2 * SPACING);
      s0 = t2.mul(h2).fma(x2, s0);
      s1 = t1.mul(h3).fma(x2, s1);
      s2 = t0.mul(h4).fma(x2, s2);
      DoubleVector x1 = broadcast(SPECIES, x[j + SPACING]);
      DoubleVector h1 = fromArray(SPECIES, h, hAt + j + SPACING);
      s0 = t1.mul(h1).fma(x1, s0);
      s1 = t0.mul(h2).fma(x1, s1);
      DoubleVector x0 = broadcast(SPECIES, x[j]);
      DoubleVector h0 = fromArray(SPECIES, h, hAt + j);
      s0 = t0.mul(h0).fma(x0, s0);
    }
    s0.add(fromArray(SPECIES, y, row)).intoArray(y, row);
    s1.add(fromArray(SPECIES, y, row + SPACING)).intoArray(y, row + SPACING);
    s2.add(fromArray(SPECIES, y, row + 2 * SPACING)).intoArray(y, row + 2 * SPACING);
    s3.add(fromArray(SPECIES, y, row + 3 * SPACING)).intoArray(y, row + 3 * SPACING);
  }
}
