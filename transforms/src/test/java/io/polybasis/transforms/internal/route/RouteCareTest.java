package io.polybasis.transforms.internal.route;

import static io.polybasis.transforms.internal.math.GammaSequence.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.Jacobi;
import io.polybasis.transforms.internal.family.Laguerre;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.Tabulation;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which routes get more care than plain doubles. Too little loses digits, and too much, time. */
class RouteCareTest {
  private static final Jacobi LEGENDRE = jacobi(0, 0);

  private static Jacobi jacobi(double alpha, double beta) {
    return new Jacobi(DD.of(alpha), DD.of(beta));
  }

  private static GammaSequence orthonormal(Family family) {
    return new ScaledFamily("", family, ONE).orthonormal().scale();
  }

  private static double atDegreeOne(GammaSequence sequence) {
    return new Tabulation(sequence, 2).diagonal(2, 0).at(1);
  }

  /** P₁(1) = α + 1 and P₁(−1) = −(β + 1), so the target's value tells which end it is. */
  private static List<Double> ends(Family to, GammaSequence scale) {
    return EndValues.needed(LEGENDRE, ONE, to, scale).stream()
        .map(end -> atDegreeOne(end.target().over(scale)))
        .toList();
  }

  @Test
  void theEndsAreThoseWhereTheTargetNearlyVanishes() {
    double small = 0x1p-10;
    double smaller = 0x1p-20;
    Jacobi upper = jacobi(small - 1, 2);
    assertEquals(List.of(), ends(upper, ONE));
    assertEquals(List.of(small), ends(upper, orthonormal(upper)));
    Jacobi lower = jacobi(2, small - 1);
    assertEquals(List.of(-small), ends(lower, orthonormal(lower)));
    assertEquals(List.of(smaller, -small), ends(jacobi(smaller - 1, small - 1), ONE));
    assertEquals(List.of(-smaller, small), ends(jacobi(small - 1, smaller - 1), ONE));
    assertEquals(List.of(), ends(jacobi(-0.5, -0.5), orthonormal(jacobi(-0.5, -0.5))));
    Laguerre oneEnd = new Laguerre(DD.of(small - 1));
    assertEquals(
        1, EndValues.needed(new Laguerre(DD.ZERO), ONE, oneEnd, orthonormal(oneEnd)).size());
  }

  @ParameterizedTest
  @CsvSource({
    "9, 5, 6, 4, false, false",
    "9, 5, 5.5, 4, false, true",
    "9, 5, 1, 5, false, false",
    "5, 9, 5, 1, false, false",
    "9, 9, 1, 1, false, false",
    "9, 9, 0.5, 0.5, false, true",
    "9, 9, 1, 2, false, true",
    "1, 2, 40, 50, false, false",
    "5, 5, 3.5, 5, true, false",
    "5, 5, 3.25, 5, true, true",
    "1, 2, 4, 2, true, false",
    "1, 2, 4.25, 2, true, true",
    "0, 0, -0.999, -0.999, false, true",
    "0, 0, -0.999, -0.999, true, false"
  })
  void aRouteIsDelicateJustBeyondItsLimits(
      double alpha, double beta, double gamma, double delta, boolean transposed, boolean delicate) {
    Route route =
        Route.between(
            jacobi(alpha, beta), ONE, jacobi(gamma, delta), ONE, new Order(transposed, 1));
    assertEquals(delicate, route.delicate());
  }
}
