package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.polybasis.transforms.internal.math.Roots;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;

/**
 * The DFT across the lanes of each vector. A butterfly between lanes so far apart exchanges them,
 * and adds the vector itself with signs. The tests of the lane count fold away when compiled.
 */
final class WithinVectors {
  private static final VectorShuffle<Double> SWAP_1 = swap(1);
  private static final VectorShuffle<Double> SWAP_2 = swap(2);
  private static final VectorShuffle<Double> SWAP_4 = swap(4);
  private static final double[] LEVEL_1 = level(1);
  private static final double[] LEVEL_2 = level(2);
  private static final double[] LEVEL_4 = level(4);

  private WithinVectors() {}

  private static VectorShuffle<Double> swap(int distance) {
    return VectorShuffle.fromOp(SPECIES, lane -> (lane ^ distance) % LANES);
  }

  /** A vector each of the signs, and of the cosines and sines of the roots that follow. */
  private static double[] level(int distance) {
    double[] table = new double[3 * LANES];
    for (int lane = 0; lane < LANES; lane++) {
      boolean upper = (lane & distance) != 0;
      table[lane] = upper ? -1 : 1;
      table[LANES + lane] = Roots.cos(upper ? lane % distance : 0, 2L * distance);
      table[2 * LANES + lane] = -Roots.sin(upper ? lane % distance : 0, 2L * distance);
    }
    return table;
  }

  /** C2 has no instruction for exchanging two lanes of doubles, and would allocate each vector. */
  private static void pairs(double[] from, double[] to, int count) {
    for (int c = 0; c < count; c += 2) {
      double difference = from[c] - from[c + 1];
      to[c] = from[c] + from[c + 1];
      to[c + 1] = difference;
    }
  }

  static void forward(double[] fromRe, double[] fromIm, double[] toRe, double[] toIm, int count) {
    if (LANES == 2) {
      pairs(fromRe, toRe, count);
      pairs(fromIm, toIm, count);
      return;
    }
    DoubleVector signs1 = fromArray(SPECIES, LEVEL_1, 0);
    DoubleVector signs2 = fromArray(SPECIES, LEVEL_2, 0);
    DoubleVector cos2 = fromArray(SPECIES, LEVEL_2, LANES);
    DoubleVector sin2 = fromArray(SPECIES, LEVEL_2, 2 * LANES);
    DoubleVector signs4 = fromArray(SPECIES, LEVEL_4, 0);
    DoubleVector cos4 = fromArray(SPECIES, LEVEL_4, LANES);
    DoubleVector sin4 = fromArray(SPECIES, LEVEL_4, 2 * LANES);
    for (int c = 0; c < count; c += LANES) {
      DoubleVector re = fromArray(SPECIES, fromRe, c);
      DoubleVector im = fromArray(SPECIES, fromIm, c);
      if (LANES > 4) {
        DoubleVector x = re.fma(signs4, re.rearrange(SWAP_4));
        DoubleVector y = im.fma(signs4, im.rearrange(SWAP_4));
        re = x.mul(cos4).sub(y.mul(sin4));
        im = x.fma(sin4, y.mul(cos4));
      }
      DoubleVector p = re.fma(signs2, re.rearrange(SWAP_2));
      DoubleVector q = im.fma(signs2, im.rearrange(SWAP_2));
      re = p.mul(cos2).sub(q.mul(sin2));
      im = p.fma(sin2, q.mul(cos2));
      re.fma(signs1, re.rearrange(SWAP_1)).intoArray(toRe, c);
      im.fma(signs1, im.rearrange(SWAP_1)).intoArray(toIm, c);
    }
  }

  static void transposed(
      double[] fromRe, double[] fromIm, double[] toRe, double[] toIm, int count) {
    if (LANES == 2) {
      pairs(fromRe, toRe, count);
      pairs(fromIm, toIm, count);
      return;
    }
    DoubleVector signs1 = fromArray(SPECIES, LEVEL_1, 0);
    DoubleVector signs2 = fromArray(SPECIES, LEVEL_2, 0);
    DoubleVector cos2 = fromArray(SPECIES, LEVEL_2, LANES);
    DoubleVector sin2 = fromArray(SPECIES, LEVEL_2, 2 * LANES);
    DoubleVector signs4 = fromArray(SPECIES, LEVEL_4, 0);
    DoubleVector cos4 = fromArray(SPECIES, LEVEL_4, LANES);
    DoubleVector sin4 = fromArray(SPECIES, LEVEL_4, 2 * LANES);
    for (int c = 0; c < count; c += LANES) {
      DoubleVector x = fromArray(SPECIES, fromRe, c);
      DoubleVector y = fromArray(SPECIES, fromIm, c);
      DoubleVector re = x.fma(signs1, x.rearrange(SWAP_1));
      DoubleVector im = y.fma(signs1, y.rearrange(SWAP_1));

      x = re.mul(cos2).sub(im.mul(sin2));
      y = re.fma(sin2, im.mul(cos2));
      re = x.fma(signs2, x.rearrange(SWAP_2));
      im = y.fma(signs2, y.rearrange(SWAP_2));

      if (LANES > 4) {
        x = re.mul(cos4).sub(im.mul(sin4));
        y = re.fma(sin4, im.mul(cos4));
        re = x.fma(signs4, x.rearrange(SWAP_4));
        im = y.fma(signs4, y.rearrange(SWAP_4));
      }
      re.intoArray(toRe, c);
      im.intoArray(toIm, c);
    }
  }
}
