package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.accuracy.internal.Family;
import io.polybasis.accuracy.internal.Input;
import io.polybasis.accuracy.internal.Reference;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Grid;
import io.polybasis.transforms.GridPlan;
import io.polybasis.transforms.Series;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Grids, their transforms and evaluation, against recurrences in double-double. */
class GridAccuracyTest {
  private static final List<Family> FAMILIES =
      List.of(
          Family.legendre(),
          Family.chebyshev(),
          Family.jacobi(-0.7, 1.3).orthonormal(),
          Family.ultraspherical(-0.25),
          Family.chebyshevW());

  private static List<Grid> grids(int n) {
    return List.of(Grid.chebyshevFirstKind(n), Grid.chebyshevSecondKind(n), Grid.gaussLegendre(n));
  }

  /** The zero of Pₙ nearest to a guess, and its weight, by Newton's method. */
  private static DD[] gaussNode(int n, double guess) {
    DD x = DD.of(guess);
    DD slope = DD.ONE;
    for (int round = 0; round < (Math.abs(guess) > 0.99 ? 4 : 2); round++) {
      DD previous = DD.ONE;
      DD current = x;
      for (int k = 1; k < n; k++) {
        DD next =
            current.multiply(x).multiply(2 * k + 1).subtract(previous.multiply(k)).divide(k + 1);
        previous = current;
        current = next;
      }
      slope =
          previous.subtract(x.multiply(current)).multiply(n).divide(DD.ONE.subtract(x.square()));
      x = x.subtract(current.divide(slope));
    }
    return new DD[] {x, DD.of(2).divide(DD.ONE.subtract(x.square()).multiply(slope.square()))};
  }

  private static void assertGaussRule(int n, IntStream indices) {
    Grid grid = Grid.gaussLegendre(n);
    double[] points = grid.points();
    double[] weights = grid.weights();
    assertTrue(IntStream.range(1, n).allMatch(j -> points[j - 1] < points[j]));
    indices.forEach(
        j -> {
          DD[] exact = gaussNode(n, points[j]);
          assertEquals(0, exact[0].subtract(points[j]).hi(), 2e-16, () -> "node " + j + " of " + n);
          assertEquals(
              0,
              exact[1].subtract(weights[j]).hi() / weights[j],
              2e-15,
              () -> "weight " + j + " of " + n);
        });
  }

  @Test
  void gaussNodesAndWeightsMatchNewtonsMethod() {
    IntStream.rangeClosed(1, 200).forEach(n -> assertGaussRule(n, IntStream.range(0, n)));
  }

  @Test
  @Tag("deep")
  void sampledNodesAndWeightsOfLongRulesMatchNewtonsMethod() {
    for (int n : new int[] {1001, 1 << 15, 1 << 20}) {
      assertGaussRule(n, IntStream.of(0, 1, 8, 9, 10, 300, n / 7, n / 3, n / 2, n - 12));
    }
  }

  /** Node j in double-double: rounding it would move a series of degree n by n ulp. */
  private static DD node(int kind, int n, int j, double guess) {
    if (kind == 2 || n == 1 || Math.abs(guess) == 1) {
      return kind == 2 ? gaussNode(n, guess)[0] : DD.of(guess);
    }
    // Newton's method on Tₙ, or on Uₙ₋₂, whose slopes at their zeros are known.
    double angle = Math.PI * (kind == 0 ? (n - j - 0.5) / n : (n - 1.0 - j) / (n - 1));
    double sine = Math.sin(angle);
    double slope =
        kind == 0
            ? n * Math.sin(n * angle) / sine
            : (1 - n) * Math.cos((n - 1) * angle) / (sine * sine);
    double[] unit = new double[kind == 0 ? n + 1 : n - 1];
    unit[unit.length - 1] = 1;
    Family family = kind == 0 ? Family.chebyshev() : Family.chebyshevU();
    DD x = DD.of(guess);
    for (int round = 0; round < 2; round++) {
      x = x.subtract(Reference.evaluate(family, unit, x).divide(slope));
    }
    return x;
  }

  /** No coefficient is small, so every degree counts. The ends hold the largest values. */
  private static void assertValuesAndBack(int n, Family family) {
    double[] c = Input.SIGNED.vector(n, n);
    int[] rows =
        IntStream.concat(IntStream.of(0, n / 2, n - 1), new SplittableRandom(n).ints(4, 0, n))
            .toArray();
    for (int kind = 0; kind < 3; kind++) {
      Grid grid = grids(n).get(kind);
      GridPlan plan = GridPlan.of(family.basis(), grid);
      double[] points = grid.points();
      double[] values = plan.toValues(c);
      for (int j : rows) {
        DD exact = Reference.evaluate(family, c, node(kind, n, j, points[j]));
        // The largest error is 6e-16.
        assertEquals(
            0,
            exact.subtract(values[j]).hi() / Errors.largest(values),
            6e-15,
            () -> plan + ", node " + j);
      }
    }
    double[] random = Input.SIGNED.vector(n, 1);
    for (Grid grid : grids(n)) {
      GridPlan plan = GridPlan.of(Basis.legendre(), grid);
      double error = Errors.relative(plan.toCoefficients(plan.toValues(random)), random);
      // The largest error is 4.2e-14.
      assertEquals(0, error, 4e-13, () -> plan + ": round trip");
    }
  }

  @Test
  @Tag("deep")
  void everyLengthTo300GivesValuesAndComesBack() {
    IntStream.rangeClosed(1, 300)
        .forEach(n -> assertValuesAndBack(n, FAMILIES.get(n % 2 * (n % 5))));
  }

  @ParameterizedTest
  @ValueSource(ints = {3103, 3104, 3105, 3183, 3184, 3185})
  void awkwardLengthsLoseNoDigits(int n) {
    assertValuesAndBack(n, Family.chebyshev());
  }

  @Test
  @Tag("deep")
  void aLargeLengthLosesNoDigits() {
    assertValuesAndBack(1 << 16, Family.chebyshev());
  }

  @Test
  void evaluationIsAccurateInTheMiddleAndAtTheEnds() {
    double[] c = Input.SIGNED.vector(3000, 1);
    double[] x = {-1, -1 + 1e-7, -0.9999, -0.5, -1e-3, 0, 0.3, 0.75, 1 - 1e-6, 1 - 1e-13, 1};
    for (Family family : FAMILIES) {
      double[] exact =
          Arrays.stream(x).map(at -> Reference.evaluate(family, c, DD.of(at)).hi()).toArray();
      double error = Errors.relative(Series.evaluate(family.basis(), c, x), exact);
      // Linear growth, n ulp, is the most that a stable recurrence shows; the plain one gives n².
      assertEquals(0, error, 3000 * 0x1p-53, family::toString);
    }
    for (Family family : List.of(Family.laguerre(0.4), Family.laguerre(2).orthonormal())) {
      for (double at : new double[] {0, 1e-6, 3, 40}) {
        // The largest error is 2e-15.
        assertEquals(
            1,
            Series.evaluate(family.basis(), c, at) / Reference.evaluate(family, c, DD.of(at)).hi(),
            2e-14);
      }
    }
  }
}
