package io.polybasis.transforms.internal.harmonics;

import static io.polybasis.transforms.internal.kernel.RingPolynomials.STEPS;

import io.polybasis.transforms.internal.kernel.RingPolynomials;
import io.polybasis.transforms.internal.work.Scratch;

/**
 * The Legendre functions Pₗ of one order m, two degrees at a step (Ishioka, 2018).
 *
 * <p>They satisfy x Pₗ = eₗ₊₁Pₗ₊₁ + eₗPₗ₋₁. With l = m + 2k + 1, write Pₗ = x αₖ pₖ, and choose the
 * αₖ so that pₖ₊₁ = (aₖx² + bₖ) pₖ + pₖ₋₁. The same pₖ give the degrees in between, so a series is
 * Σ Eₖpₖ + x Σ Oₖpₖ. Its two sums serve a ring and its image alike.
 */
final class OrderRecurrence {
  /** The real and imaginary parts of E, and then of O. */
  static final int VECTORS = 4;

  final int steps;
  final RingPolynomials.Coefficients coefficients;
  private final int maxDegree;
  private final int m;

  // αₖ, αₖeₗ and αₖeₗ₊₁: the shares of pₖ in Pₗ/x, Pₗ₋₁ and Pₗ₊₁.
  private final double[] own;
  private final double[] below;
  private final double[] above;

  OrderRecurrence(int maxDegree, int m, Scratch scratch) {
    this.maxDegree = maxDegree;
    this.m = m;
    steps = ((maxDegree - m) / 2 + STEPS) / STEPS * STEPS;
    own = scratch.array(steps + 1);
    below = scratch.array(steps + 1);
    above = scratch.array(steps + 1);
    double[] a = scratch.array(steps + 1);
    double[] b = scratch.array(steps + 1);
    double[] polarB = scratch.array(steps + 1);
    double square = (double) m * m;
    double l = m + 1;
    double e = e(l, square);
    double alpha = 1 / Math.sqrt(e(l + 1, square) * e(l + 2, square));
    double sign = 1;
    for (int k = 0; k <= steps; k++, l += 2, sign = -sign) {
      double between = e(l + 1, square);
      own[k] = alpha;
      below[k] = alpha * e;
      above[k] = alpha * between;
      a[k] = sign * alpha * alpha;
      // Near a pole y is x² − 1, which keeps the digits that x² would lose.
      double unit = a[k] / ((2 * l - 1) * (2 * l + 3));
      b[k] = unit * (2 * square + 1 - 2 * l * (l + 1));
      polarB[k] = unit * (2 * square - 2 + 2 * l * (l + 1));
      e = e(l + 2, square);
      alpha = sign / (between * e * alpha);
    }
    coefficients = new RingPolynomials.Coefficients(steps, a, b, polarB);
  }

  private static double e(double l, double orderSquared) {
    return Math.sqrt((l * l - orderSquared) / (4 * l * l - 1));
  }

  /** p₀ over Pₘ. */
  double first() {
    return 1 / below[0];
  }

  /** Writes E and O for a field's coefficients of this order, from {@code c[at]} on. */
  void toSteps(double[] field, double[] c, int at) {
    int from = Packing.index(maxDegree, m, m);
    int whole = (maxDegree - m) / 2;
    for (int part = 0; part < 2; part++, from++, at += steps) {
      int odd = at + 2 * steps;
      for (int k = 0; k < whole; k++) {
        c[at + k] = below[k] * field[from + 4 * k] + above[k] * field[from + 4 * k + 4];
        c[odd + k] = own[k] * field[from + 4 * k + 2];
      }
      for (int k = whole; k < steps; k++) {
        c[at + k] = k == whole ? below[k] * field[from + 4 * k] : 0;
        c[odd + k] = m + 2 * k < maxDegree ? own[k] * field[from + 4 * k + 2] : 0;
      }
    }
  }

  /** The transpose. */
  void fromSteps(double[] c, int at, double[] field) {
    int to = Packing.index(maxDegree, m, m);
    int whole = (maxDegree - m) / 2;
    for (int part = 0; part < 2; part++, to++, at += steps) {
      int odd = at + 2 * steps;
      field[to] = below[0] * c[at];
      for (int k = 0; k < whole; k++) {
        field[to + 4 * k + 2] = own[k] * c[odd + k];
        field[to + 4 * k + 4] = above[k] * c[at + k] + below[k + 1] * c[at + k + 1];
      }
      if (m + 2 * whole < maxDegree) {
        field[to + 4 * whole + 2] = own[whole] * c[odd + whole];
      }
    }
  }
}
