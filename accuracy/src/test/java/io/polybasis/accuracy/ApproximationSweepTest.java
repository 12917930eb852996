package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.internal.Family;
import io.polybasis.accuracy.internal.Reference;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Series;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * {@link Series#approximate} on random functions, against the functions themselves. The series is
 * summed in double-double. With -Dseeds=N the sweep is N times as long.
 */
class ApproximationSweepTest {

  private static final double[] SCALES = {1, 1, -1e300, 1e-300};

  /** The documented factor on the tolerance; "the level of the noise" is held to the same. */
  private static final double PROMISE = 10;

  static Stream<Named<Function<SplittableRandom, Target>>> approximable() {
    return Stream.of(
        Named.of("oscillations", Target::oscillation),
        Named.of("poles near the middle", Target::poleNearTheMiddle),
        Named.of("poles beyond an end", Target::poleBeyondAnEnd),
        Named.of("kinks", Target::kink),
        Named.of("end singularities", Target::endSingularity),
        Named.of("ripples", Target::ripple),
        Named.of("cancellation at an end", Target::endCancellation),
        Named.of("coarse rounding", Target::coarseRounding));
  }

  static Stream<Named<Function<SplittableRandom, Target>>> inapproximable() {
    return Stream.of(
        Named.of("jumps", Target::jump),
        Named.of("poles", Target::pole),
        Named.of("poles at an end", Target::poleAtAnEnd));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("approximable")
  void theErrorIsWithinTenTolerancesOrAtTheNoise(
      Function<SplittableRandom, Target> kind, TestInfo test) {
    DoubleSummaryStatistics inTolerances = new DoubleSummaryStatistics();
    DoubleSummaryStatistics inNoise = new DoubleSummaryStatistics();
    assertAll(
        IntStream.range(0, Worst.cases(8, 20))
            .mapToObj(seed -> () -> assertAccurate(kind, seed, inTolerances, inNoise)));
    System.out.printf(
        "%s: worst error %.2f tolerances in %d cases, and %.2f times the noise in %d noisier ones%n",
        test.getDisplayName(),
        Math.max(0, inTolerances.getMax()),
        inTolerances.getCount(),
        Math.max(0, inNoise.getMax()),
        inNoise.getCount());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("inapproximable")
  @Tag("deep")
  void jumpsAndPolesAreRefused(Function<SplittableRandom, Target> kind) {
    assertRefused(kind, 1);
  }

  /** A pole times 1e300 would overflow, which is refused as bad input. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("inapproximable")
  @Tag("deep")
  void jumpsAndPolesOfTinyFunctionsAreRefused(Function<SplittableRandom, Target> kind) {
    assertRefused(kind, 1e-300);
  }

  /** A refusal takes millions of evaluations, so there are few. */
  private static void assertRefused(Function<SplittableRandom, Target> kind, double scale) {
    for (int seed = 0; seed < Worst.SEEDS; seed++) {
      Target target = kind.apply(new SplittableRandom(seed));
      assertThrows(
          ArithmeticException.class, () -> approximate(target, scale), describe(target, scale));
    }
  }

  private static void assertAccurate(
      Function<SplittableRandom, Target> kind,
      int seed,
      DoubleSummaryStatistics inTolerances,
      DoubleSummaryStatistics inNoise) {
    SplittableRandom random = new SplittableRandom(seed);
    Target target = kind.apply(random);
    double scale = SCALES[seed % SCALES.length];
    double[] series = assertDoesNotThrow(() -> approximate(target, scale), describe(target, scale));
    // A power of two is exact, and keeps the low halves of the double-doubles in range.
    int exponent = Math.getExponent(scale);
    Arrays.setAll(series, k -> Math.scalb(series[k], -exponent));
    double mantissa = Math.scalb(scale, -exponent);

    double magnitude = 0;
    double error = 0;
    for (double x : checkPoints(target.feature(), series.length, random)) {
      double exact = target.exact().applyAsDouble(x);
      DD sum = Reference.evaluate(Family.chebyshev(), series, DD.of(x)).divide(mantissa);
      magnitude = Math.max(magnitude, Math.abs(exact));
      error = Math.max(error, Math.abs(sum.subtract(exact).hi()));
    }
    double allowed = target.tolerance() * magnitude;
    double noise = target.noise() + Target.ULP * magnitude;
    double ratio = error / Math.max(allowed, noise);
    (allowed >= noise ? inTolerances : inNoise).accept(ratio);
    assertTrue(ratio <= PROMISE, describe(target, scale) + ": " + ratio + " times too far");
  }

  /** The ends, the feature, points at every distance from those, and random ones. */
  private static double[] checkPoints(double feature, int length, SplittableRandom random) {
    DoubleStream.Builder angles = DoubleStream.builder();
    for (double offset = 0.3 / length; offset < Math.PI; offset *= 2) {
      double jittered = offset * random.nextDouble(1, 2);
      angles.add(jittered).add(Math.PI - jittered);
      angles.add(Math.acos(feature) - jittered).add(Math.acos(feature) + jittered);
    }
    random.doubles(40, 0, Math.PI).forEach(angles);
    return DoubleStream.concat(DoubleStream.of(-1, feature, 1), angles.build().map(Math::cos))
        .toArray();
  }

  private static double[] approximate(Target target, double scale) {
    return Series.approximate(
        Basis.chebyshev(),
        x -> {
          assertTrue(Math.abs(x) < 1, "f is evaluated only inside the interval");
          return scale * target.f().applyAsDouble(x);
        },
        target.tolerance());
  }

  private static String describe(Target target, double scale) {
    return scale + " times " + target.name() + " at tolerance " + target.tolerance();
  }
}
