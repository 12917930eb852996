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
  public int lanes() {
    return LANES;
  }

  @Override
  public void tiles(
      double[] t, double[] h, int shift, double[] x, double[] y, int row, int from, int to) {
    VectorTiles.add(t, h, shift, x, y, row, from, to);
  }

  @Override
  public void addProducts(
      SmallMatrix a,
      double[] in,
      int inAt,
      int inStep,
      double[] out,
      int outAt,
      int outStep,
      int count) {
    VectorProducts.add(a, in, inAt, inStep, out, outAt, outStep, count, null, 0);
  }

  /** A term at a time, so that four vectors share each load of its matrix. */
  @Override
  public void addMixtures(
      Mixtures a,
      int first,
      int count,
      double[] in,
      int inAt,
      double[] out,
      int outAt,
      int step,
      int copies,
      int gap) {
    for (int m = a.terms.length - 1; m >= 0; m--) {
      for (int shift = 0; shift < copies * gap; shift += gap) {
        VectorProducts.add(
            a.terms[m],
            in,
            inAt + shift,
            step,
            out,
            outAt + shift,
            step,
            count,
            a.weights[m],
            first);
      }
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
