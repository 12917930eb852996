package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import io.polybasis.transforms.internal.run.Scratch;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** Kernels on the Vector API, for any number of lanes. {@link KernelChoice} loads them by name. */
final class VectorKernels implements Kernels {
  /** For the ends of arrays that are shorter than a vector. */
  private static final Kernels PLAIN = new PlainKernels();

  @Override
  public void split(
      double[] aRe, double[] aIm, double[] bRe, double[] bIm, double cos, double sin) {
    DoubleVector c = broadcast(SPECIES, cos);
    DoubleVector s = broadcast(SPECIES, sin);
    DoubleVector minusS = broadcast(SPECIES, -sin);
    for (int k = 0; k < Scratch.ROW; k += LANES) {
      DoubleVector yRe = fromArray(SPECIES, bRe, k);
      DoubleVector yIm = fromArray(SPECIES, bIm, k);
      DoubleVector re = yRe.fma(c, yIm.mul(minusS));
      DoubleVector im = yIm.fma(c, yRe.mul(s));
      DoubleVector xRe = fromArray(SPECIES, aRe, k);
      DoubleVector xIm = fromArray(SPECIES, aIm, k);
      xRe.add(re).intoArray(aRe, k);
      xIm.add(im).intoArray(aIm, k);
      xRe.sub(re).intoArray(bRe, k);
      xIm.sub(im).intoArray(bIm, k);
    }
  }

  @Override
  public void merge(
      double[] aRe, double[] aIm, double[] bRe, double[] bIm, double cos, double sin) {
    DoubleVector c = broadcast(SPECIES, cos);
    DoubleVector s = broadcast(SPECIES, sin);
    DoubleVector minusS = broadcast(SPECIES, -sin);
    for (int k = 0; k < Scratch.ROW; k += LANES) {
      DoubleVector xRe = fromArray(SPECIES, aRe, k);
      DoubleVector xIm = fromArray(SPECIES, aIm, k);
      DoubleVector yRe = fromArray(SPECIES, bRe, k);
      DoubleVector yIm = fromArray(SPECIES, bIm, k);
      DoubleVector re = xRe.sub(yRe);
      DoubleVector im = xIm.sub(yIm);
      xRe.add(yRe).intoArray(aRe, k);
      xIm.add(yIm).intoArray(aIm, k);
      re.fma(c, im.mul(s)).intoArray(bRe, k);
      im.fma(c, re.mul(minusS)).intoArray(bIm, k);
    }
  }

  /** The auto-vectoriser does as well on this one. */
  @Override
  public void multiply(
      double[] aRe,
      double[] aIm,
      double[] bRe,
      double[] bIm,
      double[] cRe,
      double[] cIm,
      int count) {
    PLAIN.multiply(aRe, aIm, bRe, bIm, cRe, cIm, count);
  }

  @Override
  public void combine(double[] weights, double[][] rows, double[] out, int count) {
    if (count % (4 * LANES) != 0) {
      PLAIN.combine(weights, rows, out, count);
      return;
    }
    for (int c = 0; c < count; c += 4 * LANES) {
      DoubleVector s0 = zero(SPECIES);
      DoubleVector s1 = zero(SPECIES);
      DoubleVector s2 = zero(SPECIES);
      DoubleVector s3 = zero(SPECIES);
      for (int e = rows.length - 1; e >= 0; e--) {
        DoubleVector weight = broadcast(SPECIES, weights[e]);
        double[] row = rows[e];
        s0 = fromArray(SPECIES, row, c).fma(weight, s0);
        s1 = fromArray(SPECIES, row, c + LANES).fma(weight, s1);
        s2 = fromArray(SPECIES, row, c + 2 * LANES).fma(weight, s2);
        s3 = fromArray(SPECIES, row, c + 3 * LANES).fma(weight, s3);
      }
      s0.intoArray(out, c);
      s1.intoArray(out, c + LANES);
      s2.intoArray(out, c + 2 * LANES);
      s3.intoArray(out, c + 3 * LANES);
    }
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
