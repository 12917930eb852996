package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.ROWS;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
import static io.polybasis.transforms.internal.kernel.Lanes.WIDE_PAIRS;
import static io.polybasis.transforms.internal.kernel.MirroredMatrix.HALF;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;

/**
 * The products with a {@link MirroredMatrix}, two inputs at a time, as in {@link VectorProducts}.
 */
final class VectorMirrors {
  private static final double[] SIGNS = {1, -1, 1, -1, 1, -1, 1, -1};
  private static final VectorShuffle<Double> REVERSED =
      VectorShuffle.fromOp(SPECIES, k -> LANES - 1 - k);

  private VectorMirrors() {}

  /** Some rows of {@link Kernels#fold}. An odd vector out is done twice. */
  static void fold(MirroredMatrix a, int row, Slices inputs, Slices outputs, int count) {
    double[] in = inputs.array;
    double[] out = outputs.array;
    double[] values = a.byEntry;
    int step = a.step;
    DoubleVector flip = broadcast(SPECIES, a.sign(1));
    for (int v = 0; v < count; v += 2) {
      int w = Math.min(v + 1, count - 1);
      int in0 = inputs.start(v);
      int in1 = inputs.start(w);
      DoubleVector s00 = broadcast(SPECIES, a.edge(in, in0));
      DoubleVector s10 = s00;
      DoubleVector s20 = s00;
      DoubleVector s30 = s00;
      DoubleVector s01 = broadcast(SPECIES, a.edge(in, in1));
      DoubleVector s11 = s01;
      DoubleVector s21 = s01;
      DoubleVector s31 = s01;
      // The lanes of even terms get an entry plus its image, and the others the difference.
      DoubleVector signs = fromArray(SPECIES, SIGNS, 0);
      for (int i = HALF - 1, image = a.image(i); i >= 0; i--, image -= step) {
        signs = signs.mul(flip);
        DoubleVector x0 =
            broadcast(SPECIES, in[in0 + image]).fma(signs, broadcast(SPECIES, in[in0 + i]));
        DoubleVector x1 =
            broadcast(SPECIES, in[in1 + image]).fma(signs, broadcast(SPECIES, in[in1 + i]));
        DoubleVector a0 = fromArray(SPECIES, values, row + i * HALF);
        s00 = a0.fma(x0, s00);
        s01 = a0.fma(x1, s01);
        DoubleVector a1 = fromArray(SPECIES, values, row + i * HALF + LANES);
        s10 = a1.fma(x0, s10);
        s11 = a1.fma(x1, s11);
        if (WIDE_PAIRS) {
          DoubleVector a2 = fromArray(SPECIES, values, row + i * HALF + 2 * LANES);
          s20 = a2.fma(x0, s20);
          s21 = a2.fma(x1, s21);
          DoubleVector a3 = fromArray(SPECIES, values, row + i * HALF + 3 * LANES);
          s30 = a3.fma(x0, s30);
          s31 = a3.fma(x1, s31);
        }
      }
      int out0 = outputs.start(v) + row;
      int out1 = outputs.start(w) + row;
      s00.intoArray(out, out0);
      s10.intoArray(out, out0 + LANES);
      s01.intoArray(out, out1);
      s11.intoArray(out, out1 + LANES);
      if (WIDE_PAIRS) {
        s20.intoArray(out, out0 + 2 * LANES);
        s30.intoArray(out, out0 + 3 * LANES);
        s21.intoArray(out, out1 + 2 * LANES);
        s31.intoArray(out, out1 + 3 * LANES);
      }
    }
  }

  /** Some rows of {@link Kernels#unfold} and their images. Even and odd terms are summed apart. */
  static void unfold(MirroredMatrix a, int row, Slices inputs, Slices outputs, int count) {
    double[] in = inputs.array;
    double[] out = outputs.array;
    double[] values = a.byTerm;
    for (int v = 0; v < count; v += 2) {
      int w = Math.min(v + 1, count - 1);
      int in0 = inputs.start(v);
      int in1 = inputs.start(w);
      DoubleVector e00 = zero(SPECIES);
      DoubleVector o00 = zero(SPECIES);
      DoubleVector e10 = zero(SPECIES);
      DoubleVector o10 = zero(SPECIES);
      DoubleVector e01 = zero(SPECIES);
      DoubleVector o01 = zero(SPECIES);
      DoubleVector e11 = zero(SPECIES);
      DoubleVector o11 = zero(SPECIES);
      for (int k = a.terms - 2; k >= 0; k -= 2) {
        DoubleVector a0 = fromArray(SPECIES, values, row + k * HALF);
        DoubleVector a1 = fromArray(SPECIES, values, row + k * HALF + LANES);
        DoubleVector x0 = broadcast(SPECIES, in[in0 + k]);
        e00 = a0.fma(x0, e00);
        e10 = a1.fma(x0, e10);
        DoubleVector x1 = broadcast(SPECIES, in[in1 + k]);
        e01 = a0.fma(x1, e01);
        e11 = a1.fma(x1, e11);
        a0 = fromArray(SPECIES, values, row + k * HALF + HALF);
        a1 = fromArray(SPECIES, values, row + k * HALF + HALF + LANES);
        x0 = broadcast(SPECIES, in[in0 + k + 1]);
        o00 = a0.fma(x0, o00);
        o10 = a1.fma(x0, o10);
        x1 = broadcast(SPECIES, in[in1 + k + 1]);
        o01 = a0.fma(x1, o01);
        o11 = a1.fma(x1, o11);
      }
      int out0 = outputs.start(v);
      int out1 = outputs.start(w);
      e00.add(o00).intoArray(out, out0 + row);
      e10.add(o10).intoArray(out, out0 + row + LANES);
      e01.add(o01).intoArray(out, out1 + row);
      e11.add(o11).intoArray(out, out1 + row + LANES);
      if (a.step > 0) {
        DoubleVector signs = fromArray(SPECIES, SIGNS, 0);
        int at = a.image + row;
        e00.sub(o00).mul(signs).intoArray(out, out0 + at);
        e10.sub(o10).mul(signs).intoArray(out, out0 + at + LANES);
        e01.sub(o01).mul(signs).intoArray(out, out1 + at);
        e11.sub(o11).mul(signs).intoArray(out, out1 + at + LANES);
      } else {
        int at = a.image + 1 - row - ROWS;
        e00.sub(o00).rearrange(REVERSED).intoArray(out, out0 + at + LANES);
        e10.sub(o10).rearrange(REVERSED).intoArray(out, out0 + at);
        e01.sub(o01).rearrange(REVERSED).intoArray(out, out1 + at + LANES);
        e11.sub(o11).rearrange(REVERSED).intoArray(out, out1 + at);
      }
    }
  }
}
