package io.polybasis.transforms;

import static io.polybasis.transforms.Vectors.assertClose;
import static io.polybasis.transforms.Vectors.assertRefused;
import static io.polybasis.transforms.sphere.Convention.ECMWF;
import static io.polybasis.transforms.sphere.Convention.GEODESY;
import static io.polybasis.transforms.sphere.Convention.ORTHONORMAL;
import static io.polybasis.transforms.sphere.Convention.SCHMIDT;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import io.polybasis.transforms.sphere.Convention;
import io.polybasis.transforms.sphere.Harmonics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each convention against the closed forms that its own field publishes. */
class HarmonicsTest {
  private static final double THETA = 0.7;
  private static final double PHI = 2.1;
  private static final double X = cos(THETA);
  private static final double S = sin(THETA);

  /** With the pair (2, 3), or (2, 0) at m = 0. */
  private static void assertTerm(Convention convention, int l, int m, double expected) {
    Harmonics term = Harmonics.builder(convention, 3).set(l, m, 2, m == 0 ? 0 : 3).build();
    assertEquals(expected, term.at(THETA, PHI), 2e-14, convention + " " + l + " " + m);
  }

  /** (2 + 3i) e^(imφ) and its conjugate. */
  private static double complexWave(int m) {
    return 2 * (2 * cos(m * PHI) - 3 * sin(m * PHI));
  }

  private static double realWave(int m) {
    return 2 * cos(m * PHI) + 3 * sin(m * PHI);
  }

  @Test
  void orthonormalTermsHaveTheCondonShortleyPhase() {
    assertTerm(ORTHONORMAL, 0, 0, 2 / sqrt(4 * PI));
    assertTerm(ORTHONORMAL, 1, 1, -sqrt(3 / (8 * PI)) * S * complexWave(1));
    assertTerm(ORTHONORMAL, 2, 1, -sqrt(15 / (8 * PI)) * S * X * complexWave(1));
    assertTerm(ORTHONORMAL, 3, 2, sqrt(105 / (32 * PI)) * S * S * X * complexWave(2));
  }

  /** ECMWF's library ectrans starts every order from a positive multiple of sinᵐ θ. */
  @Test
  void ecmwfTermsHaveNoPhaseAndStartWithTheMean() {
    assertTerm(ECMWF, 0, 0, 2);
    assertTerm(ECMWF, 1, 0, 2 * sqrt(3) * X);
    assertTerm(ECMWF, 1, 1, sqrt(1.5) * S * complexWave(1));
    assertTerm(ECMWF, 2, 2, sqrt(15.0 / 8) * S * S * complexWave(2));
  }

  @Test
  void geodesyTermsAreFullyNormalised() {
    assertTerm(GEODESY, 2, 0, sqrt(5) * (3 * X * X - 1));
    assertTerm(GEODESY, 2, 1, sqrt(15) * S * X * realWave(1));
    assertTerm(GEODESY, 2, 2, sqrt(15) / 2 * S * S * realWave(2));
    assertTerm(GEODESY, 3, 3, sqrt(35.0 / 8) * S * S * S * realWave(3));
  }

  @Test
  void schmidtTermsAreThoseOfGeomagnetism() {
    assertTerm(SCHMIDT, 1, 0, 2 * X);
    assertTerm(SCHMIDT, 1, 1, S * realWave(1));
    assertTerm(SCHMIDT, 2, 1, sqrt(3) * S * X * realWave(1));
    assertTerm(SCHMIDT, 3, 1, sqrt(3.0 / 8) * S * (5 * X * X - 1) * realWave(1));
  }

  @ParameterizedTest
  @EnumSource(Convention.class)
  void coefficientsArePackedByOrderAndComeBackAsTheyWentIn(Convention convention) {
    double[] packed = {1, 0, 2, 0, 3, 0, 4, 5, 6, 7, 8, 9};
    Harmonics field = Harmonics.of(convention, 2, packed);
    assertClose(packed, field.coefficients(convention), 3e-16, convention);
    assertClose(new double[] {6, 7}, field.coefficient(convention, 2, 1), 3e-16, convention);
    assertClose(
        new double[] {1, 0, 2, 0, 4, 5},
        field.truncated(1).coefficients(convention),
        3e-16,
        convention);
    assertClose(
        new double[] {0, 0, 2, 0, 6, 0, 4, 5, 12, 14, 16, 18},
        field.scaled(l -> l).coefficients(convention),
        3e-16,
        convention);
    assertEquals(field, field.truncated(5).truncated(2));
    assertEquals(field.hashCode(), field.truncated(5).truncated(2).hashCode());
    assertNotEquals(field, field.truncated(3));
  }

  @Test
  void thePowerIsTheMeanOverAllOrders() {
    Harmonics field = Harmonics.of(ORTHONORMAL, 1, new double[] {2, 0, 3, 0, 1, -2});
    assertArrayEquals(new double[] {4, 19.0 / 3}, field.powerSpectrum());
  }

  @Test
  void onlyRoundingPassesForAnImaginaryPartOfOrderZero() {
    assertArrayEquals(
        new double[] {1, 0},
        Harmonics.of(ORTHONORMAL, 0, new double[] {1, 1e-15}).coefficients(ORTHONORMAL));
    assertRefused(() -> Harmonics.of(ORTHONORMAL, 0, new double[] {1, 1e-9}), "m = 0");
    assertRefused(() -> Harmonics.builder(SCHMIDT, 2).set(2, 0, 1, 1).build(), "l = 2");
  }

  @Test
  void badInputIsRefusedByName() {
    Harmonics field = Harmonics.builder(ECMWF, 2).set(1, 1, 1, 1).build();
    assertRefused(() -> Harmonics.of(ECMWF, 2, new double[6]), "packed", "12");
    assertRefused(() -> Harmonics.of(ECMWF, 0, new double[] {Double.NaN, 0}), "packed[0]");
    assertRefused(() -> Harmonics.of(ECMWF, 0, new double[] {1e300, 0}), "packed[0]");
    assertRefused(() -> Harmonics.builder(ECMWF, 8192), "maxDegree", "8191");
    assertRefused(() -> Harmonics.builder(ECMWF, 2).set(1, 2, 0, 0), "m must");
    assertRefused(() -> field.coefficient(ECMWF, 3, 0), "l must");
    assertRefused(() -> field.at(45, 0), "radians");
    assertRefused(() -> field.scaled(l -> 1.0 / l), "factor(0)");
  }
}
