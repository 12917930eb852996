package io.polybasis.transforms.internal.engine.multipole;

import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.kernel.SmallMatrix;
import io.polybasis.transforms.internal.math.Roots;
import io.polybasis.transforms.internal.work.Scratch;

/**
 * The functions cos kθ(u) in which everything on a box, −1 ≤ u ≤ 1, is expanded.
 *
 * <p>Seen from a box, a distant part of T∘H is singular only on the real axis, at |u| ≥ 3.
 * Chebyshev polynomials, for which u = cos θ, use just the ellipse through ±3 and gain a factor of
 * 5.8 a term. The elliptic function u = cd(2Kθ/π, ⅓) maps a larger ellipse onto the whole slit
 * plane, and gains 11.7 a term (compare Hale and Trefethen, 2008). So 16 terms, two vectors of
 * eight lanes, reach full precision where polynomials need 21.
 */
final class BoxBasis {
  /** The most terms, and the room that an expansion takes in an array. */
  static final int SIZE = SmallMatrix.PANEL;

  /** The nome of the modulus ⅓. */
  private static final double NOME = 0.007360908;

  /** The factor that each term gains. */
  static final double CONVERGENCE = 1 / Math.sqrt(NOME);

  /** The Fourier series of cd (DLMF 22.11.4), to full precision and up to a constant. */
  private static final double[] HARMONICS = new double[9];

  /** The points of interpolation, at which the angles are Chebyshev's. */
  static final double[] NODES = new double[SIZE];

  /** Row k turns the values at the nodes into coefficient k. */
  private static final double[] ANALYSIS_ROWS = new double[SIZE * SIZE];

  private static final SmallMatrix ANALYSIS;

  static {
    for (int m = 0; m < HARMONICS.length; m++) {
      HARMONICS[m] = Math.pow(-NOME, m) / (1 - Math.pow(NOME, 2 * m + 1));
    }
    double[] columns = new double[SIZE * SIZE];
    for (int i = 0; i < SIZE; i++) {
      NODES[i] = position(Roots.cos(2 * i + 1, 4 * SIZE));
      for (int k = 0; k < SIZE; k++) {
        columns[i * SIZE + k] = (k == 0 ? 1 : 2) * Roots.cos(k * (2L * i + 1), 4 * SIZE) / SIZE;
        ANALYSIS_ROWS[k * SIZE + i] = columns[i * SIZE + k];
      }
    }
    ANALYSIS = new SmallMatrix(columns, SIZE, SIZE);
  }

  private BoxBasis() {}

  /** u, from cos θ. */
  private static double position(double cosine) {
    double twice = 2 * (2 * cosine * cosine - 1);
    double previous = cosine;
    double current = cosine;
    double excess = 0;
    double total = HARMONICS[0];
    for (int m = 1; m < HARMONICS.length; m++) {
      double next = twice * current - previous;
      previous = current;
      current = next;
      excess += HARMONICS[m] * (current - cosine);
      total += HARMONICS[m];
    }
    return cosine + excess / total;
  }

  /** Every basis function at u. */
  static double[] values(double u) {
    // The map is within 1% of a cosine, so each round gains over a digit.
    double cosine = u;
    for (int round = 0; round < 14; round++) {
      cosine += u - position(cosine);
    }
    double angle = Math.acos(cosine);
    double[] values = new double[SIZE];
    for (int k = 0; k < SIZE; k++) {
      values[k] = Math.cos(k * angle);
    }
    return values;
  }

  /** Coefficient k of a function with these values at the nodes. */
  static double coefficient(int k, double[] samples) {
    // Working from the first value keeps a nearly constant function exact.
    double sum = 0;
    for (int i = 1; i < SIZE; i++) {
      sum += ANALYSIS_ROWS[k * SIZE + i] * (samples[i] - samples[0]);
    }
    return k == 0 ? sum + samples[0] : sum;
  }

  /**
   * Turns a function's values at pairs of nodes into its double series. Both are stored by columns.
   *
   * @param half a work array of the same size
   */
  static void toSeries(double[] samples, double[] half) {
    // Without their common part, the samples leave less rounding error in the small coefficients.
    double common = samples[SIZE * SIZE / 2 + SIZE / 2];
    for (int k = 0; k < SIZE * SIZE; k++) {
      samples[k] -= common;
    }

    multiply(ANALYSIS, samples, half);

    multiply(ANALYSIS.withValues(half, 0), ANALYSIS_ROWS, samples);
    samples[0] += common;
  }

  private static void multiply(SmallMatrix matrix, double[] columns, double[] sum) {
    Scratch.clear(sum, 0, SIZE * SIZE);
    Kernels.CHOSEN.addProducts(
        matrix, new Slices(columns).aim(0, SIZE), new Slices(sum).aim(0, SIZE), SIZE);
  }
}
