package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import io.polybasis.transforms.internal.math.Diagonal;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/** Kernels on the Vector API, for any number of lanes. {@link KernelChoice} loads them by name. */
final class VectorKernels implements Kernels {
  /** For the ends of arrays that are shorter than a vector. */
  private static final Kernels PLAIN = new PlainKernels();

  /**
   * The most iterations in one call of a streaming loop. HotSpot compiles a loop after 15,000 of
   * them in short calls, but after 100,000 in long ones, and each takes microseconds until then.
   */
  private static final int RUN = 32;

  @Override
  public FourierKernels fourier() {
    return new VectorFourierKernels();
  }

  @Override
  public SphereKernels sphere() {
    return new VectorSphereKernels();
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

  @Override
  public void multiply(SmallMatrix a, double[] in, int from, int step, double[] out) {
    VectorProducts.multiply(a, in, from, step, out);
  }

  @Override
  public void fold(MirroredMatrix a, Slices in, Slices out, int count) {
    for (int row = 0; row < MirroredMatrix.HALF; row += Lanes.TALL) {
      VectorMirrors.fold(a, row, in, out, count);
    }
  }

  @Override
  public void unfold(MirroredMatrix a, Slices in, Slices out, int count) {
    // C2 has no shuffles for two lanes.
    if (LANES == 2 && a.step < 0) {
      FusedKernels.unfold(a, in, out, count);
      return;
    }
    for (int row = 0; row < MirroredMatrix.HALF; row += Lanes.ROWS) {
      VectorMirrors.unfold(a, row, in, out, count);
    }
    a.writeEdges(in, out, count);
  }

  @Override
  public void addBlocks(SmallMatrix a, int first, Slices in, Slices out, int count) {
    VectorProducts.addBlocks(a, first, in, out, count);
  }

  @Override
  public void addMixtures(Mixtures a, int first, Slices in, Slices out, int count) {
    VectorMixtures.add(a, first, in, out, count);
  }

  @Override
  public void gather(Diagonal d, double[] x, int start, int count, Slices work) {
    for (int done = 0; done < count; ) {
      int from = start + done * work.members();
      int run = VectorDiagonals.gather(d, x, from, Math.min(count - done, RUN * LANES), work);
      if (run == 0) {
        PLAIN.gather(d, x, from, count - done, work);
        return;
      }
      work.shift(run);
      done += run;
    }
  }

  @Override
  public void scatter(Diagonal d, double[] y, int start, int count, Slices work) {
    for (int done = 0; done < count; ) {
      int from = start + done * work.members();
      int run = VectorDiagonals.scatter(d, y, from, Math.min(count - done, RUN * LANES), work);
      if (run == 0) {
        PLAIN.scatter(d, y, from, count - done, work);
        return;
      }
      work.shift(run);
      done += run;
    }
  }

  @Override
  public double bound(double[] x, int from, int to) {
    // C2 has no masks for two lanes, and would allocate every vector.
    if (LANES == 2) {
      return PLAIN.bound(x, from, to);
    }
    int part = (to - from) / (4 * LANES) * LANES;
    double sum = PLAIN.bound(x, from + 4 * part, to);
    for (int i = 0; i < part; i += RUN * LANES) {
      sum += boundOfFour(x, from + i, from + Math.min(part, i + RUN * LANES), part);
    }
    return sum;
  }

  /** Takes four ranges so far apart: one core draws more from memory on several streams. */
  private static double boundOfFour(double[] x, int from, int to, int stride) {
    DoubleVector sum = zero(SPECIES);
    DoubleVector tiny = zero(SPECIES);
    // A sum is far cheaper than a maximum, which must order −0 and NaN.
    for (int i = from; i < to; i += LANES) {
      DoubleVector a = fromArray(SPECIES, x, i).abs();
      DoubleVector b = fromArray(SPECIES, x, i + stride).abs();
      DoubleVector c = fromArray(SPECIES, x, i + 2 * stride).abs();
      DoubleVector d = fromArray(SPECIES, x, i + 3 * stride).abs();
      sum = sum.add(a.add(b).add(c.add(d)));
      DoubleVector first =
          zero(SPECIES).blend(a, a.lt(TINY)).add(zero(SPECIES).blend(b, b.lt(TINY)));
      DoubleVector second =
          zero(SPECIES).blend(c, c.lt(TINY)).add(zero(SPECIES).blend(d, d.lt(TINY)));
      tiny = tiny.add(first.add(second));
    }
    return tiny.reduceLanes(VectorOperators.ADD) > 0
        ? Double.NaN
        : sum.reduceLanes(VectorOperators.ADD);
  }

  @Override
  public String toString() {
    return "vector kernels, " + LANES + " lanes";
  }
}
