package io.polybasis.transforms;

import static io.polybasis.transforms.Vectors.assertClose;
import static io.polybasis.transforms.Vectors.assertRefused;
import static io.polybasis.transforms.sphere.Convention.ECMWF;
import static io.polybasis.transforms.sphere.Convention.ORTHONORMAL;
import static io.polybasis.transforms.sphere.Convention.SCHMIDT;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.transforms.sphere.Harmonics;
import io.polybasis.transforms.sphere.SphereGrid;
import io.polybasis.transforms.sphere.SpherePlan;
import io.polybasis.transforms.sphere.VectorField;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpherePlanTest {
  private static Harmonics field(int maxDegree, long seed) {
    double[] packed = Vectors.random((maxDegree + 1) * (maxDegree + 2), seed);
    for (int l = 0; l <= maxDegree; l++) {
      packed[2 * l + 1] = 0;
    }
    return Harmonics.of(ORTHONORMAL, maxDegree, packed);
  }

  private static void assertPoints(SphereGrid grid, double[] cosines, double[] turns) {
    assertClose(cosines, grid.sample((theta, phi) -> cos(theta)), 1e-15, grid);
    assertClose(turns, grid.sample((theta, phi) -> phi / (2 * PI)), 1e-15, grid);
  }

  @Test
  void pointsRunFromNorthToSouthAndEastwards() {
    double node = sqrt(0.6);
    assertPoints(SphereGrid.gauss(3, 1), new double[] {node, 0, -node}, new double[3]);
    assertPoints(
        SphereGrid.equiangular(2, 2), new double[] {1, 1, -1, -1}, new double[] {0, 0.5, 0, 0.5});
    assertPoints(
        SphereGrid.cellCentred(3, 1), new double[] {sqrt(0.75), 0, -sqrt(0.75)}, new double[3]);
    assertPoints(
        SphereGrid.reducedGauss(1, 2, 1),
        new double[] {node, 0, 0, -node},
        new double[] {0, 0, 0.5, 0});
    assertEquals(40_320, SphereGrid.octahedral(96).size());
  }

  /** The first pixel of each ring, from equations 4 to 9 of Górski and others (2005). */
  @Test
  void healpixRingsStartWhereTheStandardSays() {
    SphereGrid grid = SphereGrid.healpix(2);
    double[] cosines = grid.sample((theta, phi) -> cos(theta));
    double[] phis = grid.sample((theta, phi) -> phi / PI);
    int[] firsts = {0, 4, 12, 20, 28, 36, 44};
    assertEquals(48, grid.size());
    assertClose(
        new double[] {11 / 12.0, 2 / 3.0, 1 / 3.0, 0, -1 / 3.0, -2 / 3.0, -11 / 12.0},
        Arrays.stream(firsts).mapToDouble(k -> cosines[k]).toArray(),
        1e-15,
        grid);
    assertClose(
        new double[] {0.25, 0.125, 0, 0.125, 0, 0.125, 0.25},
        Arrays.stream(firsts).mapToDouble(k -> phis[k]).toArray(),
        1e-15,
        grid);
  }

  @Test
  void threadsAndBatchesChangeNoBit() {
    Harmonics[] fields = new Harmonics[10];
    Arrays.setAll(fields, f -> field(40, f));
    for (SphereGrid grid : List.of(SphereGrid.gauss(41, 96), SphereGrid.equiangular(61, 81))) {
      SpherePlan alone = SpherePlan.of(40, grid);
      SpherePlan shared = SpherePlan.builder(40, grid).threads(3).build();
      double[][] values = shared.toValues(fields);
      Harmonics[] back = shared.toCoefficients(values);
      Harmonics[] adjoints = shared.adjoint(values);
      double[] own = new double[grid.size()];
      for (int f = 0; f < fields.length; f++) {
        alone.toValues(fields[f], own);
        assertArrayEquals(own, values[f]);
        assertEquals(alone.toCoefficients(own), back[f]);
        assertEquals(alone.adjoint(own), adjoints[f]);
      }
    }
  }

  /** About the x axis, so that it blows across both poles. */
  @Test
  void aRigidRotationHasTwiceItsRateAsVorticity() {
    SphereGrid grid = SphereGrid.equiangular(7, 12);
    SpherePlan plan = SpherePlan.of(5, grid);
    double[] east = grid.sample((theta, phi) -> -cos(theta) * cos(phi));
    double[] north = grid.sample((theta, phi) -> sin(phi));
    VectorField wind = VectorField.of(east, north);
    Harmonics vorticity = Harmonics.builder(SCHMIDT, 1).set(1, 1, 2, 0).build();
    assertClose(
        vorticity.truncated(5).coefficients(SCHMIDT),
        plan.vorticity(wind).coefficients(SCHMIDT),
        1e-14,
        plan);
    assertArrayEquals(new double[42], plan.divergence(wind).coefficients(SCHMIDT), 1e-14);
    VectorField back = plan.toVectorField(vorticity, Harmonics.builder(SCHMIDT, 0).build());
    assertClose(east, back.eastward(), 1e-14, plan);
    assertClose(north, back.northward(), 1e-14, plan);
  }

  @Test
  void theDivergenceOfAGradientIsTheLaplacian() {
    SpherePlan plan = SpherePlan.of(9, SphereGrid.gauss(10, 19));
    Harmonics field = field(9, 1);
    assertClose(
        field.scaled(l -> -l * (l + 1)).coefficients(ECMWF),
        plan.divergence(plan.gradient(field)).coefficients(ECMWF),
        1e-14,
        plan);
  }

  /**
   * All HEALPix pixels have one area, so the residual of the fit is orthogonal to every harmonic.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-200, 1e200})
  void noiseOnHealpixGetsItsLeastSquaresFit(double scale) {
    SpherePlan plan = SpherePlan.of(16, SphereGrid.healpix(8));
    double[] noise = Arrays.stream(Vectors.random(768, 1)).map(v -> scale * v).toArray();
    double[] fitted = plan.toValues(plan.toCoefficients(noise));
    assertClose(
        plan.adjoint(noise).coefficients(ORTHONORMAL),
        plan.adjoint(fitted).coefficients(ORTHONORMAL),
        1e-13,
        plan);
  }

  /** It has enough points, but only two rings that can tell the high orders apart. */
  @Test
  void aFitThatIsNotUniqueIsRefused() {
    SpherePlan plan = SpherePlan.of(7, SphereGrid.reducedGauss(3, 3, 3, 60, 60, 3, 3, 3));
    double[] values = plan.toValues(field(7, 1));
    assertTrue(
        assertThrows(ArithmeticException.class, () -> plan.toCoefficients(values))
            .getMessage()
            .contains("lower degree"));
  }

  @Test
  void aCoarseGridSaysWhatDegreeItHolds() {
    for (SphereGrid grid :
        List.of(
            SphereGrid.gauss(6, 40),
            SphereGrid.equiangular(7, 40),
            SphereGrid.cellCentred(40, 12),
            SphereGrid.healpix(2))) {
      SpherePlan plan = SpherePlan.of(6, grid);
      assertEquals(5, grid.maxDegree());
      assertRefused(() -> plan.toCoefficients(new double[grid.size()]), "up to degree 5");
      assertRefused(() -> plan.vorticity(plan.gradient(field(6, 1))), "up to degree 5");
    }
  }

  @Test
  void badInputIsRefusedAndNothingIsWritten() {
    SpherePlan plan = SpherePlan.of(1, SphereGrid.gauss(2, 3));
    double[] values = {1, 2, 3, 4, 5, Double.NaN};
    assertRefused(() -> plan.toValues(field(2, 1), values), "truncated(1)");
    assertArrayEquals(new double[] {1, 2, 3, 4, 5, Double.NaN}, values);
    assertRefused(() -> plan.toValues(field(1, 1), new double[5]), "values", "6");
    assertRefused(() -> plan.toCoefficients(values), "values[5]");
    assertRefused(
        () -> plan.toCoefficients(new double[] {1, -1.6375e30, 3, 4, 5, 6}), "values[1]", "UNSEEN");
    assertRefused(() -> plan.adjoint(new double[][] {new double[6], values}), "values[1][5]");
    assertRefused(() -> plan.divergence(VectorField.of(new double[2], new double[2])), "wind");
    assertRefused(() -> VectorField.of(new double[6], values), "northward[5]");
    assertRefused(() -> SpherePlan.of(8192, plan.grid()), "8191");
    assertRefused(() -> SpherePlan.builder(1, plan.grid()).threads(0), "threads");
    assertRefused(() -> SphereGrid.equiangular(1, 4), "rings");
    assertRefused(() -> SphereGrid.gauss(30_000, 60_000), "points");
    assertRefused(() -> SphereGrid.reducedGauss(4, 0), "pointsPerRing[1]");
    assertRefused(() -> SphereGrid.healpix(10_000), "nside");
  }
}
