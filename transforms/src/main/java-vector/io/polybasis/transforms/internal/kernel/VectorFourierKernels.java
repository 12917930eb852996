package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The FFT's loops on the Vector API. A butterfly of radix 4 and its three roots just fit the
 * sixteen registers of AVX2. The complex products are spelt out because C2 may decline to inline a
 * method of ours, and then allocates every vector that it takes or returns.
 */
final class VectorFourierKernels implements FourierKernels {
  /** For rows that are shorter than a few vectors. */
  private static final FourierKernels PLAIN = new PlainFourierKernels();

  @Override
  public void split(
      int radix, ComplexRows data, int first, int stride, double[] roots, int at, int count) {
    switch (radix) {
      case 2 -> VectorButterflies.two(data, first, stride, roots, at, count);
      case 3 -> VectorButterflies.three(data, first, stride, roots, at, count);
      default -> VectorButterflies.five(data, first, stride, roots, at, count);
    }
  }

  @Override
  public void split(ComplexRows data, int first, int stride, double[] roots, int at, int count) {
    double[] re0 = data.re[first];
    double[] im0 = data.im[first];
    double[] re1 = data.re[first + stride];
    double[] im1 = data.im[first + stride];
    double[] re2 = data.re[first + 2 * stride];
    double[] im2 = data.im[first + 2 * stride];
    double[] re3 = data.re[first + 3 * stride];
    double[] im3 = data.im[first + 3 * stride];
    DoubleVector cos1 = broadcast(SPECIES, roots[at]);
    DoubleVector sin1 = broadcast(SPECIES, roots[at + 1]);
    DoubleVector cos2 = broadcast(SPECIES, roots[at + 2]);
    DoubleVector sin2 = broadcast(SPECIES, roots[at + 3]);
    DoubleVector cos3 = broadcast(SPECIES, roots[at + 4]);
    DoubleVector sin3 = broadcast(SPECIES, roots[at + 5]);
    for (int c = 0; c < count; c += LANES) {
      DoubleVector x = fromArray(SPECIES, re1, c);
      DoubleVector y = fromArray(SPECIES, im1, c);
      DoubleVector bRe = x.mul(cos1).sub(y.mul(sin1));
      DoubleVector bIm = x.fma(sin1, y.mul(cos1));
      x = fromArray(SPECIES, re3, c);
      y = fromArray(SPECIES, im3, c);
      DoubleVector dRe = x.mul(cos3).sub(y.mul(sin3));
      DoubleVector dIm = x.fma(sin3, y.mul(cos3));
      x = fromArray(SPECIES, re2, c);
      y = fromArray(SPECIES, im2, c);
      DoubleVector cRe = x.mul(cos2).sub(y.mul(sin2));
      DoubleVector cIm = x.fma(sin2, y.mul(cos2));
      DoubleVector aRe = fromArray(SPECIES, re0, c);
      DoubleVector aIm = fromArray(SPECIES, im0, c);
      x = aRe.add(cRe);
      y = bRe.add(dRe);
      x.add(y).intoArray(re0, c);
      x.sub(y).intoArray(re1, c);
      x = aRe.sub(cRe);
      y = bIm.sub(dIm);
      x.add(y).intoArray(re2, c);
      x.sub(y).intoArray(re3, c);
      x = aIm.add(cIm);
      y = bIm.add(dIm);
      x.add(y).intoArray(im0, c);
      x.sub(y).intoArray(im1, c);
      x = aIm.sub(cIm);
      y = bRe.sub(dRe);
      x.sub(y).intoArray(im2, c);
      x.add(y).intoArray(im3, c);
    }
  }

  @Override
  public void merge(ComplexRows data, int first, int stride, double[] roots, int at) {
    double[] re0 = data.re[first];
    double[] im0 = data.im[first];
    double[] re1 = data.re[first + stride];
    double[] im1 = data.im[first + stride];
    double[] re2 = data.re[first + 2 * stride];
    double[] im2 = data.im[first + 2 * stride];
    double[] re3 = data.re[first + 3 * stride];
    double[] im3 = data.im[first + 3 * stride];
    DoubleVector cos1 = broadcast(SPECIES, roots[at]);
    DoubleVector sin1 = broadcast(SPECIES, roots[at + 1]);
    DoubleVector cos2 = broadcast(SPECIES, roots[at + 2]);
    DoubleVector sin2 = broadcast(SPECIES, roots[at + 3]);
    DoubleVector cos3 = broadcast(SPECIES, roots[at + 4]);
    DoubleVector sin3 = broadcast(SPECIES, roots[at + 5]);
    for (int c = 0; c < Scratch.ROW; c += LANES) {
      DoubleVector x = fromArray(SPECIES, re0, c);
      DoubleVector y = fromArray(SPECIES, re1, c);
      DoubleVector pRe = x.add(y);
      DoubleVector qRe = x.sub(y);
      x = fromArray(SPECIES, im0, c);
      y = fromArray(SPECIES, im1, c);
      DoubleVector pIm = x.add(y);
      DoubleVector qIm = x.sub(y);
      x = fromArray(SPECIES, re2, c);
      y = fromArray(SPECIES, re3, c);
      DoubleVector rRe = x.add(y);
      DoubleVector sRe = x.sub(y);
      x = fromArray(SPECIES, im2, c);
      y = fromArray(SPECIES, im3, c);
      DoubleVector rIm = x.add(y);
      DoubleVector sIm = x.sub(y);
      pRe.add(rRe).intoArray(re0, c);
      pIm.add(rIm).intoArray(im0, c);
      x = pRe.sub(rRe);
      y = pIm.sub(rIm);
      x.mul(cos2).sub(y.mul(sin2)).intoArray(re2, c);
      x.fma(sin2, y.mul(cos2)).intoArray(im2, c);
      x = qRe.add(sIm);
      y = qIm.sub(sRe);
      x.mul(cos1).sub(y.mul(sin1)).intoArray(re1, c);
      x.fma(sin1, y.mul(cos1)).intoArray(im1, c);
      x = qRe.sub(sIm);
      y = qIm.add(sRe);
      x.mul(cos3).sub(y.mul(sin3)).intoArray(re3, c);
      x.fma(sin3, y.mul(cos3)).intoArray(im3, c);
    }
  }

  @Override
  public RowFft rowFft(int columns) {
    return columns < 4 * LANES ? PLAIN.rowFft(columns) : new VectorRowFft(columns);
  }

  @Override
  public void multiply(
      ComplexRows a, int i, ComplexRows b, int j, ComplexRows c, int k, int count) {
    if (count < LANES) {
      PLAIN.multiply(a, i, b, j, c, k, count);
      return;
    }
    double[] aRe = a.re[i];
    double[] aIm = a.im[i];
    double[] bRe = b.re[j];
    double[] bIm = b.im[j];
    double[] cRe = c.re[k];
    double[] cIm = c.im[k];
    for (int at = 0; at < count; at += LANES) {
      DoubleVector re = fromArray(SPECIES, aRe, at);
      DoubleVector im = fromArray(SPECIES, aIm, at);
      DoubleVector cos = fromArray(SPECIES, bRe, at);
      DoubleVector sin = fromArray(SPECIES, bIm, at);
      re.mul(cos).sub(im.mul(sin)).intoArray(cRe, at);
      re.fma(sin, im.mul(cos)).intoArray(cIm, at);
    }
  }

  @Override
  public void scale(double[] row, double[] x, int at, int count) {
    for (int c = 0; c < count; c += LANES) {
      fromArray(SPECIES, row, c).mul(fromArray(SPECIES, x, at + c)).intoArray(row, c);
    }
  }

  @Override
  public void addProduct(double[] a, double[] b, double[] y, int at, int count) {
    for (int c = 0; c < count; c += LANES) {
      fromArray(SPECIES, a, c)
          .fma(fromArray(SPECIES, b, c), fromArray(SPECIES, y, at + c))
          .intoArray(y, at + c);
    }
  }

  /** Four vectors at a time, whose sums stay in registers through all the rows. */
  @Override
  public void combine(double[] weights, double[][] rows, double[] out, int count) {
    for (int c = 0; c < count; c += 4 * LANES) {
      DoubleVector s0 = zero(SPECIES);
      DoubleVector s1 = zero(SPECIES);
      DoubleVector s2 = zero(SPECIES);
      DoubleVector s3 = zero(SPECIES);
      for (int e = rows.length - 1; e >= 0; e--) {
        DoubleVector weight = broadcast(SPECIES, weights[e]);
        s0 = fromArray(SPECIES, rows[e], c).fma(weight, s0);
        s1 = fromArray(SPECIES, rows[e], c + LANES).fma(weight, s1);
        s2 = fromArray(SPECIES, rows[e], c + 2 * LANES).fma(weight, s2);
        s3 = fromArray(SPECIES, rows[e], c + 3 * LANES).fma(weight, s3);
      }
      s0.intoArray(out, c);
      s1.intoArray(out, c + LANES);
      s2.intoArray(out, c + 2 * LANES);
      s3.intoArray(out, c + 3 * LANES);
    }
  }

  /** Successive vectors are independent, so the processor overlaps their chains of steps. */
  @Override
  public void polynomial(double[] a, int at, int terms, double[][] powers, double[] out) {
    double[] z = powers[1];
    Arrays.fill(out, 0, Scratch.ROW, 0);
    for (int m = at + terms - 4; m >= at; m -= 4) {
      DoubleVector a0 = broadcast(SPECIES, a[m]);
      DoubleVector a1 = broadcast(SPECIES, a[m + 1]);
      DoubleVector a2 = broadcast(SPECIES, a[m + 2]);
      DoubleVector a3 = broadcast(SPECIES, a[m + 3]);
      for (int c = 0; c < Scratch.ROW; c += LANES) {
        DoubleVector x = fromArray(SPECIES, z, c);
        fromArray(SPECIES, out, c).fma(x, a3).fma(x, a2).fma(x, a1).fma(x, a0).intoArray(out, c);
      }
    }
  }
}
