package io.polybasis.transforms;

import static io.polybasis.transforms.Basis.chebyshev;
import static io.polybasis.transforms.Basis.legendre;
import static io.polybasis.transforms.Vectors.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code approximate} does with functions that a first grid hides, or no grid resolves. */
class PeaksAndKinksTest {
  @ParameterizedTest
  @CsvSource({"0, -250, 250", "0, -100, 900", "500, 0, 1000", "0, -1000, 30"})
  void aNarrowPeakAtTheMiddleOrAtZeroIsFound(double centre, double a, double b) {
    for (double level : new double[] {0, 1}) {
      Polynomial p =
          Polynomial.approximate(
              chebyshev(), x -> level + Math.exp(-(x - centre) * (x - centre)), a, b);
      // The error of a value, over the whole length.
      assertEquals(level * (b - a) + Math.sqrt(Math.PI), p.integral(), 1e-14 * (b - a));
    }
  }

  @Test
  void aPeakWithNoValueAtItsTipIsFound() {
    double[] c = Series.approximate(chebyshev(), x -> 1 + Math.exp(-1e5 * x * x) * x / x, 1e-14);
    assertEquals(2, Series.evaluate(chebyshev(), c, 0), 2e-13);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-15, 1e-8, 1e-3})
  void aGapOrAStandInAtZeroIsNoPeak(double tolerance) {
    for (DoubleUnaryOperator f :
        List.<DoubleUnaryOperator>of(
            x -> Math.sin(x) / x,
            x -> Math.sin(x) / (x + 1e-300),
            x -> 2 * (1 - Math.cos(x)) / (x * x),
            x ->
                new BigDecimal(Math.sin(x))
                    .divide(new BigDecimal(x), MathContext.DECIMAL64)
                    .doubleValue())) {
      Polynomial p = Polynomial.approximate(chebyshev(), f, -1, 2, tolerance);
      // The third cancels by three digits at the nearest sample.
      assertEquals(1, p.applyAsDouble(0), Math.max(10 * tolerance, 1e-12), p::toString);
    }
  }

  @Test
  void theToleranceThatARefusalSuggestsWorks() {
    String message =
        assertThrows(
                ArithmeticException.class,
                () -> Polynomial.approximate(chebyshev(), Math::sqrt, 0, 1))
            .getMessage();
    assertTrue(
        message.contains("error reached is about 2e-07") && message.contains("such as 1e-05"),
        message);
    assertEquals(
        0, Polynomial.approximate(chebyshev(), Math::sqrt, 0, 1, 1e-5).applyAsDouble(0), 1e-4);
  }

  @Test
  void anAbsoluteToleranceAcceptsAFunctionThatIsOnlyRounding() {
    DoubleUnaryOperator noise = x -> Math.pow(Math.sin(x), 2) + Math.pow(Math.cos(x), 2) - 1;
    assertEquals(0, Polynomial.approximate(legendre(), noise, 0, 5, 1e-15, 1e-14).degree());
    assertRefused(
        () -> Polynomial.approximate(legendre(), noise, 0, 5, 1e-15, -1), "absoluteTolerance");
  }
}
