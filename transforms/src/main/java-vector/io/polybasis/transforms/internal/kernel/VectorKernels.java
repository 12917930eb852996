package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** Kernels on the Vector API, for any number of lanes. {@link KernelChoice} loads them by name. */
final class VectorKernels implements Kernels {
  /** For the ends of arrays that are shorter than a vector. */
  private static final Kernels PLAIN = new PlainKernels();

  @Override
  public FourierKernels fourier() {
    return new VectorFourierKernels();
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void tiles(Symbols symbols, int shift, double[] x, double[] y, int row, int from, int to) {
    VectorTiles.add(symbols, shift, x, y, row, from, to);
  }

  @Override
  public void addProducts(SmallMatrix a, Slices in, Slices out, int count) {
    VectorProducts.add(a, in, out, count);
  }

  /** Whole vectors are written, and the next term overwrites what went beyond. */
  @Override
  public void stack(Mixtures a, int v, double[] x, int at, double[] stacked, int to) {
    for (int m = 0; m < a.weights.length; m++) {
      DoubleVector weight = broadcast(SPECIES, a.weights[m][v]);
      int start = to + a.starts[m];
      int width = a.starts[m + 1] - a.starts[m];
      for (int k = 0; k < SmallMatrix.PANEL; k += LANES) {
        if (k < width) {
          fromArray(SPECIES, x, at + k).mul(weight).intoArray(stacked, start + k);
        }
      }
    }
  }

  @Override
  public double bound(double[] x, int from, int to) {
    if (LANES == 2) {
      // C2 has no masks for two lanes.
      return PLAIN.bound(x, from, to);
    }
    DoubleVector sum = zero(SPECIES);
    DoubleVector tiny = zero(SPECIES);
    int i = from;
    // A sum is far cheaper than a maximum, which must order −0 and NaN.
    for (; i <= to - LANES; i += LANES) {
      DoubleVector size = fromArray(SPECIES, x, i).abs();
      sum = sum.add(size);
      tiny = tiny.add(zero(SPECIES).blend(size, size.lt(TINY)));
    }
    return tiny.reduceLanes(VectorOperators.ADD) > 0
        ? Double.NaN
        : sum.reduceLanes(VectorOperators.ADD) + PLAIN.bound(x, i, to);
  }

  @Override
  public String toString() {
    return "vector kernels, " + LANES + " lanes";
  }
}
