package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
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
    VectorProducts.add(a, in, out, count, null, 0);
  }

  /** A term at a time, so that four vectors share each load of its matrix. */
  @Override
  public void addMixtures(
      Mixtures a, int first, int count, Slices in, Slices out, int copies, int copyStride) {
    for (int m = a.terms.length - 1; m >= 0; m--) {
      for (int copy = 0; copy < copies; copy++) {
        VectorProducts.add(a.terms[m], in, out, count, a.weights[m], first);
        in.move(copyStride);
        out.move(copyStride);
      }
      in.move(-copies * copyStride);
      out.move(-copies * copyStride);
    }
  }

  @Override
  public double bound(double[] x, int from, int to) {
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
