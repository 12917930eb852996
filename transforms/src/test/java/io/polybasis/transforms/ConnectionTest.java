package io.polybasis.transforms;

import static io.polybasis.transforms.Basis.chebyshev;
import static io.polybasis.transforms.Basis.jacobi;
import static io.polybasis.transforms.Basis.laguerre;
import static io.polybasis.transforms.Basis.legendre;
import static io.polybasis.transforms.Basis.ultraspherical;
import static io.polybasis.transforms.Vectors.assertClose;
import static io.polybasis.transforms.Vectors.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Quick checks of every kind of route and every part of the multipole tree, against evaluation and
 * the direct product. Mutation testing runs these; the accuracy module has the tight bounds.
 */
class ConnectionTest {
  record Pair(Basis from, Basis to) {}

  static Stream<Pair> pairs() {
    return Stream.of(
            new Pair(chebyshev(), ultraspherical(2.25)),
            new Pair(ultraspherical(3), legendre().orthonormal()),
            new Pair(legendre(), jacobi(0.5, 2.5)),
            new Pair(jacobi(0.3, 1.4), jacobi(1.1, -0.2)),
            new Pair(jacobi(2.9, 1.7), jacobi(0.1, 0.2)),
            new Pair(jacobi(9.25, 4.5), jacobi(0.5, 1.25)),
            new Pair(jacobi(0.5, 6.25).orthonormal(), jacobi(7.75, 1.5)),
            new Pair(ultraspherical(12.5), ultraspherical(1.25)),
            new Pair(jacobi(0.5, 0.25), jacobi(-0.999, 0.25).orthonormal()),
            new Pair(jacobi(0.5, 0.25), jacobi(-0.999, -0.998).orthonormal()),
            new Pair(laguerre(0.5).orthonormal(), laguerre(2.25)),
            new Pair(laguerre(11.5), laguerre(0.25).orthonormal()))
        .flatMap(pair -> Stream.of(pair, new Pair(pair.to, pair.from)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void aConversionKeepsThePolynomialAndHasItsTranspose(Pair pair) {
    double[] x = random(12, 1);
    ConversionPlan plan = ConversionPlan.of(pair.from, pair.to, x.length);
    double[] y = plan.apply(x);
    for (double point : new double[] {0, 0.01, 0.6, 1}) {
      double value = Series.evaluate(pair.from, x, point);
      // Either sum may cancel, so each is good only to the rounding of its terms.
      double terms = magnitudes(pair.from, x, point) + magnitudes(pair.to, y, point);
      assertEquals(value, Series.evaluate(pair.to, y, point), 2e-15 * terms);
    }
    assertClose(
        CommonOps_DDRM.transpose(plan.toMatrix(), null).data,
        plan.transpose().toMatrix().data,
        1e-14,
        plan);
  }

  private static double magnitudes(Basis basis, double[] c, double point) {
    double sum = 0;
    for (int k = 0; k < c.length; k++) {
      double[] term = new double[k + 1];
      term[k] = c[k];
      sum += Math.abs(Series.evaluate(basis, term, point));
    }
    return sum;
  }

  private static ConversionPlan.Builder builder(Pair pair, int n, Algorithm algorithm) {
    return ConversionPlan.builder(pair.from, pair.to, n).algorithm(algorithm);
  }

  /** The largest reaches mixtures, and with one parity has several chunks. */
  @ParameterizedTest
  @ValueSource(ints = {97, 200, 1111, 8500})
  void theMultipoleMethodMatchesTheDirectProduct(int n) {
    double[] x = random(n, 2);
    for (Pair pair :
        List.of(new Pair(chebyshev(), legendre()), new Pair(jacobi(0.9, 0.3), jacobi(0.1, 0.3)))) {
      ConversionPlan direct = builder(pair, n, Algorithm.DIRECT).build();
      double[] exact = direct.apply(x);
      ConversionPlan fast = builder(pair, n, Algorithm.MULTIPOLE).build();
      assertClose(exact, fast.apply(x), 4e-15, fast);
      assertClose(direct.transpose().apply(x), fast.transpose().apply(x), 4e-15, fast);
      ConversionPlan loose = builder(pair, n, Algorithm.MULTIPOLE).tolerance(1e-6).build();
      assertClose(exact, loose.apply(x), 1e-6, loose);
      assertTrue(loose.toString().contains("8 terms"), loose::toString);
    }
  }

  @Test
  void twoThreadsSweepAsOneDoes() {
    double[] x = random(70_001, 3);
    Pair pair = new Pair(legendre(), chebyshev());
    // Other data first, or what an earlier run left in the work arrays could hide a lost copy.
    builder(pair, x.length, Algorithm.AUTO).threads(2).build().apply(random(x.length, 5));
    assertArrayEquals(
        builder(pair, x.length, Algorithm.AUTO).build().apply(x),
        builder(pair, x.length, Algorithm.AUTO).threads(2).build().apply(x));
  }

  /** The input falls through several tiers, each of which the tree takes as a block. */
  @Test
  void blocksOfTheTreeMatchTheDirectProduct() {
    Pair pair = new Pair(jacobi(900.5, 0).orthonormal(), jacobi(900.5, 0.5).orthonormal());
    double[] x = random(1500, 4);
    ConversionPlan fast = builder(pair, x.length, Algorithm.MULTIPOLE).build();
    assertClose(
        builder(pair, x.length, Algorithm.DIRECT).build().apply(x), fast.apply(x), 4e-15, fast);
  }

  /**
   * A conversion and its transpose take their steps from opposite ends, so each checks the other.
   */
  @Test
  void wideUnequalGapsKeepToTheStraightLine() {
    Basis low = jacobi(9.984375, 0.796875);
    Basis high = jacobi(25.3125, 27.734375);
    for (Pair pair :
        List.of(new Pair(low, high), new Pair(high, low), new Pair(low, jacobi(1, 20.5)))) {
      ConversionPlan plan = ConversionPlan.of(pair.from, pair.to, 120);
      DMatrixRMaj columns = plan.toMatrix();
      DMatrixRMaj rows = plan.transpose().toMatrix();
      // The largest error is 4e-16.
      assertClose(
          CommonOps_DDRM.extractRow(rows, 119, null).data,
          CommonOps_DDRM.extractColumn(columns, 119, null).data,
          4e-15,
          plan);
    }
  }

  /** The FFT engine allows a lead of log 5/log n, which is 0.19 here, and the others 0.3. */
  @Test
  void twoFallingFractionsTakeTurnsAsOftenAsTheEngineNeeds() {
    Pair pair = new Pair(jacobi(0.55, 0.65), jacobi(0, 0));
    assertEquals(3, builder(pair, 5000, Algorithm.MULTIPOLE).build().pipeline().stages().size());
    assertEquals(
        5, builder(pair, 5000, Algorithm.TOEPLITZ_HANKEL).build().pipeline().stages().size());
    Pair near = new Pair(jacobi(0.25, 0.65), jacobi(0, 0));
    assertEquals(2, builder(near, 5000, Algorithm.MULTIPOLE).build().pipeline().stages().size());
  }

  @Test
  void onlyDiagonalsOfAWideRangeTakeTiers() {
    assertFalse(steps(jacobi(0, 20), jacobi(0.5, 20), 1000, false).contains("tiers"));
    assertTrue(
        steps(jacobi(0, 5000), jacobi(0, 5000.5).orthonormal(), 1000, false).contains("tiers"));
  }

  private static String steps(Basis from, Basis to, int n, boolean transposed) {
    ConversionPlan plan = ConversionPlan.of(from, to, n);
    return (transposed ? plan.transpose() : plan).toString();
  }

  @Test
  void onlyRoutesThatCanCancelTakeDoubleDouble() {
    record Case(Basis from, Basis to, boolean transposed, boolean precise) {}
    for (Case given :
        List.of(
            new Case(jacobi(3, 1), jacobi(0, 0), false, false),
            new Case(jacobi(4, 1), jacobi(0, 0), false, true),
            new Case(jacobi(8, 1), jacobi(0, 1), false, false),
            new Case(jacobi(1, 9), jacobi(1, 0), false, true),
            new Case(jacobi(1.5, 0), jacobi(0, 0), true, false),
            new Case(jacobi(2, 0), jacobi(0, 0), true, true),
            new Case(jacobi(0, 0), jacobi(3, 0), true, false),
            new Case(jacobi(0, 0), jacobi(4, 0), true, true),
            new Case(laguerre(0), laguerre(1).orthonormal(), true, true))) {
      String text = steps(given.from, given.to, 20, given.transposed);
      assertEquals(given.precise, text.contains("double-double"), text);
    }
  }

  @Test
  void theFasterEngineIsChosenOnEachSideOfTheCrossover() {
    assertTrue(steps(chebyshev(), legendre(), 512, false).contains("DIRECT"));
    assertTrue(steps(chebyshev(), legendre(), 513, false).contains("MULTIPOLE"));
  }
}
