package io.polybasis.hankel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The constant C in ‖H − Ĥ‖ ≤ C‖E‖ + ε‖H‖, and what the estimate says of bad input. */
class NoiseTest {
  private static final int N = 1000;
  private static final double TOLERANCE = 1e-10;

  /**
   * A band is Hankel, so averaging removes none of it and C is near 1. The fit may add a little.
   */
  private static final double BAND_CONSTANT = 1.06;

  enum Noise {
    INDEPENDENT,
    SPIKES,
    ROW,
    BLOCK,
    BAND;

    /** The place is even in its logarithm, like the samples, so that the noise does get read. */
    EntryFunction pattern(long seed) {
      long place = (long) Math.pow(N / 2.0, new SplittableRandom(seed).nextDouble());
      return switch (this) {
        case INDEPENDENT ->
            (i, j) -> new SplittableRandom((seed * N + i) * N + j).nextDouble(-1, 1);
        case SPIKES -> (i, j) -> i % place == 0 && i < 3 * place && j == place ? 1 : 0;
        case ROW -> (i, j) -> i == place ? 1 : 0;
        case BLOCK ->
            (i, j) -> i >= place && i < place + 20 && j >= place && j < place + 20 ? 1 : 0;
        case BAND -> (i, j) -> i + j >= place && i + j < place + 5 ? 1 : 0;
      };
    }
  }

  private static double norm(EntryFunction matrix) {
    double sum = 0;
    for (int k = 0; k < N * N; k++) {
      double entry = matrix.entry(k / N, k % N);
      sum += entry * entry;
    }
    return Math.sqrt(sum);
  }

  /** C for one matrix, with noise of this share of its norm. */
  private static double constant(Matrix matrix, Noise noise, double share, int seed) {
    EntryFunction pattern = noise.pattern(seed);
    double size = matrix.norm() * share;
    double scale = size / norm(pattern);
    HankelApproximation a =
        HankelLra.withTolerance(TOLERANCE)
            .seed(seed)
            .approximate(N, (i, j) -> matrix.entry(i, j) + scale * pattern.entry(i, j));
    if (noise == Noise.INDEPENDENT) {
      assertEquals(1, a.errorEstimate() * Math.hypot(matrix.norm(), size) / size, 0.2);
    }
    return (matrix.distance(a) - TOLERANCE * matrix.norm()) / size;
  }

  private static void assertNearTheNoise(Noise noise, double constant) {
    assertTrue(constant <= (noise == Noise.BAND ? BAND_CONSTANT : 1), "C is " + constant);
  }

  @ParameterizedTest
  @EnumSource(Noise.class)
  void theErrorOnTheHilbertMatrixStaysNearTheNoise(Noise noise) {
    assertNearTheNoise(noise, constant(Matrix.hilbert(N), noise, 1e-4, 0));
  }

  @ParameterizedTest
  @EnumSource(Noise.class)
  @Tag("deep")
  void theErrorStaysNearTheNoise(Noise noise) {
    List<Matrix> matrices = Matrix.mixtures(N);
    double[] constants = new double[10 * Sweeps.SEEDS];
    Arrays.setAll(
        constants,
        seed ->
            constant(
                matrices.get(seed % matrices.size()), noise, Math.pow(10, -2 * (seed % 4)), seed));
    Arrays.sort(constants);
    double ninthDecile = constants[constants.length * 9 / 10 - 1];
    double worst = constants[constants.length - 1];
    System.out.printf(
        "%s: C has median %.2f, ninth decile %.2f, maximum %.2f%n",
        noise, constants[constants.length / 2], ninthDecile, worst);
    assertNearTheNoise(noise, worst);
  }

  @Test
  @Tag("deep")
  void independentNoiseIsAveragedAtSmallAndHugeSizesToo() {
    for (long n : new long[] {1, 2, 7, 32, 33, 64, 1 << 24}) {
      Matrix matrix = Matrix.hilbert(n);
      HankelApproximation a =
          HankelLra.withTolerance(TOLERANCE)
              .approximate(
                  n,
                  (i, j) ->
                      matrix.entry(i, j)
                          + (new SplittableRandom(i * n + j).nextBoolean() ? 1e-4 : -1e-4) / n);
      // ‖E‖ is 1e-4, and C is 1: a 1 × 1 matrix keeps all its noise.
      assertTrue(matrix.distance(a) <= 1e-4 + TOLERANCE * matrix.norm(), matrix::toString);
    }
  }

  @Test
  void theEstimateFollowsTheErrorOnInputThatIsNotPsd() {
    List<LongToDoubleFunction> symbols =
        List.of(
            t -> Math.cos(0.3 * t),
            t -> new SplittableRandom(t).nextDouble(),
            t -> t > 500 ? 1 : 0);
    for (LongToDoubleFunction symbol : symbols) {
      HankelApproximation a = HankelLra.withTolerance(TOLERANCE).approximateSymbol(N, symbol);
      double ratio = a.errorEstimate() / new Matrix("indefinite", N, symbol).error(a);
      assertTrue(ratio > 0.5 && ratio < 2, "estimate / error is " + ratio);
    }
  }

  @Test
  void anIndefiniteSumOfExponentialsIsMatchedButHasNoPsdFactor() {
    Matrix matrix = new Matrix("indefinite", N, t -> Math.pow(0.99, t) - Math.pow(0.9, t));
    HankelApproximation a =
        HankelLra.withTolerance(TOLERANCE).approximateSymbol(N, matrix.symbol());
    assertTrue(matrix.error(a) <= TOLERANCE && a.errorEstimate() <= TOLERANCE);
    assertTrue(a.psdFactor().errorEstimate() > 1e-3);
  }
}
