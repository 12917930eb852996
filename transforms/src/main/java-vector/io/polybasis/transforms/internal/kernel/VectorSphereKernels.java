package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.Lanes.LANES;
import static io.polybasis.transforms.internal.kernel.Lanes.SPECIES;
import static io.polybasis.transforms.internal.kernel.Lanes.TALL;
import static io.polybasis.transforms.internal.kernel.Lanes.WIDE_PAIRS;
import static io.polybasis.transforms.internal.kernel.RingPolynomials.GROUP;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import io.polybasis.transforms.internal.work.Scratch;
import jdk.incubator.vector.DoubleVector;

/** Writes out a panel of one group's polynomials at a time, which all the vectors then share. */
final class VectorSphereKernels implements SphereKernels {
  /** The columns of a panel. More repay each call better, until they outgrow the first cache. */
  private static final int CHUNK = 64;

  /** The room for one vector's sums in analysis, which keep their lanes apart until the end. */
  private static final int PARTS = CHUNK * LANES;

  @Override
  public void synthesise(RingPolynomials p, double[] c, double[] sums, int vectors) {
    try (Scratch scratch = Scratch.open()) {
      double[] panel = scratch.array(CHUNK * GROUP);
      SmallMatrix whole = SmallMatrix.dense(panel, CHUNK);
      Slices in = new Slices(c);
      Slices out = new Slices(sums);
      Scratch.clear(sums, 0, vectors * p.lanes);
      for (int end = ends(p); end <= p.steps; end += CHUNK) {
        for (int group = p.starts.length - 1; group >= 0 && p.starts[group] < end; group--) {
          int from = tabulate(p, group, end, panel);
          VectorProducts.add(
              end - from == CHUNK ? whole : SmallMatrix.dense(panel, end - from),
              in.aim(from, p.steps),
              out.aim(group * GROUP, p.lanes),
              vectors);
        }
      }
    }
  }

  /** Where the first chunk ends. The others are whole, since more groups reach them. */
  private static int ends(RingPolynomials p) {
    return (p.steps - 1) % CHUNK + 1;
  }

  @Override
  public void analyse(RingPolynomials p, double[] values, double[] c, int vectors) {
    try (Scratch scratch = Scratch.open()) {
      double[] panel = scratch.array(CHUNK * GROUP);
      double[] parts = scratch.array(vectors * PARTS);
      for (int end = ends(p); end <= p.steps; end += CHUNK) {
        int first = Math.max(0, end - CHUNK);
        for (int v = 0; v < vectors; v++) {
          Scratch.clear(parts, v * PARTS, (end - first) * LANES);
        }
        for (int group = p.starts.length - 1; group >= 0 && p.starts[group] < end; group--) {
          int from = tabulate(p, group, end, panel);
          for (int v = 0; v < vectors; v += 2) {
            addTwo(
                panel,
                end - from,
                values,
                v * p.lanes + group * GROUP,
                p.lanes,
                parts,
                v * PARTS + (from - first) * LANES);
          }
        }
        for (int v = 0; v < vectors; v++) {
          sumLanes(parts, v * PARTS, c, v * p.steps + first, end - first);
        }
      }
    }
  }

  /** Fills a panel with a group's part of the chunk that ends here, and returns its first k. */
  private static int tabulate(RingPolynomials p, int group, int end, double[] panel) {
    int from = Math.max(end - CHUNK, p.starts[group]);
    for (int row = 0; row < GROUP; row += TALL) {
      tabulate(p, group * GROUP + row, from, end - from, panel, row);
    }
    return from;
  }

  private static void tabulate(
      RingPolynomials p, int lane, int from, int count, double[] panel, int row) {
    double[] a = p.a;
    double[] b = p.b(lane / GROUP);
    DoubleVector y0 = fromArray(SPECIES, p.y, lane);
    DoubleVector y1 = fromArray(SPECIES, p.y, lane + LANES);
    DoubleVector y2 = WIDE_PAIRS ? fromArray(SPECIES, p.y, lane + 2 * LANES) : zero(SPECIES);
    DoubleVector y3 = WIDE_PAIRS ? fromArray(SPECIES, p.y, lane + 3 * LANES) : zero(SPECIES);
    DoubleVector even0 = fromArray(SPECIES, p.even, lane);
    DoubleVector even1 = fromArray(SPECIES, p.even, lane + LANES);
    DoubleVector even2 = WIDE_PAIRS ? fromArray(SPECIES, p.even, lane + 2 * LANES) : zero(SPECIES);
    DoubleVector even3 = WIDE_PAIRS ? fromArray(SPECIES, p.even, lane + 3 * LANES) : zero(SPECIES);
    DoubleVector odd0 = fromArray(SPECIES, p.odd, lane);
    DoubleVector odd1 = fromArray(SPECIES, p.odd, lane + LANES);
    DoubleVector odd2 = WIDE_PAIRS ? fromArray(SPECIES, p.odd, lane + 2 * LANES) : zero(SPECIES);
    DoubleVector odd3 = WIDE_PAIRS ? fromArray(SPECIES, p.odd, lane + 3 * LANES) : zero(SPECIES);

    for (int j = 0; j < count; j += 2) {
      DoubleVector slope = broadcast(SPECIES, a[from + j + 1]);
      DoubleVector shift = broadcast(SPECIES, b[from + j + 1]);
      even0.intoArray(panel, row + j * GROUP);
      even0 = slope.fma(y0, shift).fma(odd0, even0);
      even1.intoArray(panel, row + j * GROUP + LANES);
      even1 = slope.fma(y1, shift).fma(odd1, even1);
      if (WIDE_PAIRS) {
        even2.intoArray(panel, row + j * GROUP + 2 * LANES);
        even2 = slope.fma(y2, shift).fma(odd2, even2);
        even3.intoArray(panel, row + j * GROUP + 3 * LANES);
        even3 = slope.fma(y3, shift).fma(odd3, even3);
      }

      slope = broadcast(SPECIES, a[from + j + 2]);
      shift = broadcast(SPECIES, b[from + j + 2]);
      odd0.intoArray(panel, row + j * GROUP + GROUP);
      odd0 = slope.fma(y0, shift).fma(even0, odd0);
      odd1.intoArray(panel, row + j * GROUP + GROUP + LANES);
      odd1 = slope.fma(y1, shift).fma(even1, odd1);
      if (WIDE_PAIRS) {
        odd2.intoArray(panel, row + j * GROUP + GROUP + 2 * LANES);
        odd2 = slope.fma(y2, shift).fma(even2, odd2);
        odd3.intoArray(panel, row + j * GROUP + GROUP + 3 * LANES);
        odd3 = slope.fma(y3, shift).fma(even3, odd3);
      }
    }
    even0.intoArray(p.even, lane);
    odd0.intoArray(p.odd, lane);
    even1.intoArray(p.even, lane + LANES);
    odd1.intoArray(p.odd, lane + LANES);
    if (WIDE_PAIRS) {
      even2.intoArray(p.even, lane + 2 * LANES);
      odd2.intoArray(p.odd, lane + 2 * LANES);
      even3.intoArray(p.even, lane + 3 * LANES);
      odd3.intoArray(p.odd, lane + 3 * LANES);
    }
  }

  /** Adds a panel's products with the values from {@code at} on, and with those so far apart. */
  private static void addTwo(
      double[] panel, int count, double[] values, int at, int apart, double[] parts, int to) {
    for (int row = 0; row < GROUP; row += TALL) {
      DoubleVector f0 = fromArray(SPECIES, values, at + row);
      DoubleVector f1 = fromArray(SPECIES, values, at + row + LANES);
      DoubleVector f2 =
          WIDE_PAIRS ? fromArray(SPECIES, values, at + row + 2 * LANES) : zero(SPECIES);
      DoubleVector f3 =
          WIDE_PAIRS ? fromArray(SPECIES, values, at + row + 3 * LANES) : zero(SPECIES);
      DoubleVector g0 = fromArray(SPECIES, values, at + apart + row);
      DoubleVector g1 = fromArray(SPECIES, values, at + apart + row + LANES);
      DoubleVector g2 =
          WIDE_PAIRS ? fromArray(SPECIES, values, at + apart + row + 2 * LANES) : zero(SPECIES);
      DoubleVector g3 =
          WIDE_PAIRS ? fromArray(SPECIES, values, at + apart + row + 3 * LANES) : zero(SPECIES);

      for (int j = 0; j < count; j++) {
        DoubleVector s = fromArray(SPECIES, parts, to + j * LANES);
        DoubleVector t = fromArray(SPECIES, parts, to + j * LANES + PARTS);
        DoubleVector p0 = fromArray(SPECIES, panel, row + j * GROUP);
        s = p0.fma(f0, s);
        t = p0.fma(g0, t);
        DoubleVector p1 = fromArray(SPECIES, panel, row + j * GROUP + LANES);
        s = p1.fma(f1, s);
        t = p1.fma(g1, t);
        if (WIDE_PAIRS) {
          DoubleVector p2 = fromArray(SPECIES, panel, row + j * GROUP + 2 * LANES);
          s = p2.fma(f2, s);
          t = p2.fma(g2, t);
          DoubleVector p3 = fromArray(SPECIES, panel, row + j * GROUP + 3 * LANES);
          s = p3.fma(f3, s);
          t = p3.fma(g3, t);
        }

        s.intoArray(parts, to + j * LANES);
        t.intoArray(parts, to + j * LANES + PARTS);
      }
    }
  }

  /** In scalar code, because the Vector API's sum has no fixed order. */
  private static void sumLanes(double[] parts, int from, double[] c, int to, int count) {
    for (int j = 0; j < count; j++) {
      double sum = parts[from + j * LANES];
      for (int lane = 1; lane < LANES; lane++) {
        sum += parts[from + j * LANES + lane];
      }
      c[to + j] = sum;
    }
  }
}
