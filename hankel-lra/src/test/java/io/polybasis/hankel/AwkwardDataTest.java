package io.polybasis.hankel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Measured decays as they come: of even length, with dead first values, or not PSD at all. */
class AwkwardDataTest {
  private static final HankelLra LRA = HankelLra.withTolerance(1e-12);

  private static double[] values(int count, IntToDoubleFunction f) {
    return IntStream.range(0, count).mapToDouble(f).toArray();
  }

  private static void assertModes(List<HankelTerm> terms, double... weightsAndRates) {
    // The tolerance, times the condition number of two modes.
    assertArrayEquals(
        weightsAndRates,
        terms.stream()
            .flatMapToDouble(term -> DoubleStream.of(term.weight(), term.rate()))
            .toArray(),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 20, 64, 130, 1000})
  void anEvenNumberOfValuesGivesTheModesAndEveryValueCounts(int count) {
    double rate = 2.0 / count;
    double[] data = values(count, t -> Math.exp(-rate * t) + 2 * Math.exp(-5 * rate * t));
    HankelApproximation fit = LRA.approximateSymbol(data);
    assertModes(fit.terms(), 1, rate, 2, 5 * rate);
    assertEquals(data[count - 1], fit.entry(count / 2, count / 2 - 1), 1e-11);
    data[count - 1] += 1e-3;
    PsdFactor disturbed = LRA.approximateSymbol(data).psdFactor();
    assertTrue(disturbed.errorEstimate() > 1e-9 || disturbed.rank() > 2, disturbed::toString);
  }

  @Test
  void deadFirstValuesLeaveOneMode() {
    assertModes(
        LRA.approximateSymbol(values(35, t -> t < 2 ? 0 : Math.exp(-0.05 * t))).terms(), 1, 0.05);
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 20; round++) {
      int count = random.nextInt(20, 200);
      int dead = random.nextInt(1, count / 10 + 1);
      double rate = random.nextDouble(1, 8) / count;
      assertModes(
          LRA.approximateSymbol(values(count, t -> t < dead ? 0 : Math.exp(-rate * t))).terms(),
          1,
          rate);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {21, 60, 297, 301})
  void dataThatIsNotPsdGetsAFactorOfItsOwnSizeThatShowsTheMisfit(int count) {
    for (IntToDoubleFunction f :
        List.<IntToDoubleFunction>of(
            t -> 1 - Math.exp(-0.1 * t),
            t -> Math.exp(-0.02 * t) - Math.exp(-0.2 * t),
            t -> Math.cos(0.3 * t) * Math.exp(-0.02 * t))) {
      PsdFactor factor = LRA.approximateSymbol(values(count, f)).psdFactor();
      assertTrue(factor.errorEstimate() > 0.01 && factor.errorEstimate() <= 1, factor::toString);
      // The values are at most 1, and so the matrix's norm is at most n.
      assertTrue(
          Arrays.stream(factor.eigenvalues()).allMatch(value -> value <= 2 * factor.size()),
          factor::toString);
      assertTrue(
          factor.terms().stream().allMatch(term -> term.weight() < 2), factor.terms()::toString);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 257, 1000})
  void theResidualIsTheNoiseUnlessTheModesMissTheData(int count) {
    for (int seed = 0; seed < 8; seed++) {
      Random noise = new Random(1000 + (seed + 12) * 7919L);
      double[] data =
          values(
              count,
              t -> Math.exp(-0.1 * t) + 2 * Math.exp(-0.5 * t) + 0.005 * noise.nextGaussian());
      PsdFactor fit = LRA.approximateSymbol(data).psdFactor();
      assertEquals(0.005, fit.residual(), 0.0015);
      assertEquals(0.1, fit.terms().get(0).rate(), 0.01);
      assertTrue(
          LRA.approximateSymbol(values(count, t -> data[t] - 0.02)).psdFactor().residual() > 0.01);
    }
  }
}
