package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;

/**
 * A small matrix times many vectors, four at a time. Twelve sums fill the FMA pipes and still fit
 * the sixteen registers of AVX2. The sums are spelt out because C2 keeps a vector in a register
 * only if it is a local variable that crosses no call.
 */
final class VectorProducts {
  private VectorProducts() {}

  /**
   * As {@link Kernels#addProducts}, with product v times scales[scaleAt + v] unless that is null. A
   * last group of under four repeats its last vector.
   */
  static void add(
      SmallMatrix a, Slices inputs, Slices outputs, int count, double[] scales, int scaleAt) {
    for (int row = 0; row < a.rows; ) {
      int left = (a.rows - row + LANES - 1) / LANES;
      if (left == 1) {
        addOneVectorOfRows(a, row, inputs, outputs, count, scales, scaleAt);
        row += LANES;
      } else if (left == 2 || left == 4) {
        addTwoVectorsOfRows(a, row, inputs, outputs, count, scales, scaleAt);
        row += 2 * LANES;
      } else {
        addThreeVectorsOfRows(a, row, inputs, outputs, count, scales, scaleAt);
        row += 3 * LANES;
      }
    }
  }

  private static void addThreeVectorsOfRows(
      SmallMatrix a,
      int row,
      Slices inputs,
      Slices outputs,
      int count,
      double[] scales,
      int scaleAt) {
    double[] in = inputs.array;
    double[] out = outputs.array;
    double[] values = a.values;
    int height = a.height;
    int first = a.firstColumn(row, row + 3 * LANES);
    int end = a.endColumn(row, row + 3 * LANES);
    for (int v = 0; v < count; v += 4) {
      int last = count - 1;
      int in0 = inputs.start(v);
      int in1 = inputs.start(Math.min(v + 1, last));
      int in2 = inputs.start(Math.min(v + 2, last));
      int in3 = inputs.start(Math.min(v + 3, last));
      DoubleVector s00 = zero(SPECIES);
      DoubleVector s10 = zero(SPECIES);
      DoubleVector s20 = zero(SPECIES);
      DoubleVector s01 = zero(SPECIES);
      DoubleVector s11 = zero(SPECIES);
      DoubleVector s21 = zero(SPECIES);
      DoubleVector s02 = zero(SPECIES);
      DoubleVector s12 = zero(SPECIES);
      DoubleVector s22 = zero(SPECIES);
      DoubleVector s03 = zero(SPECIES);
      DoubleVector s13 = zero(SPECIES);
      DoubleVector s23 = zero(SPECIES);
      for (int k = end - 1; k >= first; k--) {
        int at = k * height + row;
        DoubleVector a0 = fromArray(SPECIES, values, at);
        DoubleVector a1 = fromArray(SPECIES, values, at + LANES);
        DoubleVector a2 = fromArray(SPECIES, values, at + 2 * LANES);
        DoubleVector x0 = broadcast(SPECIES, in[in0 + k]);
        s00 = a0.fma(x0, s00);
        s10 = a1.fma(x0, s10);
        s20 = a2.fma(x0, s20);
        DoubleVector x1 = broadcast(SPECIES, in[in1 + k]);
        s01 = a0.fma(x1, s01);
        s11 = a1.fma(x1, s11);
        s21 = a2.fma(x1, s21);
        DoubleVector x2 = broadcast(SPECIES, in[in2 + k]);
        s02 = a0.fma(x2, s02);
        s12 = a1.fma(x2, s12);
        s22 = a2.fma(x2, s22);
        DoubleVector x3 = broadcast(SPECIES, in[in3 + k]);
        s03 = a0.fma(x3, s03);
        s13 = a1.fma(x3, s13);
        s23 = a2.fma(x3, s23);
      }
      int at = outputs.start(v) + row;
      DoubleVector scale = broadcast(SPECIES, scales == null ? 1 : scales[scaleAt + v]);
      s00.fma(scale, fromArray(SPECIES, out, at)).intoArray(out, at);
      s10.fma(scale, fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
      s20.fma(scale, fromArray(SPECIES, out, at + 2 * LANES)).intoArray(out, at + 2 * LANES);
      if (v + 1 < count) {
        at += outputs.stride;
        scale = broadcast(SPECIES, scales == null ? 1 : scales[scaleAt + v + 1]);
        s01.fma(scale, fromArray(SPECIES, out, at)).intoArray(out, at);
        s11.fma(scale, fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
        s21.fma(scale, fromArray(SPECIES, out, at + 2 * LANES)).intoArray(out, at + 2 * LANES);
      }
      if (v + 2 < count) {
        at += outputs.stride;
        scale = broadcast(SPECIES, scales == null ? 1 : scales[scaleAt + v + 2]);
        s02.fma(scale, fromArray(SPECIES, out, at)).intoArray(out, at);
        s12.fma(scale, fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
        s22.fma(scale, fromArray(SPECIES, out, at + 2 * LANES)).intoArray(out, at + 2 * LANES);
      }
      if (v + 3 < count) {
        at += outputs.stride;
        scale = broadcast(SPECIES, scales == null ? 1 : scales[scaleAt + v + 3]);
        s03.fma(scale, fromArray(SPECIES, out, at)).intoArray(out, at);
        s13.fma(scale, fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
        s23.fma(scale, fromArray(SPECIES, out, at + 2 * LANES)).intoArray(out, at + 2 * LANES);
      }
    }
  }

  private static void addTwoVectorsOfRows(
      SmallMatrix a,
      int row,
      Slices inputs,
      Slices outputs,
      int count,
      double[] scales,
      int scaleAt) {
    double[] in = inputs.array;
    double[] out = outputs.array;
    double[] values = a.values;
    int height = a.height;
    int first = a.firstColumn(row, row + 2 * LANES);
    int end = a.endColumn(row, row + 2 * LANES);
    for (int v = 0; v < count; v += 4) {
      int last = count - 1;
      int in0 = inputs.start(v);
      int in1 = inputs.start(Math.min(v + 1, last));
      int in2 = inputs.start(Math.min(v + 2, last));
      int in3 = inputs.start(Math.min(v + 3, last));
      DoubleVector s00 = zero(SPECIES);
      DoubleVector s10 = zero(SPECIES);
      DoubleVector s01 = zero(SPECIES);
      DoubleVector s11 = zero(SPECIES);
      DoubleVector s02 = zero(SPECIES);
      DoubleVector s12 = zero(SPECIES);
      DoubleVector s03 = zero(SPECIES);
      DoubleVector s13 = zero(SPECIES);
      for (int k = end - 1; k >= first; k--) {
        int at = k * height + row;
        DoubleVector a0 = fromArray(SPECIES, values, at);
        DoubleVector a1 = fromArray(SPECIES, values, at + LANES);
        DoubleVector x0 = broadcast(SPECIES, in[in0 + k]);
        s00 = a0.fma(x0, s00);
        s10 = a1.fma(x0, s10);
        DoubleVector x1 = broadcast(SPECIES, in[in1 + k]);
        s01 = a0.fma(x1, s01);
        s11 = a1.fma(x1, s11);
        DoubleVector x2 = broadcast(SPECIES, in[in2 + k]);
        s02 = a0.fma(x2, s02);
        s12 = a1.fma(x2, s12);
        DoubleVector x3 = broadcast(SPECIES, in[in3 + k]);
        s03 = a0.fma(x3, s03);
        s13 = a1.fma(x3, s13);
      }
      int at = outputs.start(v) + row;
      DoubleVector scale = broadcast(SPECIES, scales == null ? 1 : scales[scaleAt + v]);
      s00.fma(scale, fromArray(SPECIES, out, at)).intoArray(out, at);
      s10.fma(scale, fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
      if (v + 1 < count) {
        at += outputs.stride;
        scale = broadcast(SPECIES, scales == null ? 1 : scales[scaleAt + v + 1]);
        s01.fma(scale, fromArray(SPECIES, out, at)).intoArray(out, at);
        s11.fma(scale, fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
      }
      if (v + 2 < count) {
        at += outputs.stride;
        scale = broadcast(SPECIES, scales == null ? 1 : scales[scaleAt + v + 2]);
        s02.fma(scale, fromArray(SPECIES, out, at)).intoArray(out, at);
        s12.fma(scale, fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
      }
      if (v + 3 < count) {
        at += outputs.stride;
        scale = broadcast(SPECIES, scales == null ? 1 : scales[scaleAt + v + 3]);
        s03.fma(scale, fromArray(SPECIES, out, at)).intoArray(out, at);
        s13.fma(scale, fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
      }
    }
  }

  private static void addOneVectorOfRows(
      SmallMatrix a,
      int row,
      Slices inputs,
      Slices outputs,
      int count,
      double[] scales,
      int scaleAt) {
    double[] in = inputs.array;
    double[] out = outputs.array;
    double[] values = a.values;
    int height = a.height;
    int first = a.firstColumn(row, row + LANES);
    int end = a.endColumn(row, row + LANES);
    for (int v = 0; v < count; v += 4) {
      int last = count - 1;
      int in0 = inputs.start(v);
      int in1 = inputs.start(Math.min(v + 1, last));
      int in2 = inputs.start(Math.min(v + 2, last));
      int in3 = inputs.start(Math.min(v + 3, last));
      DoubleVector s00 = zero(SPECIES);
      DoubleVector s01 = zero(SPECIES);
      DoubleVector s02 = zero(SPECIES);
      DoubleVector s03 = zero(SPECIES);
      for (int k = end - 1; k >= first; k--) {
        int at = k * height + row;
        DoubleVector a0 = fromArray(SPECIES, values, at);
        DoubleVector x0 = broadcast(SPECIES, in[in0 + k]);
        s00 = a0.fma(x0, s00);
        DoubleVector x1 = broadcast(SPECIES, in[in1 + k]);
        s01 = a0.fma(x1, s01);
        DoubleVector x2 = broadcast(SPECIES, in[in2 + k]);
        s02 = a0.fma(x2, s02);
        DoubleVector x3 = broadcast(SPECIES, in[in3 + k]);
        s03 = a0.fma(x3, s03);
      }
      int at = outputs.start(v) + row;
      DoubleVector scale = broadcast(SPECIES, scales == null ? 1 : scales[scaleAt + v]);
      s00.fma(scale, fromArray(SPECIES, out, at)).intoArray(out, at);
      if (v + 1 < count) {
        at += outputs.stride;
        scale = broadcast(SPECIES, scales == null ? 1 : scales[scaleAt + v + 1]);
        s01.fma(scale, fromArray(SPECIES, out, at)).intoArray(out, at);
      }
      if (v + 2 < count) {
        at += outputs.stride;
        scale = broadcast(SPECIES, scales == null ? 1 : scales[scaleAt + v + 2]);
        s02.fma(scale, fromArray(SPECIES, out, at)).intoArray(out, at);
      }
      if (v + 3 < count) {
        at += outputs.stride;
        scale = broadcast(SPECIES, scales == null ? 1 : scales[scaleAt + v + 3]);
        s03.fma(scale, fromArray(SPECIES, out, at)).intoArray(out, at);
      }
    }
  }
}
