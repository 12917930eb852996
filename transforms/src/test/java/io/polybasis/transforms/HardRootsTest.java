package io.polybasis.transforms;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Cases that a short random sweep seldom draws. */
class HardRootsTest {
  private static Polynomial parsed(Basis basis, String coefficients) {
    return Polynomial.of(
        basis,
        Arrays.stream(coefficients.strip().split("\\s+"))
            .mapToDouble(Double::parseDouble)
            .toArray());
  }

  @Test
  void aHugeEigenvalueHidesNoPairOfRoots() {
    Polynomial p =
        parsed(
            Basis.jacobi(10, 0.0941231707993766),
            """
            0.1829970893464893 0.027959171697618766 -0.07105394624562986 0.04342075041660514
            -0.014242703739789154 0.0020105309019550943
            """);
    assertArrayEquals(new double[] {-1, 0.014404009, 0.153772945, 0.153850132, 1}, p.roots(), 1e-8);
  }

  /** A first piece has more terms here than it solves for, and they are small enough for noise. */
  @Test
  void termsThatAPieceDropsDoNotRaiseTheLevelOfZero() {
    Polynomial p =
        parsed(
            Basis.hermite(),
            "0 ".repeat(26)
                + """
                1.2324266351436413E-15 -2.258005082948566E-16 9.482995121883608E-17
                -1.1547688677661456E-17 2.590563674914843E-18 -1.994134640538462E-19
                2.9123772145447395E-20 -1.1586643488036567E-21 1.171116351889521E-22
                """);
    assertArrayEquals(new double[] {-1.0000085871, -0.9999914129}, rootsNearMinusOne(p), 1e-7);
    assertEquals(0, rootsNearMinusOne(p.plus(Polynomial.of(Basis.hermite(), -1.0993e-10))).length);
  }

  private static double[] rootsNearMinusOne(Polynomial p) {
    return Arrays.stream(p.roots()).filter(x -> Math.abs(x + 1) < 1e-3).toArray();
  }

  @Test
  void aPairJustAboveTheLevelOfZeroIsNotTakenForAMiss() {
    Polynomial p =
        parsed(
            Basis.monomial(),
            """
            -11148.002829664145 284413.91071267845 -1814059.992931184 375.0099929897833
            0.7498673646991443 -4.2698517338358457E-4 5.347208725149868E-7
            """);
    assertArrayEquals(new double[] {0.0783934381, 0.0783934527}, p.roots(), 2e-9);
  }

  /** It lies just outside a piece whose terms are far larger. */
  @Test
  void aNearMissBesideASeamIsNoRoot() {
    Polynomial p =
        Polynomial.of(
            Basis.monomial(),
            0.011792084269364607,
            1.3625319269089435,
            39.326372863706425,
            -1.8757918938665976,
            0.1759192171983166);
    assertArrayEquals(new double[0], p.roots());
  }

  @Test
  void aNearTouchHalfwayBetweenTwoRootsDoesNotJoinThem() {
    Polynomial p =
        parsed(
            Basis.jacobi(2, 0.5),
            """
            0.002590978743020962 0.004164389247493976 -0.006230449158836755 -0.03184446280480137
            -0.05011719420151288 -0.036678023203776076 -0.002695415501559491 0.019088135471082606
            0.017416766643779252 0.007073388518356939 0.001185567673068438
            """);
    assertTrue(Arrays.stream(p.roots()).anyMatch(x -> Math.abs(x + 0.5) < 1e-12));
  }

  @Test
  void aSeriesThatIsAllRoundingHasOneRoot() {
    double[] power = new double[21];
    power[20] = 1;
    assertEquals(
        1, Polynomial.of(Basis.monomial(), power).to(Basis.laguerre(0)).on(-1, 1).roots().length);
  }

  /** ((t − 1)² − 2⁻⁴⁴)·T₂₀₀ has a root on either side of 1, and is 64 ulp of its terms there. */
  @Test
  void anEndBetweenTwoCloseRootsIsNone() {
    double[] c = new double[203];
    System.arraycopy(new double[] {0.25, -1, 1.5 - 0x1p-44, -1, 0.25}, 0, c, 198, 5);
    double[] roots = Polynomial.of(Basis.chebyshev(), c).roots();
    assertEquals(201, roots.length);
    assertEquals(1 - 0x1p-22, roots[200], 1e-9);
  }

  /** Uₙ − Uₙ₋₂ is 2Tₙ, and the recurrence loses about √n ulp of it. */
  @Test
  @Tag("deep")
  void aLongSeriesTouchesZeroOnceAtEachExtreme() {
    int n = 4800;
    double[] c = new double[n + 1];
    c[0] = -2;
    c[n - 2] = -1;
    c[n] = 1;
    assertEquals(n / 2 + 1, Polynomial.of(Basis.chebyshevU(), c).roots().length);
  }

  @Test
  void aTinyLastTermExcusesNoMissOutsideTheJacobiBases() {
    double[] square = {1.00000000001e-6, -0.002, 1, 0, 0, 0, 0, 0, 1e-7};
    assertEquals(0, Polynomial.of(Basis.monomial(), square).roots().length);
    assertEquals(4, Polynomial.of(Basis.laguerre(0), -1 - 1e-12, 0, 0, 0, 0, 1).roots().length);
  }

  @Test
  void aHighPowerHidesNoRootOfItsFactor() {
    double[] c = new double[5002];
    c[5000] = -0.5;
    c[5001] = 1;
    assertArrayEquals(new double[] {0, 0.5}, Polynomial.of(Basis.monomial(), c).roots(), 1e-15);
  }

  @Test
  void longMonomialsAreJudgedByTheirTermsAtTheRoot() {
    int n = 20_000;
    double[] c = new double[n + 1];
    c[0] = -1e-20;
    c[n] = 1;
    double root = Math.pow(1e-20, 1.0 / n);
    assertArrayEquals(
        new double[] {-root, root}, Polynomial.of(Basis.monomial(), c).roots(), 1e-15);
  }

  @Test
  void tinyRootsOfMonomialsAreKept() {
    assertArrayEquals(
        new double[] {1e-40, 2e-40},
        Polynomial.of(Basis.monomial(), 2e-80, -3e-40, 1).roots(),
        1e-54);
    assertArrayEquals(
        new double[] {0}, Polynomial.of(Basis.monomial(), 2e-280, -3e-140, 1).roots(), 1e-90);
  }
}
