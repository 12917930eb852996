package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.accuracy.internal.Family;
import io.polybasis.accuracy.internal.Input;
import io.polybasis.accuracy.internal.Reference;
import io.polybasis.accuracy.internal.SampledRows;
import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.ConversionPlan;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The main conversion, in both directions and on every engine. */
@ParameterizedClass
@ValueSource(booleans = {true, false})
class ChebyshevLegendreTest {
  /** Each entry goes through a few roundings, each of 4e-17 in the mean square. */
  private static final double RMS_BOUND = 1e-15;

  @Parameter boolean toLegendre;

  private Family from() {
    return toLegendre ? Family.chebyshev() : Family.legendre();
  }

  private Family to() {
    return toLegendre ? Family.legendre() : Family.chebyshev();
  }

  private ConversionPlan plan(int n, Algorithm algorithm) {
    return ConversionPlan.builder(from().basis(), to().basis(), n).algorithm(algorithm).build();
  }

  private static void assertWithinBound(double error, Input input, ConversionPlan plan) {
    assertTrue(error <= input.bound(), () -> plan + ", " + input + ": error " + error);
  }

  private void assertMatchesTheRecurrences(int n) {
    double[][] inputs = Input.all(n, n);
    Reference.Products exact = Reference.multiply(from(), to(), inputs);
    for (Algorithm algorithm : Algorithm.values()) {
      ConversionPlan plan = plan(n, algorithm);
      for (Input input : Input.values()) {
        int v = input.ordinal();
        assertMatches(plan, input, inputs[v], exact.forward[v]);
        assertMatches(plan.transpose(), input, inputs[v], exact.transposed[v]);
      }
    }
  }

  private static void assertMatches(ConversionPlan plan, Input input, double[] x, double[] exact) {
    double[] y = plan.apply(x);
    assertWithinBound(Errors.relative(y, exact), input, plan);
    double rms = Errors.rms(y, exact);
    assertTrue(rms <= RMS_BOUND, () -> plan + ", " + input + ": RMS error " + rms);
  }

  @Test
  void everySizeTo140MatchesTheRecurrences() {
    IntStream.rangeClosed(0, 140).forEach(this::assertMatchesTheRecurrences);
  }

  @Test
  @Tag("deep")
  void everyFurtherSizeTo300MatchesTheRecurrences() {
    IntStream.rangeClosed(141, 300).forEach(this::assertMatchesTheRecurrences);
  }

  @ParameterizedTest
  @ValueSource(ints = {511, 512, 513, 641})
  void sizesWhereTheFastEnginesWorkMatchTheRecurrences(int n) {
    assertMatchesTheRecurrences(n);
  }

  @ParameterizedTest
  @ValueSource(ints = {639, 640, 769, 1023, 1024, 1025, 1531, 2047, 2048, 2049, 4096})
  @Tag("deep")
  void powersOfTwoAndPrimesMatchTheRecurrences(int n) {
    assertMatchesTheRecurrences(n);
  }

  @ParameterizedTest
  @ValueSource(ints = {4093, 4095, 4097, 8193})
  void largeSizesMatchTheClosedFormOnSampledRows(int n) {
    assertMatchesTheClosedForm(n);
  }

  @ParameterizedTest
  @ValueSource(ints = {8191, 16383, 16385, 32768, 65537, 131071, 500009, 1 << 20})
  @Tag("deep")
  void sizesUpToAMillionMatchTheClosedFormOnSampledRows(int n) {
    assertMatchesTheClosedForm(n);
  }

  private void assertMatchesTheClosedForm(int n) {
    SampledRows exact = new SampledRows(n, toLegendre);
    for (Algorithm algorithm : Algorithm.values()) {
      if (algorithm != Algorithm.DIRECT || n <= 32768) {
        ConversionPlan plan = plan(n, algorithm);
        for (Input input : Input.values()) {
          double[] x = input.vector(n, n);
          assertWithinBound(exact.error(x, plan.apply(x)), input, plan);
        }
      }
    }
  }

  @Test
  void theTwoReferencesAgree() {
    double[] x = Input.SIGNED.vector(500, 1);
    assertEquals(0, new SampledRows(500, toLegendre).error(x, Reference.convert(x, from(), to())));
  }

  @Test
  @Tag("deep")
  void anOscillatoryFunctionSurvivesARoundTrip() {
    double[] legendre = cosineInLegendre(1000 * Math.PI, 4096);
    double[] x = toLegendre ? Reference.convert(legendre, to(), from()) : legendre;
    for (Algorithm algorithm : Algorithm.values()) {
      ConversionPlan plan = plan(4096, algorithm);
      double error = Errors.relative(plan.inverse().apply(plan.apply(x)), x);
      // The largest error is 9e-16.
      assertEquals(0, error, 1e-14, plan::toString);
    }
  }

  /** cos ωx = Σ (−1)^(k/2) (2k + 1) jₖ(ω) Pₖ(x) over even k, with jₖ by Miller's recurrence. */
  private static double[] cosineInLegendre(double omega, int n) {
    double[] bessel = new double[n + 1];
    bessel[n - 1] = 1e-200;
    for (int k = n - 1; k > 0; k--) {
      bessel[k - 1] = (2 * k + 1) / omega * bessel[k] - bessel[k + 1];
    }
    double scale = (Math.sin(omega) / omega - Math.cos(omega)) / omega / bessel[1];
    return IntStream.range(0, n)
        .mapToDouble(k -> k % 2 == 1 ? 0 : (1 - k % 4) * (2 * k + 1) * scale * bessel[k])
        .toArray();
  }
}
