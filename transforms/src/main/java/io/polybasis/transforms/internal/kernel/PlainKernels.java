package io.polybasis.transforms.internal.kernel;

import io.polybasis.transforms.internal.work.Scratch;

/**
 * Kernels in plain Java, shaped for C2's auto-vectoriser. On JDK 17 it takes only loops of at most
 * about eight loads and stores, all at the same index. There is no fused multiply-add, which crawls
 * where the hardware lacks it.
 */
final class PlainKernels implements Kernels {
  @Override
  public FourierKernels fourier() {
    return new PlainFourierKernels();
  }

  @Override
  public SphereKernels sphere() {
    return new PlainSphereKernels();
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public void tiles(Symbols symbols, int shift, double[] x, double[] y, int row, int from, int to) {
    double[] t = symbols.t;
    double[] h = symbols.h;
    int diagonal = symbols.diagonal();
    for (int i = row; i < row + TILE; i += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      int tAt = diagonal + i;
      int hAt = shift + i;
      // Far columns first: their terms are the smaller.
      for (int j = to - 1; j >= Math.max(from, i); j--) {
        s0 += t[tAt - j] * h[hAt + j] * x[j];
        s1 += t[tAt + 1 - j] * h[hAt + 1 + j] * x[j];
        s2 += t[tAt + 2 - j] * h[hAt + 2 + j] * x[j];
        s3 += t[tAt + 3 - j] * h[hAt + 3 + j] * x[j];
      }
      y[i] += s0;
      y[i + 1] += s1;
      y[i + 2] += s2;
      y[i + 3] += s3;
    }
  }

  @Override
  public void addBand(
      Symbols symbols, int[] shifts, double[] x, double[] y, int stride, int from, int to) {
    int most = Scratch.ROW / shifts.length * LEAF;
    for (int start = from; start < to; start += most) {
      int end = Math.min(to, start + most);
      if (shifts.length * (end - start) < AcrossLanes.MIN_LANES * LEAF) {
        Kernels.super.addBand(symbols, shifts, x, y, stride, start, end);
      } else {
        BandAcrossLanes.add(symbols, shifts, x, y, stride, start, end);
      }
    }
  }

  @Override
  public void addProducts(SmallMatrix a, Slices in, Slices out, int count) {
    int done = 0;
    for (int lanes; (lanes = AcrossLanes.strip(count - done)) > 0; done += lanes) {
      AcrossLanes.addProducts(a, in, out, lanes);
      in.skip(lanes);
      out.skip(lanes);
    }
    ScalarProducts.addProducts(a, in, out, count - done);
  }

  @Override
  public void fold(MirroredMatrix a, Slices in, Slices out, int count) {
    int done = 0;
    for (int lanes; (lanes = AcrossLanes.strip(count - done)) > 0; done += lanes) {
      AcrossLanes.fold(a, in, out, lanes);
      in.skip(lanes);
      out.skip(lanes);
    }
    ScalarProducts.fold(a, in, out, count - done);
  }

  @Override
  public void unfold(MirroredMatrix a, Slices in, Slices out, int count) {
    int done = 0;
    for (int lanes; (lanes = AcrossLanes.strip(count - done)) > 0; done += lanes) {
      AcrossLanes.unfold(a, in, out, lanes);
      in.skip(lanes);
      out.skip(lanes);
    }
    ScalarProducts.unfold(a, in, out, count - done);
  }

  @Override
  public void addBlocks(SmallMatrix a, int first, Slices in, Slices out, int count) {
    ScalarProducts.addBlocks(a, first, in, out, count);
  }

  @Override
  public void addMixtures(Mixtures a, int first, Slices in, Slices out, int count) {
    int done = 0;
    for (int lanes; (lanes = AcrossLanes.strip(count - done)) > 0; done += lanes) {
      AcrossLanes.addMixtures(a, first + in.group(done), in, out, lanes);
      in.skip(lanes);
      out.skip(lanes);
    }
    ScalarProducts.addMixtures(a, first + in.group(done), in, out, count - done);
  }

  @Override
  public int minShared() {
    return 2 * AcrossLanes.MIN_LANES;
  }

  @Override
  public void multiply(SmallMatrix a, double[] in, int from, int step, double[] out) {
    if (a.height >= Columns.MIN_HEIGHT) {
      Columns.multiply(a, in, from, step, out);
    } else {
      ScalarProducts.multiply(a, in, from, step, out);
    }
  }

  @Override
  public double bound(double[] x, int from, int to) {
    // Magnitudes order as their bits do, with NaN above infinity.
    long largest = 0;
    long tiny = Double.doubleToRawLongBits(TINY);
    for (int i = from; i < to; i++) {
      long bits = Double.doubleToRawLongBits(x[i]) & Long.MAX_VALUE;
      if (bits > largest) {
        largest = bits;
      }
      if (bits < tiny && bits != 0) {
        return Double.NaN;
      }
    }
    return Double.longBitsToDouble(largest);
  }

  @Override
  public String toString() {
    return "plain kernels";
  }
}
