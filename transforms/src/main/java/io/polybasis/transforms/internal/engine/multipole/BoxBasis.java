package io.polybasis.transforms.internal.engine.multipole;

import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.kernel.Slices;
import io.polybasis.transforms.internal.kernel.SmallMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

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
  static final int SIZE = Chebyshev.MAX_POINTS;

  /** The nome of the modulus ⅓. */
  private static final double NOME = 0.007360908;

  /** The factor that each term gains. */
  static final double CONVERGENCE = 1 / Math.sqrt(NOME);

  /** The Fourier series of cd (DLMF 22.11.4), to full precision and up to a constant. */
  private static final double[] HARMONICS =
      IntStream.range(0, 9)
          .mapToDouble(m -> Math.pow(-NOME, m) / (1 - Math.pow(NOME, 2 * m + 1)))
          .toArray();

  private static final double AT_ZERO = Arrays.stream(HARMONICS).sum();

  /** The points of interpolation, at which the angles are Chebyshev's. */
  static final double[] NODES =
      IntStream.range(0, SIZE).mapToDouble(i -> position(Math.PI * (i + 0.5) / SIZE)).toArray();

  private static final SmallMatrix ANALYSIS =
      new SmallMatrix(
          transposed(
              Arrays.stream(Chebyshev.of(SIZE).analysis).flatMapToDouble(Arrays::stream).toArray()),
          SIZE,
          0);

  private BoxBasis() {}

  private static double position(double angle) {
    double sum = 0;
    for (int m = HARMONICS.length - 1; m >= 0; m--) {
      sum += HARMONICS[m] * Math.cos((2 * m + 1) * angle);
    }
    return sum / AT_ZERO;
  }

  /** Every basis function at u. */
  static double[] values(double u) {
    // The map is within 1% of a cosine, so each round gains over a digit.
    double cosine = u;
    for (int round = 0; round < 16; round++) {
      cosine += u - position(Math.acos(cosine));
    }
    double angle = Math.acos(cosine);
    return IntStream.range(0, SIZE).mapToDouble(k -> Math.cos(k * angle)).toArray();
  }

  /**
   * The double series of a function from its values at pairs of nodes, cut to so many terms. Both
   * are stored by columns.
   */
  static double[] series(double[] samples, int terms) {
    // Without their common part, the samples leave less rounding error in the small coefficients.
    double common = samples[SIZE * SIZE / 2 + SIZE / 2];
    double[] series = new double[SIZE * SIZE];
    for (int k = 0; k < series.length; k++) {
      series[k] = samples[k] - common;
    }
    for (int side = 0; side < 2; side++) {
      double[] analysed = new double[SIZE * SIZE];
      Kernels.CHOSEN.addProducts(
          ANALYSIS, new Slices(series).aim(0, SIZE), new Slices(analysed).aim(0, SIZE), SIZE);
      series = transposed(analysed);
    }
    series[0] += common;
    for (int l = 0; l < terms; l++) {
      Arrays.fill(series, l * SIZE + terms, (l + 1) * SIZE, 0);
    }
    return Arrays.copyOf(series, terms * SIZE);
  }

  private static double[] transposed(double[] square) {
    double[] result = new double[SIZE * SIZE];
    for (int k = 0; k < SIZE; k++) {
      for (int l = 0; l < SIZE; l++) {
        result[k * SIZE + l] = square[l * SIZE + k];
      }
    }
    return result;
  }
}
