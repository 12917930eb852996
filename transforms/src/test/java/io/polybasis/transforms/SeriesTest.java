package io.polybasis.transforms;

import static io.polybasis.transforms.Vectors.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Chosen cases of {@link Series#approximate}. The accuracy module sweeps random ones. */
class SeriesTest {
  private static final Basis CHEBYSHEV = Basis.chebyshev();
  private static final DoubleUnaryOperator NOISE =
      x -> Math.sin(x) * Math.sin(x) + Math.cos(x) * Math.cos(x) - 1;

  private static double[] approximate(DoubleUnaryOperator f, double tolerance) {
    return Series.approximate(CHEBYSHEV, f, tolerance);
  }

  private static void assertFollows(DoubleUnaryOperator f, double[] series, double bound) {
    double[] x = Grid.chebyshevSecondKind(38).points();
    double[] values = Series.evaluate(CHEBYSHEV, series, x);
    for (int j = 0; j < x.length; j++) {
      assertEquals(f.applyAsDouble(x[j]), values[j], bound, "at " + x[j]);
    }
  }

  @Test
  void manySmallCoefficientsAreNotDroppedWhenTheirSumMatters() {
    double g = 0.999;
    double[] series = approximate(x -> (1 - g * g) / Math.pow(1 + g * g - 2 * g * x, 1.5), 1e-3);
    assertEquals(1_999_000, Series.evaluate(CHEBYSHEV, series, 1), 1e-3 * 1_999_000);
  }

  @Test
  void aSmallTermThatAliasesToAConstantIsFound() {
    double[] expected = new double[65];
    expected[0] = 1;
    expected[64] = 1e-4;
    assertArrayEquals(
        expected, approximate(x -> 1 + 1e-4 * Math.cos(64 * Math.acos(x)), 1e-7), 1e-15);
  }

  /** The coefficients 2Jₖ(ω) fall to the noise, ω·ulp, some 10·∛ω past k = ω. */
  @ParameterizedTest
  @CsvSource({"3000, 3170", "1e4, 10250"})
  void anOscillationStopsAtItsNoise(double frequency, int maxLength) {
    DoubleUnaryOperator f = x -> Math.sin(frequency * x);
    double[] series = approximate(f, 1e-15);
    assertTrue(series.length <= maxLength, "length " + series.length);
    assertFollows(f, series, 4 * frequency * Math.ulp(1.0));
  }

  @Test
  @Tag("deep")
  void anOscillationOfNearlyAMillionTermsStopsAtItsNoiseToo() {
    anOscillationStopsAtItsNoise(7.8e5, 781_000);
  }

  @Test
  void aFaintRippleIsNotTakenForNoise() {
    DoubleUnaryOperator f = x -> Math.exp(x) + 1e-9 * Math.sin(1e5 * x);
    assertFollows(f, approximate(f, 1e-13), 10 * 1e-13 * Math.E);
  }

  @Test
  @Tag("deep")
  void polesAndJumpsAreRefusedHoweverFaint() {
    assertThrows(ArithmeticException.class, () -> approximate(x -> 1 / (x - 0.3), 1e-2));
    assertThrows(ArithmeticException.class, () -> approximate(x -> Math.signum(x - 0.3), 1e-3));
    assertThrows(
        ArithmeticException.class,
        () -> approximate(x -> Math.exp(x) + 1e-10 * Math.signum(x - 0.3), 1e-14));
  }

  @Test
  void aSpikeThatOnlyTheFirstGridHitsIsNotForgotten() {
    double at = Grid.chebyshevFirstKind(32).points()[20];
    DoubleUnaryOperator f = x -> 1 + Math.exp(-Math.pow((x - at) / 1e-3, 2));
    assertEquals(2, Series.evaluate(CHEBYSHEV, approximate(f, 1e-8), at), 10 * 1e-8 * 2);
  }

  @Test
  void aLayerBetweenTheGridAndAnEndIsFound() {
    DoubleUnaryOperator f = x -> 1 + Math.exp(-1e5 * (1 + x));
    assertFollows(f, approximate(f, 1e-8), 10 * 1e-8 * 2);
  }

  /** The floors are the noise at the outermost of 32 points, where d = 1.2e-3: ulp/d² and ulp/d. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-1, 1e-6, 1e-10, 1e-15})
  void cancellationAtAnEndStillConverges(double tolerance) {
    double[] cosine = approximate(x -> (1 - Math.cos(1 - x)) / ((1 - x) * (1 - x)), tolerance);
    assertEquals(0.5, Series.evaluate(CHEBYSHEV, cosine, 1), Math.max(5 * tolerance, 2e-10));
    double[] exponential = approximate(x -> (Math.exp(x + 1) - 1) / (x + 1), tolerance);
    assertEquals(1, Series.evaluate(CHEBYSHEV, exponential, -1), Math.max(32 * tolerance, 2e-13));
  }

  /** At the nearest sample, x = 0.049, the second has noise of ulp/x² = 1e-13. */
  @Test
  void aRemovableSingularityAtZeroIsNeverSampled() {
    assertEquals(1, Series.evaluate(CHEBYSHEV, approximate(x -> Math.sin(x) / x, 1e-15), 0), 1e-14);
    double[] series = approximate(x -> (1 - Math.cos(x)) / (x * x), 1e-15);
    assertEquals(0.5, Series.evaluate(CHEBYSHEV, series, 0), 1e-13);
  }

  @Test
  void aFunctionThatIsOnlyNoiseNeedsAnAbsoluteTolerance() {
    String message =
        assertThrows(ArithmeticException.class, () -> approximate(NOISE, 1e-10)).getMessage();
    assertTrue(message.contains("pass an absoluteTolerance"), message);
    assertArrayEquals(new double[] {0}, Series.approximate(CHEBYSHEV, NOISE, 1e-10, 1e-15), 1e-15);
  }

  @Test
  void theLargerOfTheTwoTolerancesHolds() {
    double[] loose = approximate(Math::exp, 1e-6);
    assertArrayEquals(loose, Series.approximate(CHEBYSHEV, Math::exp, 1e-6, 1e-12));
    assertArrayEquals(loose, Series.approximate(CHEBYSHEV, Math::exp, 1e-15, 1e-6 * Math.E));
    assertEquals(1, Series.approximate(CHEBYSHEV, x -> 1e-300 * x, 1e-15, 1e300).length);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 1, 1e300, Double.MAX_VALUE})
  void aSmoothFunctionOfAnySizeTakesFewEvaluations(double scale) {
    AtomicInteger evaluations = new AtomicInteger();
    double[] series =
        approximate(
            x -> {
              evaluations.incrementAndGet();
              return scale * (Math.cos(x) / 4);
            },
            1e-15);
    assertTrue(evaluations.get() <= 200, evaluations + " evaluations");
    assertTrue(series.length <= (scale == 0 ? 1 : 15), "length " + series.length);
    assertEquals(scale / 4, Series.evaluate(CHEBYSHEV, series, 0), 1e-14 * scale / 4);
  }

  @Test
  void aCoefficientThatOverflowsIsRefused() {
    assertThrows(
        ArithmeticException.class,
        () -> approximate(x -> Double.MAX_VALUE * Math.tanh(5 * x), 1e-6));
  }

  @Test
  void badInputIsRefused() {
    for (double bad : new double[] {-1e-300, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertRefused(() -> Series.approximate(CHEBYSHEV, x -> x, 1e-6, bad), "absoluteTolerance");
      assertRefused(() -> approximate(x -> x, bad), "tolerance");
    }
    assertRefused(() -> approximate(Math::sqrt, 1e-6), "f(-0.99", "NaN");
    assertRefused(() -> Series.approximate(Basis.laguerre(0), x -> x, 1e-6), "Laguerre");
    assertEquals(
        "f", assertThrows(NullPointerException.class, () -> approximate(null, 1e-6)).getMessage());
  }

  @Test
  void anExceptionFromTheFunctionPassesThrough() {
    RuntimeException own = new IllegalStateException();
    DoubleUnaryOperator f =
        x -> {
          throw own;
        };
    assertSame(own, assertThrows(IllegalStateException.class, () -> approximate(f, 1e-6)));
  }
}
