package io.polybasis.accuracy;

import static io.polybasis.transforms.Basis.chebyshev;
import static io.polybasis.transforms.Basis.legendre;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Basis;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class AccuracyTest {
  @Test
  void exactConversionsAgreeWithAWayThroughTheMonomials() {
    Worst worst = new Worst("exact conversions", 2.3e-16);
    for (int seed = 0; seed < Worst.cases(40, 200); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      BigFamily from = bases.oftenChebyshev();
      BigFamily to = bases.oftenChebyshev();
      double[] c = random.doubles(random.nextInt(1, 40), -1, 1).toArray();
      double[] expected = BigSeries.of(from, c, 4000).in(to).toDoubles();
      if (Double.isFinite(Errors.largest(expected))) {
        double[] found = Accuracy.exact(c, from.basis(), to.basis());
        worst.add(Errors.relative(found, expected), () -> from + " -> " + to);
      } else {
        assertThrows(ArithmeticException.class, () -> Accuracy.exact(c, from.basis(), to.basis()));
      }
    }
    worst.finish();
  }

  @Test
  void normsAreCorrectlyRounded() {
    // From mpmath: the root of each weight's integral.
    assertEquals(1.772453850905516, norm(chebyshev()));
    assertEquals(Math.sqrt(2), norm(legendre()));
    assertEquals(1.3313353638003897, norm(Basis.hermite()));
    assertEquals(1.5832334870861595, norm(Basis.hermiteE()));
    assertEquals(2.4979964119610788e16, norm(Basis.laguerre(30.25)));
    assertEquals(1561237754065147.2, norm(Basis.jacobi(100.5, -0.75)));
  }

  private static double norm(Basis basis) {
    return Accuracy.exact(new double[] {1}, basis, basis.orthonormal())[0];
  }

  @Test
  void aKnownErrorIsReportedAndTheInputIsKept() {
    double[] c = {1, 2, 3};
    UnaryOperator<double[]> wrong =
        x -> {
          Arrays.fill(x, 0);
          return new double[] {1, 2, 4};
        };
    Accuracy.Report report = Accuracy.measure(wrong, chebyshev(), legendre(), c);
    assertEquals(0.25, report.largest(), 1e-16);
    assertEquals(Math.sqrt(1 / 20.0), report.rms(), 1e-16);
    assertArrayEquals(new double[] {1, 2, 3}, c);
  }

  @Test
  void aNanCannotPassForASmallError() {
    Accuracy.Report report =
        Accuracy.measure(x -> new double[] {x[0], Double.NaN}, legendre(), legendre(), 2);
    assertEquals(new Accuracy.Report(Double.NaN, Double.NaN), report);
  }

  @Test
  void badInputIsNamed() {
    assertRefused("8192", () -> Accuracy.measure(x -> x, legendre(), chebyshev(), 8193));
    assertRefused(
        "returned 1", () -> Accuracy.measure(x -> new double[1], legendre(), chebyshev(), 2));
    assertRefused("at least one", () -> Accuracy.measure(x -> x, legendre(), chebyshev()));
    assertRefused(
        "one length",
        () -> Accuracy.measure(x -> x, legendre(), chebyshev(), new double[1], new double[2]));
    assertRefused(
        "finite", () -> Accuracy.exact(new double[] {Double.NaN}, legendre(), chebyshev()));
  }

  private static void assertRefused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
