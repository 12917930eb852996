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
    int left = count;
    while (left >= AcrossLanes.MIN_LANES) {
      int lanes = Math.min(AcrossLanes.MAX_LANES, left);
      AcrossLanes.addProducts(a, in, out, lanes);
      in.skip(lanes);
      out.skip(lanes);
      left -= lanes;
    }
    for (int v = 0; v < left; v += 2) {
      for (int row = 0; row < a.height; row += SmallMatrix.GROUP) {
        addFourRows(a, row, in, out, v, Math.min(v + 1, left - 1));
      }
    }
  }

  @Override
  public void addMixtures(Mixtures a, int first, Slices in, Slices out, int count) {
    int done = 0;
    while (count - done >= AcrossLanes.MIN_LANES) {
      int lanes = Math.min(AcrossLanes.MAX_LANES, count - done);
      AcrossLanes.addMixtures(a, first + in.group(done), in, out, lanes);
      in.skip(lanes);
      out.skip(lanes);
      done += lanes;
    }
    if (done < count) {
      a.addStacked(this, Mixtures.SCALAR_STACKER, first + in.group(done), in, out, count - done);
    }
  }

  @Override
  public int minShared() {
    return 2 * AcrossLanes.MIN_LANES;
  }

  /** Eight sums at a time keep the scalar pipes full. */
  @Override
  public void multiply(SmallMatrix a, double[] in, int from, int step, double[] out) {
    if (a.height >= Columns.MIN_HEIGHT) {
      Columns.multiply(a, in, from, step, out);
      return;
    }
    double[] values = a.values;
    for (int row = 0; row < a.height; row += 8) {
      int start = a.start(row);
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      double s4 = 0;
      double s5 = 0;
      double s6 = 0;
      double s7 = 0;

      int first = a.firstColumn(row, 8);
      for (int k = a.endColumn(row, 8) - 1; k >= first; k--) {
        int entry = start + k * SmallMatrix.PANEL;
        double x = in[from + k * step];
        s0 += values[entry] * x;
        s1 += values[entry + 1] * x;
        s2 += values[entry + 2] * x;
        s3 += values[entry + 3] * x;
        s4 += values[entry + 4] * x;
        s5 += values[entry + 5] * x;
        s6 += values[entry + 6] * x;
        s7 += values[entry + 7] * x;
      }
      out[row] = s0;
      out[row + 1] = s1;
      out[row + 2] = s2;
      out[row + 3] = s3;
      out[row + 4] = s4;
      out[row + 5] = s5;
      out[row + 6] = s6;
      out[row + 7] = s7;
    }
  }

  /** Four rows times two vectors, which may be one: eight sums keep the scalar pipes full. */
  private static void addFourRows(
      SmallMatrix a, int row, Slices inputs, Slices outputs, int v, int w) {
    double[] in = inputs.array;
    int xAt = inputs.start(v);
    int zAt = inputs.start(w);
    double[] values = a.values;
    int start = a.start(row);
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double u0 = 0;
    double u1 = 0;
    double u2 = 0;
    double u3 = 0;
    int first = a.firstColumn(row, SmallMatrix.GROUP);
    for (int k = a.endColumn(row, SmallMatrix.GROUP) - 1; k >= first; k--) {
      int at = start + k * SmallMatrix.PANEL;
      double x = in[xAt + k];
      double z = in[zAt + k];
      s0 += values[at] * x;
      u0 += values[at] * z;
      s1 += values[at + 1] * x;
      u1 += values[at + 1] * z;
      s2 += values[at + 2] * x;
      u2 += values[at + 2] * z;
      s3 += values[at + 3] * x;
      u3 += values[at + 3] * z;
    }
    double[] out = outputs.array;
    int sAt = outputs.start(v) + row;
    int uAt = outputs.start(w) + row;
    out[sAt] += s0;
    out[sAt + 1] += s1;
    out[sAt + 2] += s2;
    out[sAt + 3] += s3;
    if (uAt != sAt) {
      out[uAt] += u0;
      out[uAt + 1] += u1;
      out[uAt + 2] += u2;
      out[uAt + 3] += u3;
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
