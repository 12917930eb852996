package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.ROWS;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
import static io.polybasis.transforms.internal.kernel.Lanes.TALL;
import static io.polybasis.transforms.internal.kernel.Lanes.WIDE_PAIRS;
import static io.polybasis.transforms.internal.kernel.SmallMatrix.PANEL;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;

/**
 * A small matrix times many vectors, on two vectors of rows at a time. The sums are spelt out
 * because C2 keeps a vector in a register only if it is a local variable that crosses no call.
 */
final class VectorProducts {
  private VectorProducts() {}

  /** As {@link Kernels#addProducts}. */
  static void add(SmallMatrix a, Slices inputs, Slices outputs, int count) {
    int fours = count & -4;
    for (int row = 0; fours > 0 && row < a.height; row += ROWS) {
      addFours(a, row, inputs, outputs, fours);
    }
    for (int row = 0; row < a.height; row += TALL) {
      for (int v = fours; v < count; v += 2) {
        addPair(a, a.start(row), row, inputs, outputs, v, Math.min(v + 1, count - 1));
      }
    }
  }

  /** As {@link Kernels#addBlocks}. */
  static void addBlocks(SmallMatrix a, int first, Slices in, Slices out, int count) {
    // Backwards like the columns, so that all the blocks are one stream.
    for (int v = count - in.members(); v >= 0; v -= in.members()) {
      for (int row = 0; row < PANEL; row += TALL) {
        addPair(a, a.start(first + in.group(v), row), row, in, out, v, v + in.members() - 1);
      }
    }
  }

  /** As {@link Kernels#multiply}. */
  static void multiply(SmallMatrix a, double[] in, int from, int step, double[] out) {
    double[] values = a.values;

    // Backwards like the columns, so that the whole matrix is one stream.
    for (int row = a.height - TALL; row >= 0; row -= TALL) {
      int start = a.start(row);
      int first = a.firstColumn(row, TALL);
      DoubleVector s0 = zero(SPECIES);
      DoubleVector s1 = zero(SPECIES);
      DoubleVector s2 = zero(SPECIES);
      DoubleVector s3 = zero(SPECIES);
      for (int k = a.endColumn(row, TALL) - 1; k >= first; k--) {
        DoubleVector x = broadcast(SPECIES, in[from + k * step]);
        s0 = fromArray(SPECIES, values, start + k * PANEL).fma(x, s0);
        s1 = fromArray(SPECIES, values, start + k * PANEL + LANES).fma(x, s1);
        if (WIDE_PAIRS) {
          s2 = fromArray(SPECIES, values, start + k * PANEL + 2 * LANES).fma(x, s2);
          s3 = fromArray(SPECIES, values, start + k * PANEL + 3 * LANES).fma(x, s3);
        }
      }
      s0.intoArray(out, row);
      s1.intoArray(out, row + LANES);
      if (WIDE_PAIRS) {
        s2.intoArray(out, row + 2 * LANES);
        s3.intoArray(out, row + 3 * LANES);
      }
    }
  }

  /** Eight sums just fill two FMA pipes. With twelve, C2 spills registers on AVX2. */
  private static void addFours(SmallMatrix a, int row, Slices inputs, Slices outputs, int count) {
    double[] in = inputs.array;
    double[] out = outputs.array;
    double[] values = a.values;
    int start = a.start(row);
    int first = a.firstColumn(row, ROWS);
    int end = a.endColumn(row, ROWS);
    for (int v = 0; v < count; v += 4) {
      int in0 = inputs.start(v);
      int in1 = inputs.start(v + 1);
      int in2 = inputs.start(v + 2);
      int in3 = inputs.start(v + 3);
      DoubleVector s00 = zero(SPECIES);
      DoubleVector s10 = zero(SPECIES);
      DoubleVector s01 = zero(SPECIES);
      DoubleVector s11 = zero(SPECIES);
      DoubleVector s02 = zero(SPECIES);
      DoubleVector s12 = zero(SPECIES);
      DoubleVector s03 = zero(SPECIES);
      DoubleVector s13 = zero(SPECIES);
      for (int k = end - 1; k >= first; k--) {
        DoubleVector a0 = fromArray(SPECIES, values, start + k * PANEL);
        DoubleVector a1 = fromArray(SPECIES, values, start + k * PANEL + LANES);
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
      s00.add(fromArray(SPECIES, out, at)).intoArray(out, at);
      s10.add(fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
      at = outputs.start(v + 1) + row;
      s01.add(fromArray(SPECIES, out, at)).intoArray(out, at);
      s11.add(fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
      at = outputs.start(v + 2) + row;
      s02.add(fromArray(SPECIES, out, at)).intoArray(out, at);
      s12.add(fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
      at = outputs.start(v + 3) + row;
      s03.add(fromArray(SPECIES, out, at)).intoArray(out, at);
      s13.add(fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
    }
  }

  /** Vectors v and w, which may be one, with the entries whose row starts at {@code start}. */
  private static void addPair(
      SmallMatrix a, int start, int row, Slices inputs, Slices outputs, int v, int w) {
    double[] in = inputs.array;
    double[] out = outputs.array;
    double[] values = a.values;

    int first = a.firstColumn(row, TALL);
    int end = a.endColumn(row, TALL);
    int in0 = inputs.start(v);
    int in1 = inputs.start(w);
    DoubleVector s00 = zero(SPECIES);
    DoubleVector s10 = zero(SPECIES);
    DoubleVector s20 = zero(SPECIES);
    DoubleVector s30 = zero(SPECIES);
    DoubleVector s01 = zero(SPECIES);
    DoubleVector s11 = zero(SPECIES);
    DoubleVector s21 = zero(SPECIES);
    DoubleVector s31 = zero(SPECIES);
    for (int k = end - 1; k >= first; k--) {
      DoubleVector x0 = broadcast(SPECIES, in[in0 + k]);
      DoubleVector x1 = broadcast(SPECIES, in[in1 + k]);
      DoubleVector a0 = fromArray(SPECIES, values, start + k * PANEL);
      s00 = a0.fma(x0, s00);
      s01 = a0.fma(x1, s01);
      DoubleVector a1 = fromArray(SPECIES, values, start + k * PANEL + LANES);
      s10 = a1.fma(x0, s10);
      s11 = a1.fma(x1, s11);
      if (WIDE_PAIRS) {
        DoubleVector a2 = fromArray(SPECIES, values, start + k * PANEL + 2 * LANES);
        s20 = a2.fma(x0, s20);
        s21 = a2.fma(x1, s21);
        DoubleVector a3 = fromArray(SPECIES, values, start + k * PANEL + 3 * LANES);
        s30 = a3.fma(x0, s30);
        s31 = a3.fma(x1, s31);
      }
    }
    int at = outputs.start(v) + row;
    s00.add(fromArray(SPECIES, out, at)).intoArray(out, at);
    s10.add(fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
    if (WIDE_PAIRS) {
      s20.add(fromArray(SPECIES, out, at + 2 * LANES)).intoArray(out, at + 2 * LANES);
      s30.add(fromArray(SPECIES, out, at + 3 * LANES)).intoArray(out, at + 3 * LANES);
    }
    if (w != v) {
      at = outputs.start(w) + row;
      s01.add(fromArray(SPECIES, out, at)).intoArray(out, at);
      s11.add(fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
      if (WIDE_PAIRS) {
        s21.add(fromArray(SPECIES, out, at + 2 * LANES)).intoArray(out, at + 2 * LANES);
        s31.add(fromArray(SPECIES, out, at + 3 * LANES)).intoArray(out, at + 3 * LANES);
      }
    }
  }
}
