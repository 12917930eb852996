package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polybasis.transforms.internal.math.Roots;
import jdk.incubator.vector.DoubleVector;

/**
 * A row's DFT by decimation in frequency, which leaves it in bit-reversed order.
 *
 * <p>The passes between vectors have Pease's (1968) constant geometry: each reads the quarters of
 * one pair of arrays, and interleaves the results in the other. So each is one loop with linear
 * indices, whose bounds C2 checks once. {@link WithinVectors} does the last levels.
 */
final class VectorRowFft implements RowFft {
  private final int columns;

  /** For each pass and each butterfly, a vector each of the cosines and sines of w, w² and w³. */
  private final double[][] roots;

  /** Whether the first pass has radix 2, as the levels are odd in number. */
  private final boolean halves;

  VectorRowFft(int columns) {
    this.columns = columns;
    int levels = Integer.numberOfTrailingZeros(columns / LANES);
    halves = levels % 2 == 1;
    roots = new double[(levels + 1) / 2][];
    for (int pass = 0, blocks = 1; pass < roots.length; pass++) {
      int radix = pass == 0 && halves ? 2 : 4;
      roots[pass] = roots(radix, blocks);
      blocks *= radix;
    }
  }

  /** For a pass over so many interleaved transforms. */
  private double[] roots(int radix, int blocks) {
    double[] table = new double[2 * (radix - 1) * columns / radix];
    for (int butterfly = 0, at = 0; at < table.length; butterfly++) {
      for (int power = 1; power < radix; power++, at += 2 * LANES) {
        for (int lane = 0; lane < LANES; lane++) {
          int turn = power * (butterfly / blocks * LANES + lane);
          table[at + lane] = Roots.cos(turn, columns / blocks);
          table[at + LANES + lane] = -Roots.sin(turn, columns / blocks);
        }
      }
    }
    return table;
  }

  @Override
  public int column(int frequency) {
    return Integer.reverse(frequency) >>> Integer.numberOfLeadingZeros(columns - 1);
  }

  @Override
  public void forward(double[] re, double[] im, double[] spareRe, double[] spareIm) {
    for (int pass = 0; pass < roots.length; pass++) {
      if (pass == 0 && halves) {
        splitHalves(re, im, spareRe, spareIm);
      } else if (pass % 2 == 0) {
        split(roots[pass], re, im, spareRe, spareIm);
      } else {
        split(roots[pass], spareRe, spareIm, re, im);
      }
    }
    boolean moved = roots.length % 2 == 1;
    WithinVectors.forward(moved ? spareRe : re, moved ? spareIm : im, re, im, columns);
  }

  @Override
  public void transposed(double[] re, double[] im, double[] spareRe, double[] spareIm) {
    boolean moved = roots.length % 2 == 1;
    WithinVectors.transposed(re, im, moved ? spareRe : re, moved ? spareIm : im, columns);
    for (int pass = roots.length - 1; pass >= 0; pass--) {
      if (pass == 0 && halves) {
        mergeHalves(spareRe, spareIm, re, im);
      } else if (pass % 2 == 0) {
        merge(roots[pass], spareRe, spareIm, re, im);
      } else {
        merge(roots[pass], re, im, spareRe, spareIm);
      }
    }
  }

  private void splitHalves(double[] re, double[] im, double[] toRe, double[] toIm) {
    double[] w = roots[0];
    int half = columns / 2;
    for (int c = 0; c < half; c += LANES) {
      DoubleVector aRe = fromArray(SPECIES, re, c);
      DoubleVector aIm = fromArray(SPECIES, im, c);
      DoubleVector bRe = fromArray(SPECIES, re, c + half);
      DoubleVector bIm = fromArray(SPECIES, im, c + half);
      DoubleVector x = aRe.sub(bRe);
      DoubleVector y = aIm.sub(bIm);
      DoubleVector cos = fromArray(SPECIES, w, 2 * c);
      DoubleVector sin = fromArray(SPECIES, w, 2 * c + LANES);
      aRe.add(bRe).intoArray(toRe, 2 * c);
      aIm.add(bIm).intoArray(toIm, 2 * c);
      x.mul(cos).sub(y.mul(sin)).intoArray(toRe, 2 * c + LANES);
      x.fma(sin, y.mul(cos)).intoArray(toIm, 2 * c + LANES);
    }
  }

  private void mergeHalves(double[] re, double[] im, double[] toRe, double[] toIm) {
    double[] w = roots[0];
    int half = columns / 2;
    for (int c = 0; c < half; c += LANES) {
      DoubleVector x = fromArray(SPECIES, re, 2 * c + LANES);
      DoubleVector y = fromArray(SPECIES, im, 2 * c + LANES);
      DoubleVector cos = fromArray(SPECIES, w, 2 * c);
      DoubleVector sin = fromArray(SPECIES, w, 2 * c + LANES);
      DoubleVector bRe = x.mul(cos).sub(y.mul(sin));
      DoubleVector bIm = x.fma(sin, y.mul(cos));
      DoubleVector aRe = fromArray(SPECIES, re, 2 * c);
      DoubleVector aIm = fromArray(SPECIES, im, 2 * c);
      aRe.add(bRe).intoArray(toRe, c);
      aIm.add(bIm).intoArray(toIm, c);
      aRe.sub(bRe).intoArray(toRe, c + half);
      aIm.sub(bIm).intoArray(toIm, c + half);
    }
  }

  private void split(double[] w, double[] re, double[] im, double[] toRe, double[] toIm) {
    int quarter = columns / 4;
    for (int c = 0; c < quarter; c += LANES) {
      DoubleVector x = fromArray(SPECIES, re, c);
      DoubleVector y = fromArray(SPECIES, re, c + 2 * quarter);
      DoubleVector pRe = x.add(y);
      DoubleVector qRe = x.sub(y);
      x = fromArray(SPECIES, im, c);
      y = fromArray(SPECIES, im, c + 2 * quarter);
      DoubleVector pIm = x.add(y);
      DoubleVector qIm = x.sub(y);
      x = fromArray(SPECIES, re, c + quarter);
      y = fromArray(SPECIES, re, c + 3 * quarter);
      DoubleVector rRe = x.add(y);
      DoubleVector sRe = x.sub(y);
      x = fromArray(SPECIES, im, c + quarter);
      y = fromArray(SPECIES, im, c + 3 * quarter);
      DoubleVector rIm = x.add(y);
      DoubleVector sIm = x.sub(y);
      pRe.add(rRe).intoArray(toRe, 4 * c);
      pIm.add(rIm).intoArray(toIm, 4 * c);
      x = pRe.sub(rRe);
      y = pIm.sub(rIm);
      DoubleVector cos = fromArray(SPECIES, w, 6 * c + 2 * LANES);
      DoubleVector sin = fromArray(SPECIES, w, 6 * c + 3 * LANES);
      x.mul(cos).sub(y.mul(sin)).intoArray(toRe, 4 * c + LANES);
      x.fma(sin, y.mul(cos)).intoArray(toIm, 4 * c + LANES);
      x = qRe.add(sIm);
      y = qIm.sub(sRe);
      cos = fromArray(SPECIES, w, 6 * c);
      sin = fromArray(SPECIES, w, 6 * c + LANES);
      x.mul(cos).sub(y.mul(sin)).intoArray(toRe, 4 * c + 2 * LANES);
      x.fma(sin, y.mul(cos)).intoArray(toIm, 4 * c + 2 * LANES);
      x = qRe.sub(sIm);
      y = qIm.add(sRe);
      cos = fromArray(SPECIES, w, 6 * c + 4 * LANES);
      sin = fromArray(SPECIES, w, 6 * c + 5 * LANES);
      x.mul(cos).sub(y.mul(sin)).intoArray(toRe, 4 * c + 3 * LANES);
      x.fma(sin, y.mul(cos)).intoArray(toIm, 4 * c + 3 * LANES);
    }
  }

  private void merge(double[] w, double[] re, double[] im, double[] toRe, double[] toIm) {
    int quarter = columns / 4;
    for (int c = 0; c < quarter; c += LANES) {
      DoubleVector cos = fromArray(SPECIES, w, 6 * c + 2 * LANES);
      DoubleVector sin = fromArray(SPECIES, w, 6 * c + 3 * LANES);
      DoubleVector x = fromArray(SPECIES, re, 4 * c + LANES);
      DoubleVector y = fromArray(SPECIES, im, 4 * c + LANES);
      DoubleVector cRe = x.mul(cos).sub(y.mul(sin));
      DoubleVector cIm = x.fma(sin, y.mul(cos));
      cos = fromArray(SPECIES, w, 6 * c);
      sin = fromArray(SPECIES, w, 6 * c + LANES);
      x = fromArray(SPECIES, re, 4 * c + 2 * LANES);
      y = fromArray(SPECIES, im, 4 * c + 2 * LANES);
      DoubleVector bRe = x.mul(cos).sub(y.mul(sin));
      DoubleVector bIm = x.fma(sin, y.mul(cos));
      cos = fromArray(SPECIES, w, 6 * c + 4 * LANES);
      sin = fromArray(SPECIES, w, 6 * c + 5 * LANES);
      x = fromArray(SPECIES, re, 4 * c + 3 * LANES);
      y = fromArray(SPECIES, im, 4 * c + 3 * LANES);
      DoubleVector dRe = x.mul(cos).sub(y.mul(sin));
      DoubleVector dIm = x.fma(sin, y.mul(cos));
      DoubleVector aRe = fromArray(SPECIES, re, 4 * c);
      DoubleVector aIm = fromArray(SPECIES, im, 4 * c);
      x = aRe.add(cRe);
      y = bRe.add(dRe);
      x.add(y).intoArray(toRe, c);
      x.sub(y).intoArray(toRe, c + 2 * quarter);
      x = aRe.sub(cRe);
      y = bIm.sub(dIm);
      x.add(y).intoArray(toRe, c + quarter);
      x.sub(y).intoArray(toRe, c + 3 * quarter);
      x = aIm.add(cIm);
      y = bIm.add(dIm);
      x.add(y).intoArray(toIm, c);
      x.sub(y).intoArray(toIm, c + 2 * quarter);
      x = aIm.sub(cIm);
      y = bRe.sub(dRe);
      x.sub(y).intoArray(toIm, c + quarter);
      x.add(y).intoArray(toIm, c + 3 * quarter);
    }
  }
}
