package io.polybasis.transforms.internal.kernel;

import static io.polybasis.transforms.internal.kernel.RingPolynomials.GROUP;
import static io.polybasis.transforms.internal.kernel.RingPolynomials.STEPS;
import static io.polybasis.transforms.internal.work.Scratch.ROW;

import io.polybasis.transforms.internal.work.Scratch;

/**
 * C2 vectorises no sum along a row. So synthesis has rows across the rings, and analysis has them
 * along k, where the recurrence is scalar.
 */
final class PlainSphereKernels implements SphereKernels {
  /** Four rows of p come first, then y, and then the sums. */
  private static final int Y = STEPS;

  private static final int SUMS = Y + 1;

  @Override
  public void synthesise(RingPolynomials p, double[] c, double[] sums, int vectors) {
    try (Scratch scratch = Scratch.open()) {
      double[][] rows = scratch.rows(SUMS + vectors);
      for (int end = p.lanes; end > 0; end -= ROW) {
        int first = Math.max(0, end - ROW);
        System.arraycopy(p.even, first, rows[0], 0, end - first);
        System.arraycopy(p.odd, first, rows[1], 0, end - first);
        System.arraycopy(p.y, first, rows[Y], 0, end - first);
        LaneRows.clear(rows, SUMS, SUMS + vectors, end - first);
        sumStrip(p, first / GROUP, end / GROUP, c, rows, vectors);
        for (int v = 0; v < vectors; v++) {
          System.arraycopy(rows[SUMS + v], 0, sums, v * p.lanes + first, end - first);
        }
      }
    }
  }

  private static void sumStrip(
      RingPolynomials p, int first, int end, double[] c, double[][] rows, int vectors) {
    int to = (end - first) * GROUP;
    int polar = Math.min(to, (p.polarGroups - first) * GROUP);
    int started = end - 1;
    for (int k = p.starts[started]; k < p.steps; k += STEPS) {
      while (started > first && p.starts[started - 1] <= k) {
        started--;
      }
      int from = (started - first) * GROUP;
      advance(p, k + 1, rows, 0, from, polar, to);
      addFour(c, k, p.steps, vectors, rows, from, to);
      advance(p, k + 3, rows, 2, from, polar, to);
    }
  }

  /** Steps k and k + 1, from one pair of rows to the other. */
  private static void advance(
      RingPolynomials p, int k, double[][] rows, int pair, int from, int polar, int to) {
    if (from < polar) {
      advance(p.a, p.b(0), k, rows, pair, from, polar);
    }
    advance(p.a, p.b(p.polarGroups), k, rows, pair, Math.max(from, polar), to);
  }

  private static void advance(
      double[] a, double[] b, int k, double[][] rows, int pair, int from, int to) {
    double a0 = a[k];
    double b0 = b[k];
    double a1 = a[k + 1];
    double b1 = b[k + 1];
    double[] y = rows[Y];
    double[] even = rows[pair];
    double[] odd = rows[pair + 1];
    double[] nextEven = rows[2 - pair];
    double[] nextOdd = rows[3 - pair];
    for (int r = from; r < to; r++) {
      double point = y[r];
      double last = odd[r];
      double next = (a0 * point + b0) * last + even[r];
      nextEven[r] = next;
      nextOdd[r] = (a1 * point + b1) * next + last;
    }
  }

  /** Adds the four rows of p to each vector's sums, with its weights from c[at + v·stride] on. */
  private static void addFour(
      double[] c, int at, int stride, int vectors, double[][] rows, int from, int to) {
    double[] p0 = rows[0];
    double[] p1 = rows[1];
    double[] p2 = rows[2];
    double[] p3 = rows[3];
    for (int v = 0; v < vectors; v++) {
      double c0 = c[at + v * stride];
      double c1 = c[at + v * stride + 1];
      double c2 = c[at + v * stride + 2];
      double c3 = c[at + v * stride + 3];
      double[] sum = rows[SUMS + v];
      for (int r = from; r < to; r++) {
        sum[r] += (c0 * p0[r] + c1 * p1[r]) + (c2 * p2[r] + c3 * p3[r]);
      }
    }
  }

  @Override
  public void analyse(RingPolynomials p, double[] values, double[] c, int vectors) {
    try (Scratch scratch = Scratch.open()) {
      double[][] rows = scratch.rows(SUMS + vectors);
      for (int first = 0; first < p.steps; first += ROW) {
        int count = Math.min(ROW, p.steps - first);
        LaneRows.clear(rows, SUMS, SUMS + vectors, count);
        for (int lane = 0; lane < p.lanes; lane += 4) {
          int from = Math.max(0, p.starts[lane / GROUP] - first);
          if (from < count) {
            tabulateFour(p, lane, first, from, count, rows);
            addFour(values, lane, p.lanes, vectors, rows, from, count);
          }
        }
        for (int v = 0; v < vectors; v++) {
          System.arraycopy(rows[SUMS + v], 0, c, v * p.steps + first, count);
        }
      }
    }
  }

  /** rows[r][j] becomes the polynomial first + j at lane + r. */
  private static void tabulateFour(
      RingPolynomials p, int lane, int first, int from, int to, double[][] rows) {
    double[] a = p.a;
    double[] b = p.b(lane / GROUP);
    double[] row0 = rows[0];
    double[] row1 = rows[1];
    double[] row2 = rows[2];
    double[] row3 = rows[3];
    double y0 = p.y[lane];
    double y1 = p.y[lane + 1];
    double y2 = p.y[lane + 2];
    double y3 = p.y[lane + 3];
    double even0 = p.even[lane];
    double even1 = p.even[lane + 1];
    double even2 = p.even[lane + 2];
    double even3 = p.even[lane + 3];
    double odd0 = p.odd[lane];
    double odd1 = p.odd[lane + 1];
    double odd2 = p.odd[lane + 2];
    double odd3 = p.odd[lane + 3];
    for (int j = from; j < to; j += 2) {
      double slope = a[first + j + 1];
      double shift = b[first + j + 1];
      row0[j] = even0;
      row1[j] = even1;
      row2[j] = even2;
      row3[j] = even3;
      even0 += (slope * y0 + shift) * odd0;
      even1 += (slope * y1 + shift) * odd1;
      even2 += (slope * y2 + shift) * odd2;
      even3 += (slope * y3 + shift) * odd3;
      slope = a[first + j + 2];
      shift = b[first + j + 2];
      row0[j + 1] = odd0;
      row1[j + 1] = odd1;
      row2[j + 1] = odd2;
      row3[j + 1] = odd3;
      odd0 += (slope * y0 + shift) * even0;
      odd1 += (slope * y1 + shift) * even1;
      odd2 += (slope * y2 + shift) * even2;
      odd3 += (slope * y3 + shift) * even3;
    }
    p.even[lane] = even0;
    p.even[lane + 1] = even1;
    p.even[lane + 2] = even2;
    p.even[lane + 3] = even3;
    p.odd[lane] = odd0;
    p.odd[lane + 1] = odd1;
    p.odd[lane + 2] = odd2;
    p.odd[lane + 3] = odd3;
  }
}
