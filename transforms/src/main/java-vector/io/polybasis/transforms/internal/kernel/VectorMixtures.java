package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.ROWS;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
import static io.polybasis.transforms.internal.kernel.SmallMatrix.PANEL;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;

/** {@link Kernels#addMixtures}, in the tiles of {@link VectorProducts}. */
final class VectorMixtures {
  private VectorMixtures() {}

  static void add(Mixtures a, int first, Slices in, Slices out, int count) {
    for (int row = 0; row < PANEL; row += ROWS) {

      for (int v = 0; v < count; v += 4) {
        addFour(a, first, row, in, out, v, Math.min(v + 4, count) - 1);
      }
    }
  }

  /** The vectors from v on, with the last repeated if they are fewer than four. */
  private static void addFour(
      Mixtures a, int first, int row, Slices inputs, Slices outputs, int v, int last) {
    double[] in = inputs.array;
    double[] ratios = a.ratios;
    int v1 = Math.min(v + 1, last);
    int v2 = Math.min(v + 2, last);
    int in0 = inputs.start(v);
    int in1 = inputs.start(v1);
    int in2 = inputs.start(v2);
    int in3 = inputs.start(last);
    int at0 = a.start(first + inputs.group(v));
    int at1 = a.start(first + inputs.group(v1));
    int at2 = a.start(first + inputs.group(v2));
    int at3 = a.start(first + inputs.group(last));
    DoubleVector s00 = zero(SPECIES);
    DoubleVector s10 = zero(SPECIES);
    DoubleVector s01 = zero(SPECIES);
    DoubleVector s11 = zero(SPECIES);
    DoubleVector s02 = zero(SPECIES);
    DoubleVector s12 = zero(SPECIES);
    DoubleVector s03 = zero(SPECIES);
    DoubleVector s13 = zero(SPECIES);
    for (int m = a.reaching(row) - 1; m >= 0; m--) {
      double[] values = a.terms[m].values;
      for (int k = a.terms[m].endColumn(row, ROWS) - 1; k >= 0; k--) {
        DoubleVector a0 = fromArray(SPECIES, values, row + k * PANEL);
        DoubleVector a1 = fromArray(SPECIES, values, row + k * PANEL + LANES);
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
      DoubleVector r0 = broadcast(SPECIES, ratios[at0 + m]);
      s00 = s00.mul(r0);
      s10 = s10.mul(r0);
      DoubleVector r1 = broadcast(SPECIES, ratios[at1 + m]);
      s01 = s01.mul(r1);
      s11 = s11.mul(r1);
      DoubleVector r2 = broadcast(SPECIES, ratios[at2 + m]);
      s02 = s02.mul(r2);
      s12 = s12.mul(r2);
      DoubleVector r3 = broadcast(SPECIES, ratios[at3 + m]);
      s03 = s03.mul(r3);
      s13 = s13.mul(r3);
    }
    double[] out = outputs.array;
    int at = outputs.start(v) + row;
    s00.add(fromArray(SPECIES, out, at)).intoArray(out, at);
    s10.add(fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
    if (v + 1 <= last) {
      at = outputs.start(v + 1) + row;
      s01.add(fromArray(SPECIES, out, at)).intoArray(out, at);
      s11.add(fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
    }
    if (v + 2 <= last) {
      at = outputs.start(v + 2) + row;
      s02.add(fromArray(SPECIES, out, at)).intoArray(out, at);
      s12.add(fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
    }
    if (v + 3 <= last) {
      at = outputs.start(v + 3) + row;
      s03.add(fromArray(SPECIES, out, at)).intoArray(out, at);
      s13.add(fromArray(SPECIES, out, at + LANES)).intoArray(out, at + LANES);
    }
  }
}
