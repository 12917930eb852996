package io.polybasis.hankel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The moments of a positive measure get positive weights from {@link HankelLra#fitRelative}. */
class PositiveFitTest {
  private static final long LONG_RANGE = 1 << 21;

  /** A symbol whose own noise takes more of the tolerance than this may be refused. */
  private static final double NOISE_SHARE = 0.5;

  /** Such symbols are rare among the random cases. The first of these is refused, the other not. */
  private static final int[] NOISY_SEEDS = {129, 247};

  /** Returns the error in tolerances. */
  private static double assertPositiveAndAccurate(FitCase given, ExponentialSum sum) {
    assertTrue(Arrays.stream(sum.weights()).allMatch(w -> w > 0), given + ": signed weights");
    assertTrue(Arrays.stream(sum.rates()).allMatch(y -> y >= 0), given + ": a growing term");
    return assertAccurate(given, sum);
  }

  private static double assertAccurate(FitCase given, ExponentialSum sum) {
    double ratio = given.errorRatio(sum);
    assertTrue(ratio <= 1, given + ": error / tolerance is " + ratio);
    assertTrue(sum.errorEstimate() <= given.tolerance(), given + ": " + sum);
    return ratio;
  }

  /** Returns the rank. */
  private static int assertFits(long from, long to, double tolerance, LongToDoubleFunction h) {
    FitCase given = new FitCase("symbol", from, to, tolerance, h);
    ExponentialSum sum = given.fit(0);
    assertPositiveAndAccurate(given, sum);
    return sum.rank();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-6, 1e-10, 1e-13, 1e-15})
  void oneExponentialTakesAtMostTwoTerms(double tolerance) {
    assertTrue(assertFits(0, 100, tolerance, t -> Math.pow(0.9, t)) <= 2);
    assertTrue(assertFits(0, 1000, tolerance, t -> Math.pow(0.9, t)) <= 2);
    assertTrue(assertFits(1000, 6500, tolerance, t -> Math.pow(0.9, t)) <= 2);
    assertTrue(assertFits(0, 3, tolerance, t -> Math.pow(1e-100, t)) <= 2);
    assertEquals(1, assertFits(0, LONG_RANGE, tolerance, t -> 7));
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 10 * Sweeps.SEEDS; k++) {
      long to = (long) Moments.logUniform(random, 1, LONG_RANGE);
      double node = Math.exp(-Moments.logUniform(random, 1e-6, 690) / (double) to);
      assertTrue(assertFits(0, to, tolerance, t -> Math.pow(node, t)) <= 2, "node " + node);
    }
  }

  @Test
  void anExponentialIsFittedThroughTheNoiseOfItsRoundedExponent() {
    assertEquals(1, assertFits(0, LONG_RANGE, 1e-13, t -> Math.exp(-3.29e-4 * t)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-6, 1e-10, 1e-13})
  void separateExponentialsTakeOneTermEachOrTwoAtLooseTolerances(double tolerance) {
    double[] rates = {0, 1.3e-5, 7e-4, 0.021, 0.9};
    for (int count = 2; count <= rates.length; count++) {
      Moments mixture = Moments.mixture(Arrays.copyOf(rates, count), new double[count], 0);
      int rank = assertFits(0, LONG_RANGE, tolerance, mixture.accurate(0));
      assertTrue(rank <= (tolerance <= 1e-6 ? count : 2 * count), rank + " terms for " + count);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-7, 1e-13})
  void farShiftedAndSteepPowersAreFitted(double tolerance) {
    assertFits(0, LONG_RANGE, tolerance, t -> 1 / (t + 1e5));
    assertFits(0, LONG_RANGE, tolerance, t -> Math.pow(t + 1, -20));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-7, 1e-13})
  void aSuddenChangeOfSlopeIsResolved(double tolerance) {
    // The three terms meet at t = 1e6, and the middle one shows for only a few percent of t.
    Moments kink = Moments.mixture(new double[] {0, 3e-4, 6e-4}, new double[] {-600, -300, 0}, 0);
    assertFits(0, LONG_RANGE, tolerance, kink.accurate(0));
  }

  @Test
  void aTermThatShowsOnlyAtTheStartIsFitted() {
    Moments spike = Moments.mixture(new double[] {1.2e-6, 80}, new double[] {-1, 0}, 100_000);
    assertFits(100_000, 770_000, 2.5e-15, spike.accurate(0));
  }

  @Test
  @Tag("deep")
  void noiseNearTheToleranceDoesNotSlipBetweenTheSamples() {
    // The noise reaches half the tolerance, and a fit that follows it strays near the far end.
    LongToDoubleFunction h = Moments.stretched(14948.263311775252, 0.5948304884172063).plain();
    FitCase given = new FitCase("noisy", 114_416_132, 537_821_318, 1.3e-13, h);
    for (int seed = 6230; seed < 6230 + 3 * Sweeps.SEEDS; seed++) {
      assertPositiveAndAccurate(given, given.fit(seed));
    }
  }

  @Test
  @Tag("deep")
  void gammaRatiosAreFittedToRoundingErrorOnPanels() {
    for (int panel = 0; panel < 8; panel++) {

      long from = 16L << (3 * panel);
      assertFits(from, 8 * from, 1e-15, Moments.gammaRatio(0.5, 0.5).plain());
      assertFits(from, 3 * from, 1e-15, Moments.gammaRatio(2e4, 1.9).plain());
    }
  }

  /** The shifted power's rule takes 19 terms or fewer here, where fixed rates take 22 or more. */
  @Test
  void nearPowersOnShortRangesTakeFewTerms() {
    assertTrue(assertFits(1024, 4095, 1e-15, Moments.gammaRatio(0.5, 0.5).plain()) <= 19);
    for (int seed = 0; seed < 20 * Sweeps.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      long from = (long) Math.pow(2, random.nextDouble(2, 40));
      double shift = Math.pow(10, random.nextDouble(-1, 4));
      double power = Math.pow(10, random.nextDouble(-6, 0.7));
      double tolerance = Math.pow(10, random.nextDouble(-14.5, -2));
      long to = (long) (from * random.nextDouble(1, 12));
      assertFits(from, to, tolerance, t -> Math.pow(t + shift, -power));
    }
  }

  @Test
  void randomMomentSequencesMeetTheToleranceEverywhere() {
    int[] seeds =
        IntStream.concat(IntStream.range(0, 60 * Sweeps.SEEDS), IntStream.of(NOISY_SEEDS))
            .distinct()
            .toArray();
    int refused = 0;
    double worst = 0;
    for (int seed : seeds) {
      FitCase given = FitCase.random(seed);
      boolean noisy = given.noise() > NOISE_SHARE;
      try {
        ExponentialSum sum = given.fit(seed);
        double ratio = noisy ? assertAccurate(given, sum) : assertPositiveAndAccurate(given, sum);
        worst = Math.max(worst, ratio);
      } catch (ArithmeticException refusal) {
        assertTrue(noisy, given + ": " + refusal.getMessage());
        assertFits(given.from(), given.to(), 10 * given.tolerance(), given.symbol());
        refused++;
      }
    }
    System.out.printf(
        "%d relative fits, largest error / tolerance: %.3f; %d noisy symbols needed ten times the tolerance%n",
        seeds.length, worst, refused);
    // One named seed is refused, and under one in a hundred of the others.
    assertTrue(refused <= 1 + seeds.length / 100, refused + " refused");
  }
}
