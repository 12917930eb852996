package io.polybasis.transforms;

import static io.polybasis.transforms.Basis.chebyshev;
import static io.polybasis.transforms.Basis.jacobi;
import static io.polybasis.transforms.Basis.laguerre;
import static io.polybasis.transforms.Basis.legendre;
import static io.polybasis.transforms.Basis.ultraspherical;
import static io.polybasis.transforms.Vectors.assertClose;
import static io.polybasis.transforms.Vectors.assertRefused;
import static io.polybasis.transforms.Vectors.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Which steps a conversion takes, and which conversions are refused. */
class RouteTest {
  private static Basis basis(String text) {
    String[] words = text.split(" ");
    return switch (words[0]) {
      case "chebyshev" -> chebyshev();
      case "chebyshevU" -> Basis.chebyshevU();
      case "legendre" -> legendre();
      case "ultraspherical" -> ultraspherical(number(words[1]));
      case "laguerre" -> laguerre(number(words[1]));
      default -> jacobi(number(words[1]), number(words[2]));
    };
  }

  private static double number(String text) {
    return Arrays.stream(text.split("/"))
        .mapToDouble(Double::parseDouble)
        .reduce((a, b) -> a / b)
        .orElseThrow();
  }

  private static double[] vector(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(RouteTest::number).toArray();
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/exact-cases.csv")
  void exactCasesHoldAloneAndPadded(String kind, String from, String to, String x, String y) {
    for (Algorithm algorithm : Algorithm.values()) {
      for (int n : new int[] {vector(x).length, 700}) {
        ConversionPlan plan =
            ConversionPlan.builder(basis(from), basis(to), n).algorithm(algorithm).build();
        double[] input = Arrays.copyOf(vector(x), n);
        double[] output = Arrays.copyOf(vector(y), n);
        assertClose(output, plan.apply(input), 1e-15, kind);
        assertClose(input, plan.inverse().apply(output), 2e-15, kind);
      }
    }
  }

  private static String steps(Basis from, Basis to) {
    String text =
        ConversionPlan.builder(from, to, 99).algorithm(Algorithm.DIRECT).build().toString();
    return text.substring(text.indexOf(": ") + 2, text.indexOf(";")).replaceAll(" \\(.*?\\)", "");
  }

  @Test
  void theRouteTakesTheCheapestSteps() {
    assertEquals("copy", steps(jacobi(0.3, 0.1), jacobi(0.3, 0.1)));
    assertEquals("diagonal", steps(chebyshev(), jacobi(-0.5, -0.5).orthonormal()));
    assertEquals("banded", steps(chebyshev(), Basis.chebyshevU()));
    assertEquals("banded, then banded", steps(Basis.chebyshevV(), Basis.chebyshevW()));
    assertEquals("banded + banded", steps(jacobi(1, 2), jacobi(0, 1)));
    assertEquals("DIRECT", steps(jacobi(0.25, 0.25), ultraspherical(0.1)));
    assertEquals("DIRECT, then banded", steps(legendre(), jacobi(0.5, 1.5)));
    assertEquals("banded, then DIRECT", steps(laguerre(0), laguerre(1 + 1e-15)));
  }

  @Test
  void theSameBasisIsAnExactCopy() {
    double[] x = {1e300, -0.0, Double.MIN_VALUE, 3};
    assertArrayEquals(
        x, Transforms.convert(x, laguerre(2).orthonormal(), laguerre(2).orthonormal()));
  }

  @Test
  void orthonormalBasesHaveTheirTextbookScales() {
    double[] ones = {1, 1, 1};
    assertClose(
        new double[] {Math.sqrt(0.5), Math.sqrt(1.5), Math.sqrt(2.5)},
        Transforms.convert(ones, legendre().orthonormal(), legendre()),
        4e-16,
        "Legendre");
    assertClose(
        ones, Transforms.convert(ones, laguerre(0).orthonormal(), laguerre(0)), 4e-16, "Laguerre");
    assertEquals(legendre().orthonormal(), legendre().orthonormal().orthonormal());
    assertNotEquals(legendre(), legendre().orthonormal());
  }

  @Test
  @Tag("deep")
  void theTransposeOfAnExtendedPlanIsItsMatrixTransposed() {
    ConversionPlan plan =
        ConversionPlan.of(
            jacobi(3511, 3512).orthonormal(), jacobi(3509.5, 3513.25).orthonormal(), 900);
    assertTrue(plan.toString().contains("tiers"), plan::toString);
    assertClose(
        CommonOps_DDRM.transpose(plan.toMatrix(), null).data,
        plan.transpose().toMatrix().data,
        1e-14,
        plan);
  }

  @Test
  void aResultThatDoublesCannotHoldIsAnException() {
    double[] x = random(4000, 1);
    double[] y = random(4000, 2);
    ConversionPlan plan = ConversionPlan.of(ultraspherical(600), jacobi(599.5, 599.75), 4000);
    assertTrue(
        assertThrows(ArithmeticException.class, () -> plan.apply(x, y))
            .getMessage()
            .contains("overflows"));
    assertArrayEquals(random(4000, 2), y);
    assertThrows(
        ArithmeticException.class,
        () -> Transforms.convert(x, laguerre(900).orthonormal(), laguerre(900)));
    // The same plan serves data whose result does fit.
    double[] low = Arrays.copyOf(random(20, 3), 4000);
    assertClose(
        Arrays.copyOf(
            Transforms.convert(random(20, 3), ultraspherical(600), jacobi(599.5, 599.75)), 4000),
        plan.apply(low),
        1e-14,
        plan);
  }

  @Test
  void badBasesAreRefusedEvenWithNoCoefficients() {
    assertRefused(() -> ultraspherical(0), "Basis.chebyshev()");
    assertRefused(() -> ultraspherical(-0.5), "lambda", "above -0.5");
    assertRefused(() -> jacobi(0, -1), "beta", "above -1");
    assertRefused(() -> jacobi(Double.NaN, 0), "alpha", "NaN");
    assertRefused(() -> laguerre(10_000.5), "alpha", "10000.5");
    assertRefused(() -> ConversionPlan.builder(laguerre(0), legendre(), 16_385), "at most 16384");
    assertRefused(() -> Basis.monomial().orthonormal(), "no weight");
    assertRefused(
        () -> Transforms.convert(new double[16_385], legendre(), jacobi(0, 256.5)),
        "at most 256",
        "256.5");
  }
}
