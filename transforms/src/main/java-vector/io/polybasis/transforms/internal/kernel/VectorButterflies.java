package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;

/** The butterflies of radix 2, 3 and 5 across rows, as {@link FourierKernels} defines them. */
final class VectorButterflies {
  private VectorButterflies() {}

  static void two(ComplexRows data, int first, int stride, double[] roots, int at, int count) {
    double[] re0 = data.re[first];
    double[] im0 = data.im[first];
    double[] re1 = data.re[first + stride];
    double[] im1 = data.im[first + stride];
    DoubleVector cos1 = broadcast(SPECIES, roots[at]);
    DoubleVector sin1 = broadcast(SPECIES, roots[at + 1]);
    for (int c = 0; c < count; c += LANES) {
      DoubleVector x = fromArray(SPECIES, re1, c);
      DoubleVector y = fromArray(SPECIES, im1, c);
      DoubleVector bRe = x.mul(cos1).sub(y.mul(sin1));
      DoubleVector bIm = x.fma(sin1, y.mul(cos1));
      x = fromArray(SPECIES, re0, c);
      y = fromArray(SPECIES, im0, c);
      x.add(bRe).intoArray(re0, c);
      y.add(bIm).intoArray(im0, c);
      x.sub(bRe).intoArray(re1, c);
      y.sub(bIm).intoArray(im1, c);
    }
  }

  static void three(ComplexRows data, int first, int stride, double[] roots, int at, int count) {
    double[] re0 = data.re[first];
    double[] im0 = data.im[first];
    double[] re1 = data.re[first + stride];
    double[] im1 = data.im[first + stride];
    double[] re2 = data.re[first + 2 * stride];
    double[] im2 = data.im[first + 2 * stride];
    DoubleVector cos1 = broadcast(SPECIES, roots[at]);
    DoubleVector sin1 = broadcast(SPECIES, roots[at + 1]);
    DoubleVector cos2 = broadcast(SPECIES, roots[at + 2]);
    DoubleVector sin2 = broadcast(SPECIES, roots[at + 3]);
    DoubleVector cos = broadcast(SPECIES, -0.5);
    DoubleVector sin = broadcast(SPECIES, Butterflies.SIN_THIRD);
    for (int c = 0; c < count; c += LANES) {
      DoubleVector x = fromArray(SPECIES, re1, c);
      DoubleVector y = fromArray(SPECIES, im1, c);
      DoubleVector bRe = x.mul(cos1).sub(y.mul(sin1));
      DoubleVector bIm = x.fma(sin1, y.mul(cos1));
      x = fromArray(SPECIES, re2, c);
      y = fromArray(SPECIES, im2, c);
      DoubleVector cRe = x.mul(cos2).sub(y.mul(sin2));
      DoubleVector cIm = x.fma(sin2, y.mul(cos2));
      DoubleVector a = fromArray(SPECIES, re0, c);
      x = bRe.add(cRe);
      a.add(x).intoArray(re0, c);
      x = x.fma(cos, a);
      y = bIm.sub(cIm).mul(sin);
      x.add(y).intoArray(re1, c);
      x.sub(y).intoArray(re2, c);
      a = fromArray(SPECIES, im0, c);
      x = bIm.add(cIm);
      a.add(x).intoArray(im0, c);
      x = x.fma(cos, a);
      y = bRe.sub(cRe).mul(sin);
      x.sub(y).intoArray(im1, c);
      x.add(y).intoArray(im2, c);
    }
  }

  static void five(ComplexRows data, int first, int stride, double[] roots, int at, int count) {
    double[] re0 = data.re[first];
    double[] im0 = data.im[first];
    double[] re1 = data.re[first + stride];
    double[] im1 = data.im[first + stride];
    double[] re2 = data.re[first + 2 * stride];
    double[] im2 = data.im[first + 2 * stride];
    double[] re3 = data.re[first + 3 * stride];
    double[] im3 = data.im[first + 3 * stride];
    double[] re4 = data.re[first + 4 * stride];
    double[] im4 = data.im[first + 4 * stride];
    DoubleVector cos1 = broadcast(SPECIES, roots[at]);
    DoubleVector sin1 = broadcast(SPECIES, roots[at + 1]);
    DoubleVector cos2 = broadcast(SPECIES, roots[at + 2]);
    DoubleVector sin2 = broadcast(SPECIES, roots[at + 3]);
    DoubleVector cos3 = broadcast(SPECIES, roots[at + 4]);
    DoubleVector sin3 = broadcast(SPECIES, roots[at + 5]);
    DoubleVector cos4 = broadcast(SPECIES, roots[at + 6]);
    DoubleVector sin4 = broadcast(SPECIES, roots[at + 7]);
    DoubleVector nearCos = broadcast(SPECIES, Butterflies.COS_FIFTH);
    DoubleVector farCos = broadcast(SPECIES, Butterflies.COS_TWO_FIFTHS);
    DoubleVector nearSin = broadcast(SPECIES, Butterflies.SIN_FIFTH);
    DoubleVector farSin = broadcast(SPECIES, Butterflies.SIN_TWO_FIFTHS);
    for (int c = 0; c < count; c += LANES) {
      DoubleVector x = fromArray(SPECIES, re1, c);
      DoubleVector y = fromArray(SPECIES, im1, c);
      DoubleVector bRe = x.mul(cos1).sub(y.mul(sin1));
      DoubleVector bIm = x.fma(sin1, y.mul(cos1));
      x = fromArray(SPECIES, re4, c);
      y = fromArray(SPECIES, im4, c);
      DoubleVector eRe = x.mul(cos4).sub(y.mul(sin4));
      DoubleVector eIm = x.fma(sin4, y.mul(cos4));
      x = fromArray(SPECIES, re2, c);
      y = fromArray(SPECIES, im2, c);
      DoubleVector cRe = x.mul(cos2).sub(y.mul(sin2));
      DoubleVector cIm = x.fma(sin2, y.mul(cos2));
      x = fromArray(SPECIES, re3, c);
      y = fromArray(SPECIES, im3, c);
      DoubleVector dRe = x.mul(cos3).sub(y.mul(sin3));
      DoubleVector dIm = x.fma(sin3, y.mul(cos3));
      DoubleVector a = fromArray(SPECIES, re0, c);
      DoubleVector nearSum = bRe.add(eRe);
      DoubleVector farSum = cRe.add(dRe);
      DoubleVector near = bIm.sub(eIm);
      DoubleVector far = cIm.sub(dIm);
      a.add(nearSum.add(farSum)).intoArray(re0, c);
      x = nearSum.fma(nearCos, farSum.fma(farCos, a));
      y = near.fma(nearSin, far.mul(farSin));
      x.add(y).intoArray(re1, c);
      x.sub(y).intoArray(re4, c);
      x = nearSum.fma(farCos, farSum.fma(nearCos, a));
      y = near.mul(farSin).sub(far.mul(nearSin));
      x.add(y).intoArray(re2, c);
      x.sub(y).intoArray(re3, c);
      a = fromArray(SPECIES, im0, c);
      nearSum = bIm.add(eIm);
      farSum = cIm.add(dIm);
      near = bRe.sub(eRe);
      far = cRe.sub(dRe);
      a.add(nearSum.add(farSum)).intoArray(im0, c);
      x = nearSum.fma(nearCos, farSum.fma(farCos, a));
      y = near.fma(nearSin, far.mul(farSin));
      x.sub(y).intoArray(im1, c);
      x.add(y).intoArray(im4, c);
      x = nearSum.fma(farCos, farSum.fma(nearCos, a));
      y = near.mul(farSin).sub(far.mul(nearSin));
      x.sub(y).intoArray(im2, c);
      x.add(y).intoArray(im3, c);
    }
  }
}
