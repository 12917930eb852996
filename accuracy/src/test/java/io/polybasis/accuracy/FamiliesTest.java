package io.polybasis.accuracy;

import static io.polybasis.accuracy.internal.Family.jacobi;
import static io.polybasis.accuracy.internal.Family.ultraspherical;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.internal.Conversion;
import io.polybasis.accuracy.internal.Errors;
import io.polybasis.accuracy.internal.Input;
import io.polybasis.accuracy.internal.SampledRows;
import io.polybasis.transforms.Algorithm;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every family on every engine. The accuracy report runs the same cases at n = 4,096. */
class FamiliesTest {
  static List<Conversion> hardCases() {
    return Conversion.hardCases();
  }

  static Stream<Conversion> randomCases() {
    return IntStream.range(0, Worst.QUICK ? 30 : 150).mapToObj(Conversion::random);
  }

  private static void assertWithinBound(double error, Object context) {
    assertTrue(error <= Conversion.BOUND, () -> context + ": error " + error);
  }

  private static void assertAccurate(Conversion conversion, int... sizes) {
    for (int n : sizes) {
      conversion
          .errors(Input.all(n, n))
          .forEach((engine, error) -> assertWithinBound(error, engine + ", n = " + n));
    }
  }

  @ParameterizedTest
  @MethodSource("hardCases")
  void hardCasesMatchTheRecurrences(Conversion conversion) {
    assertAccurate(conversion, 1, 2, 3, 4, 33);
  }

  @ParameterizedTest
  @MethodSource("hardCases")
  @Tag("deep")
  void hardCasesMatchTheRecurrencesWhereTheFastEnginesWork(Conversion conversion) {
    assertAccurate(conversion, 601);
  }

  @ParameterizedTest
  @MethodSource("randomCases")
  void randomCasesMatchTheRecurrences(Conversion conversion) {
    assertAccurate(conversion, 2, 5, 150);
  }

  @Test
  @Tag("deep")
  void loweringBothParametersLosesNothingAtFullSize() {
    assertAccurate(new Conversion(jacobi(3, 3.5), jacobi(0, 0.5)), 4096);
    assertAccurate(new Conversion(jacobi(-0.3, 1.7), jacobi(-0.99, -0.995)), 4096);
  }

  private static void assertMatches(Conversion conversion, double[] x, DD[] exact) {
    double[] rounded = Arrays.stream(exact).mapToDouble(DD::doubleValue).toArray();
    for (Algorithm engine : Algorithm.values()) {
      assertWithinBound(
          Errors.relative(conversion.plan(x.length, engine).apply(x), rounded), engine);
    }
  }

  @Test
  @Tag("deep")
  void largeParametersMatchTheClosedForm() {
    int n = 3000;
    double[] x = Input.SIGNED.vector(n, 1);
    assertMatches(
        new Conversion(ultraspherical(30), ultraspherical(28.4)),
        x,
        ClosedForm.ultraspherical(n, 30, 28.4).apply(j -> DD.of(x[j])));
    DD[] halfway = ClosedForm.jacobi(n, 511, 511.5, 512, 1).apply(j -> DD.of(x[j]));
    assertMatches(
        new Conversion(jacobi(511, 512), jacobi(511.5, 512.25)),
        x,
        ClosedForm.jacobi(n, 512, 512.25, 511.5, -1).apply(j -> halfway[j]));
  }

  private static void assertRowsMatch(Conversion conversion, ClosedForm exact, int n) {
    double[] x = Input.SIGNED.vector(n, 2);
    double[] y = conversion.plan(n, Algorithm.AUTO).apply(x);
    assertWithinBound(
        SampledRows.error(y, i -> exact.row(i, j -> DD.of(x[j])).doubleValue(), 3), conversion);
    double[] fft = conversion.plan(n, Algorithm.TOEPLITZ_HANKEL).apply(x);
    assertWithinBound(Errors.relative(fft, y), conversion + " by FFT");
  }

  @Test
  @Tag("deep")
  void aMillionCoefficientsMatchTheClosedFormOnSampledRows() {
    int n = 1 << 20;
    assertRowsMatch(
        new Conversion(jacobi(2.4, 0.3), jacobi(0.1, 0.3)),
        ClosedForm.jacobi(n, 2.4, 0.1, 0.3, 1),
        n);
    assertRowsMatch(
        new Conversion(jacobi(0.6, -0.9), jacobi(0.6, 0.8)),
        ClosedForm.jacobi(n, -0.9, 0.8, 0.6, -1),
        n);
    assertRowsMatch(
        new Conversion(ultraspherical(1.7), ultraspherical(-0.2)),
        ClosedForm.ultraspherical(n, 1.7, -0.2),
        n);
  }

  @Test
  void diagonalsFarBeyondTheRangeOfDoublesAreNoObstacle() {
    int n = 20_000;
    assertRowsMatch(
        new Conversion(jacobi(200, 3), jacobi(198.5, 3)),
        ClosedForm.jacobi(n, 200, 198.5, 3, 1),
        n);
  }
}
