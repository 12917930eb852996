package io.polybasis.hankel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Noise, short series and bad values: the rank follows the data. */
class MeasuredDataTest {
  private static final HankelLra LRA = HankelLra.withTolerance(1e-12);

  /** How the standard deviation depends on the signal. */
  enum Variance {
    CONSTANT,
    AS_COUNTS,
    RELATIVE;

    /** The least is that of a floor 1e-4 below the signal's start, as any instrument has. */
    double deviation(double level, double signal) {
      return level * Math.pow(signal + 1e-4, ordinal() / 2.0);
    }
  }

  private static double[] values(HankelApproximation a) {
    return IntStream.range(0, 2 * (int) a.size() - 1)
        .mapToDouble(t -> a.entry(t / 2, t - t / 2))
        .toArray();
  }

  private static double squaredDistance(double[] x, double[] y, double[] deviations) {
    return IntStream.range(0, x.length)
        .mapToDouble(t -> Math.pow((x[t] - y[t]) / deviations[t], 2))
        .sum();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1e-3, 1e-12})
  void aFastModeThatTheFrobeniusNormBarelySeesIsKept(double tolerance) {
    int n = 4000;
    Decay decay = new Decay(new double[] {0.3, 0.5, 0.2}, new double[] {60. / n, 8. / n, 1. / n});
    SplittableRandom random = new SplittableRandom(1);
    double[] data =
        Arrays.stream(decay.values(n)).map(v -> v + 0.01 * random.nextGaussian()).toArray();
    HankelApproximation a = HankelLra.withTolerance(tolerance).approximateSymbol(data);
    assertEquals(3, a.rank());
    assertEquals(1, a.entry(0, 0), 0.03);
    assertEquals(data.length, a.entriesRead());
  }

  /** After NIST's Lanczos3. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-6, 1e-15})
  void aShortSeriesIsFittedToItsRounding(double tolerance) {
    Decay decay = new Decay(new double[] {0.0951, 0.8607, 1.5576}, new double[] {0.05, 0.15, 0.25});
    double[] data = Arrays.stream(decay.values(12)).map(v -> Math.rint(1e4 * v) / 1e4).toArray();
    HankelApproximation a = HankelLra.withTolerance(tolerance).approximateSymbol(data);
    assertEquals(3, a.rank());
    assertEquals(3, a.terms().size());
    // The rounding is up to 5e-5, and a least-squares fit may pass it on either side.
    assertArrayEquals(data, values(a), 7e-5);
  }

  @ParameterizedTest
  @CsvSource({"3, 0.5, 4", "10, 0, 11", "199990, 1, 9", "5000, 1, 0"})
  @Tag("deep")
  void aBadValueCostsAtMostASmallCorner(long place, double value, int corner) {
    Matrix clean = Matrix.hilbert(100_000);
    double[] data = new double[199_999];
    Arrays.setAll(data, t -> t == place ? value : clean.symbol().applyAsDouble(t));
    HankelApproximation a = HankelLra.withTolerance(1e-10).approximateSymbol(data);
    assertEquals(33, a.terms().size(), 2);
    assertEquals(corner, a.leadingCorner().length + a.trailingCorner().length);
    assertTrue(corner > 0 ? a.errorEstimate() <= 1e-10 : clean.error(a) <= 1e-10, a::toString);
  }

  @Test
  void aToleranceAtRoundingLevelKeepsTheShortSum() {
    Matrix matrix = Matrix.hilbert(1 << 20);
    HankelApproximation a =
        HankelLra.withTolerance(1e-15).approximateSymbol(matrix.n(), matrix.symbol());
    assertEquals(58, a.rank(), 3);
    assertTrue(matrix.error(a) <= 2e-15, a::toString);
  }

  private static double[] threeModes(int length, double correlation, long seed) {
    Decay decay =
        new Decay(
            new double[] {1, 0.5, 0.2}, new double[] {60. / length, 12. / length, 2. / length});
    SplittableRandom random = new SplittableRandom(seed);
    double[] data = new double[length];
    double noise = random.nextGaussian();
    for (int t = 0; t < length; t++) {
      noise =
          correlation * noise + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
      data[t] = decay.at(t) + 1e-3 * noise;
    }
    return data;
  }

  @ParameterizedTest
  @CsvSource({"41, 0.9", "101, 0.9", "401, 0.99", "2001, 0.99"})
  void correlatedNoiseLeavesFewTerms(int length, double correlation) {
    for (int seed = 0; seed < 4 * Sweeps.SEEDS; seed++) {
      HankelApproximation a = LRA.approximateSymbol(threeModes(length, correlation, seed));
      assertTrue(a.terms().size() >= 3 && a.terms().size() <= 12, "seed " + seed + ": " + a);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "41, 13, 14, 9.9e37",
    "401, 13, 14, 9.9e37",
    "41, 39, 41, 0",
    "41, 20, 22, 1",
    "2001, 0, 40, 0",
    "1001, 951, 1001, 0"
  })
  void runsOfBadValuesAndHugeOnesAreLeftOut(int length, int from, int to, double value) {
    double[] data = threeModes(length, 0, 1);
    Arrays.fill(data, from, to, value);
    HankelApproximation a = LRA.approximateSymbol(data);
    assertEquals(3, a.terms().size(), a::toString);
    // Ten times the noise, and more where the first values must be extrapolated.
    assertArrayEquals(threeModes(length, 0, 1), valuesOf(a.psdFactor()), from == 0 ? 0.05 : 0.01);
  }

  @Test
  void aFunctionWithABadValueGetsACornerToo() {
    HankelApproximation a =
        HankelLra.withTolerance(1e-10)
            .approximateSymbol(100_000, t -> t == 3 ? 0.5 : 1.0 / (t + 1));
    assertEquals(33 + 4, a.rank(), 2);
    assertEquals(0.5, a.entry(1, 2), 1e-10);
    assertTrue(a.errorEstimate() <= 1e-10 && a.entriesRead() < 3000, a::toString);
  }

  /**
   * Rounding to a few decimals leaves a staircase and a tail of zeros, whose errors are far from
   * white.
   */
  @Test
  void roundedDecaysGetNoExtraTerms() {
    int cases = 20 * Sweeps.SEEDS;
    int tooLong = 0;
    for (int seed = 0; seed < cases; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = (int) Moments.logUniform(random, 12, 5000);
      double unit = Math.pow(10, -random.nextInt(2, 9));
      Decay decay = Decay.random(n, random);
      double[] truth = decay.values(n);
      HankelApproximation a =
          LRA.approximateSymbol(
              Arrays.stream(truth).map(v -> unit * Math.rint(v / unit)).toArray());
      assertArrayEquals(truth, values(a), 3 * unit, "seed " + seed);
      tooLong += a.rank() > decay.rates().length ? 1 : 0;
      assertTrue(a.rank() <= decay.rates().length + 3, "seed " + seed + ": " + a);
    }
    System.out.printf("rounded: %d of %d too long%n", tooLong, cases);
    assertTrue(tooLong <= 1 + cases / 10);
  }

  /**
   * Errors are in variances of one value. A fit of k modes from the truth is off by about 2k. Ours
   * may also drop a mode that is worth under 15, and must find the variance and the bad values.
   */
  @ParameterizedTest
  @CsvSource({"CONSTANT, 0", "CONSTANT, 0.01", "AS_COUNTS, 0", "RELATIVE, 0"})
  @Tag("deep")
  void randomDecaysAreFittedAboutAsWellAsFromTheTruth(Variance variance, double badShare) {
    int cases = 25 * Sweeps.SEEDS;
    int tooLong = 0;
    double ours = 0;
    double reference = 0;
    double worst = 0;
    for (int seed = 0; seed < cases; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n =
          (int)
              Moments.logUniform(
                  random, badShare > 0 || variance != Variance.CONSTANT ? 50 : 8, 5000);
      double level = Moments.logUniform(random, 1e-9, 0.05);
      Decay decay = Decay.random(n, random);
      double[] truth = decay.values(n);
      double[] deviations = Arrays.stream(truth).map(v -> variance.deviation(level, v)).toArray();
      double[] data = new double[truth.length];
      Arrays.setAll(data, t -> truth[t] + deviations[t] * random.nextGaussian());
      double[] best = decay.fittedTo(data, deviations).values(n);
      // A high value at either end is a mode, with its node at 0 or at infinity.
      for (int t = 4; t < data.length - 1; t++) {
        data[t] += random.nextDouble() < badShare ? random.nextDouble(-1, 1) + 20 * level : 0;
      }
      PsdFactor factor = LRA.approximateSymbol(data).psdFactor();
      double error = squaredDistance(valuesOf(factor), truth, deviations);
      double least = squaredDistance(best, truth, deviations);
      tooLong += factor.rank() > decay.rates().length ? 1 : 0;
      ours += error;
      reference += least;
      worst = Math.max(worst, error - least);
    }
    System.out.printf(
        "%s, %s bad: %.2f of the reference's RMS error, at worst %.0f variances more; %d of %d too long%n",
        variance, badShare, Math.sqrt(ours / reference), worst, tooLong, cases);
    assertTrue(ours <= 1.3 * 1.3 * reference && worst <= 60);
    assertTrue(tooLong <= 1 + cases / 30);
  }

  private static double[] valuesOf(PsdFactor factor) {
    int n = (int) factor.size();
    double[] values = new double[2 * n - 1];
    for (int r = 0; r < factor.rank(); r++) {
      double[] column = factor.column(r, 0, n);
      Arrays.setAll(values, t -> values[t] + column[t / 2] * column[t - t / 2]);
    }
    return values;
  }
}
