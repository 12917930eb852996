package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.MirroredMatrix.HALF;
import static io.polybasis.transforms.internal.kernel.SmallMatrix.GROUP;
import static io.polybasis.transforms.internal.kernel.SmallMatrix.PANEL;

/** The plain products with few vectors, eight sums at a time to keep the scalar pipes full. */
final class ScalarProducts {

  private ScalarProducts() {}

  static void multiply(SmallMatrix a, double[] in, int from, int step, double[] out) {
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

  static void addProducts(SmallMatrix a, Slices in, Slices out, int count) {
    for (int v = 0; v < count; v += 2) {
      addPair(a, 0, in, out, v, Math.min(v + 1, count - 1));
    }
  }

  static void addBlocks(SmallMatrix a, int first, Slices in, Slices out, int count) {
    for (int v = count - in.members(); v >= 0; v -= in.members()) {
      addPair(a, first + in.group(v), in, out, v, v + in.members() - 1);
    }
  }

  /** Vectors v and w, which may be one, with the matrix that lies so many after a. */
  private static void addPair(
      SmallMatrix a, int later, Slices inputs, Slices outputs, int v, int w) {
    double[] in = inputs.array;
    double[] out = outputs.array;
    double[] values = a.values;
    int xAt = inputs.start(v);
    int zAt = inputs.start(w);
    int sAt = outputs.start(v);
    int uAt = outputs.start(w);
    for (int row = 0; row < a.height; row += GROUP) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      double u0 = 0;
      double u1 = 0;
      double u2 = 0;
      double u3 = 0;
      int start = a.start(later, row);
      int first = a.firstColumn(row, GROUP);
      for (int k = a.endColumn(row, GROUP) - 1; k >= first; k--) {
        int at = start + k * PANEL;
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
      out[sAt + row] += s0;
      out[sAt + row + 1] += s1;
      out[sAt + row + 2] += s2;
      out[sAt + row + 3] += s3;
      if (w != v) {
        out[uAt + row] += u0;
        out[uAt + row + 1] += u1;
        out[uAt + row + 2] += u2;
        out[uAt + row + 3] += u3;
      }
    }
  }

  static void addMixtures(Mixtures a, int first, Slices in, Slices out, int count) {
    for (int v = 0; v < count; v += 2) {
      for (int row = 0; row < PANEL; row += GROUP) {
        addFourRows(a, first, row, in, out, v, Math.min(v + 1, count - 1));
      }
    }
  }

  private static void addFourRows(
      Mixtures a, int first, int row, Slices inputs, Slices outputs, int v, int w) {
    double[] in = inputs.array;
    int xAt = inputs.start(v);
    int zAt = inputs.start(w);
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double u0 = 0;
    double u1 = 0;
    double u2 = 0;
    double u3 = 0;
    for (int m = a.reaching(row) - 1; m >= 0; m--) {
      double[] values = a.terms[m].values;
      for (int k = a.terms[m].endColumn(row, GROUP) - 1; k >= 0; k--) {
        int at = row + k * PANEL;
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
      double sRatio = a.ratios[a.start(first + inputs.group(v)) + m];
      double uRatio = a.ratios[a.start(first + inputs.group(w)) + m];
      s0 *= sRatio;
      s1 *= sRatio;
      s2 *= sRatio;
      s3 *= sRatio;
      u0 *= uRatio;
      u1 *= uRatio;
      u2 *= uRatio;
      u3 *= uRatio;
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

  static void fold(MirroredMatrix a, Slices in, Slices out, int count) {
    for (int v = 0; v < count; v++) {
      for (int row = 0; row < HALF; row += 8) {
        foldEightRows(a, row, in.array, in.start(v), out.array, out.start(v) + row);
      }
    }
  }

  private static void foldEightRows(
      MirroredMatrix a, int row, double[] in, int from, double[] out, int to) {
    double[] values = a.byEntry;
    double edge = a.edge(in, from);
    double s0 = edge;
    double s1 = edge;
    double s2 = edge;
    double s3 = edge;
    double s4 = edge;
    double s5 = edge;
    double s6 = edge;
    double s7 = edge;
    int step = a.step;
    double flip = a.sign(1);
    double sign = 1;
    for (int i = HALF - 1, imageAt = from + a.image(i); i >= 0; i--, imageAt -= step) {
      sign *= flip;
      double image = sign * in[imageAt];
      double even = in[from + i] + image;
      double odd = in[from + i] - image;
      int at = row + i * HALF;
      s0 += values[at] * even;
      s1 += values[at + 1] * odd;
      s2 += values[at + 2] * even;
      s3 += values[at + 3] * odd;
      s4 += values[at + 4] * even;
      s5 += values[at + 5] * odd;
      s6 += values[at + 6] * even;
      s7 += values[at + 7] * odd;
    }
    out[to] = s0;
    out[to + 1] = s1;
    out[to + 2] = s2;
    out[to + 3] = s3;
    out[to + 4] = s4;
    out[to + 5] = s5;
    out[to + 6] = s6;
    out[to + 7] = s7;
  }

  static void unfold(MirroredMatrix a, Slices in, Slices out, int count) {
    for (int v = 0; v < count; v++) {
      for (int row = 0; row < HALF; row += GROUP) {
        unfoldFourRows(a, row, in.array, in.start(v), out.array, out.start(v));
      }
    }
    a.writeEdges(in, out, count);
  }

  private static void unfoldFourRows(
      MirroredMatrix a, int row, double[] in, int from, double[] out, int to) {
    double[] values = a.byTerm;
    double e0 = 0;
    double e1 = 0;
    double e2 = 0;
    double e3 = 0;
    double o0 = 0;
    double o1 = 0;
    double o2 = 0;
    double o3 = 0;
    for (int k = a.terms - 2; k >= 0; k -= 2) {
      int at = row + k * HALF;
      double even = in[from + k];
      double odd = in[from + k + 1];
      e0 += values[at] * even;
      o0 += values[at + HALF] * odd;
      e1 += values[at + 1] * even;
      o1 += values[at + HALF + 1] * odd;
      e2 += values[at + 2] * even;
      o2 += values[at + HALF + 2] * odd;
      e3 += values[at + 3] * even;
      o3 += values[at + HALF + 3] * odd;
    }
    out[to + row] = e0 + o0;
    out[to + row + 1] = e1 + o1;
    out[to + row + 2] = e2 + o2;
    out[to + row + 3] = e3 + o3;
    int image = to + a.image(row);
    double sign = a.sign(1);
    out[image] = e0 - o0;
    out[image + a.step] = (e1 - o1) * sign;
    out[image + 2 * a.step] = e2 - o2;
    out[image + 3 * a.step] = (e3 - o3) * sign;
  }
}
