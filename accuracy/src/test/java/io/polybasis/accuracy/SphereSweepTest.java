package io.polybasis.accuracy;

import static io.polybasis.transforms.sphere.Convention.ORTHONORMAL;

import io.polybasis.transforms.sphere.Harmonics;
import io.polybasis.transforms.sphere.SphereGrid;
import io.polybasis.transforms.sphere.SpherePlan;
import io.polybasis.transforms.sphere.VectorField;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Errors here are in units of the stated bound, 6e-15·L or at least 1e-13. */
class SphereSweepTest {
  private static double bound(int maxDegree) {
    return Math.max(1e-13, 6e-15 * maxDegree);
  }

  private static Harmonics field(int maxDegree, SplittableRandom random) {
    double[] packed = new double[(maxDegree + 1) * (maxDegree + 2)];
    Arrays.setAll(packed, k -> k <= 2 * maxDegree + 1 && k % 2 == 1 ? 0 : random.nextDouble(-1, 1));
    return Harmonics.of(ORTHONORMAL, maxDegree, packed);
  }

  /** Every small degree comes first. */
  private static int degree(int seed, int largest, SplittableRandom random) {
    return seed < 20 ? seed / 5 : random.nextInt(largest + 1);
  }

  /** Of each kind in turn, and often too coarse for the degree. */
  private static SphereGrid anyGrid(int kind, int maxDegree, SplittableRandom random) {
    int rings = random.nextInt(2, maxDegree + 8);
    int longest = 2 * maxDegree + 8;
    return switch (kind % 5) {
      case 0 -> SphereGrid.gauss(rings - 1, random.nextInt(1, longest));
      case 1 -> SphereGrid.equiangular(rings, random.nextInt(1, longest));
      case 2 -> SphereGrid.cellCentred(rings - 1, random.nextInt(1, longest));
      case 3 -> SphereGrid.reducedGauss(random.ints(rings, 1, longest).toArray());
      default -> SphereGrid.healpix(1 + rings / 3);
    };
  }

  /** Of each kind in turn, and often the coarsest that holds the degree. */
  private static SphereGrid fineGrid(int kind, int maxDegree, SplittableRandom random) {
    int rings = maxDegree + 1 + Math.max(0, random.nextInt(-8, 8));
    int length = 2 * maxDegree + 1 + Math.max(0, random.nextInt(-4, 8));
    return switch (kind % 5) {
      case 0 -> SphereGrid.gauss(rings, length);
      case 1 -> SphereGrid.equiangular(rings + 1, length);
      case 2 -> SphereGrid.cellCentred(rings, length);
      case 3 ->
          random.nextBoolean()
              ? SphereGrid.reducedGauss(linear(rings))
              : SphereGrid.octahedral(1 + 3 * rings / 4);
      default -> SphereGrid.healpix(1 + maxDegree / 2 + random.nextInt(3));
    };
  }

  /** As ECMWF's original reduced grids, whose rings shorten as sin θ does. */
  private static int[] linear(int rings) {
    return IntStream.range(0, rings)
        .map(ring -> 14 + (int) (2 * rings * Math.sin(Math.PI * (ring + 0.75) / (rings + 0.5))))
        .toArray();
  }

  /** Compares a plan's values and gradients with direct sums at some points, a ring at a time. */
  private static void compare(SpherePlan plan, Harmonics field, IntStream points, Worst worst) {
    int maxDegree = plan.maxDegree();
    double[] thetas = plan.grid().sample((theta, phi) -> theta);
    double[] phis = plan.grid().sample((theta, phi) -> phi);
    double[] packed = field.coefficients(ORTHONORMAL);
    double[] values = plan.toValues(field);
    VectorField gradient = plan.gradient(field);
    double[] east = gradient.eastward();
    double[] north = gradient.northward();
    // Random coefficients give values of about L, and slopes of about L².
    double unit = bound(maxDegree) * (maxDegree + 1);
    Map<Double, DirectHarmonics> rings = new HashMap<>();
    points.forEach(
        k -> {
          DirectHarmonics ring =
              rings.computeIfAbsent(
                  thetas[k], theta -> new DirectHarmonics(packed, maxDegree, theta));
          Supplier<String> context = () -> "point " + k + " of " + plan;
          worst.add(Math.abs(values[k] - ring.value(phis[k])) / unit, context);
          worst.add(Math.abs(field.at(thetas[k], phis[k]) - ring.value(phis[k])) / unit, context);
          worst.add(
              Math.hypot(east[k] - ring.eastward(phis[k]), north[k] - ring.northward(phis[k]))
                  / unit
                  / (maxDegree + 1),
              context);
        });
  }

  @Test
  void valuesAndGradientsMatchDirectSumsOnAnyGrid() {
    Worst worst = new Worst("values on the sphere", 0.3);
    for (int seed = 0; seed < Worst.cases(30, 60); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int maxDegree = degree(seed, Worst.QUICK ? 70 : 200, random);
      SpherePlan plan = SpherePlan.of(maxDegree, anyGrid(seed, maxDegree, random));
      int size = plan.grid().size();
      compare(
          plan,
          field(maxDegree, random),
          IntStream.concat(IntStream.of(0, size / 2, size - 1), random.ints(8, 0, size)),
          worst);
    }
    worst.finish();
  }

  /** At a colatitude of 20°, the orders that matter most start from about 1e-350. */
  @Test
  @Tag("deep")
  void theDegreeOfEgm2008IsRightFromPoleToPole() {
    Worst worst = new Worst("values at degree 2,190", 0.15);
    SpherePlan plan = SpherePlan.of(2190, SphereGrid.equiangular(181, 7));
    compare(
        plan,
        field(2190, new SplittableRandom(1)),
        IntStream.of(0, 1, 20, 90, 133).map(ring -> 7 * ring + 3),
        worst);
    worst.finish();
  }

  private static double error(Harmonics found, Harmonics exact) {
    double[] a = found.coefficients(ORTHONORMAL);
    double[] b = exact.coefficients(ORTHONORMAL);
    return IntStream.range(0, a.length).mapToDouble(k -> Math.abs(a[k] - b[k])).max().orElseThrow()
        / bound(exact.maxDegree());
  }

  @Test
  void analysisUndoesSynthesis() {
    Worst worst = new Worst("round trips on the sphere", 1);
    for (int seed = 0; seed < Worst.cases(35, 70); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int maxDegree = degree(seed, Worst.QUICK ? 60 : 200, random);
      SpherePlan plan = SpherePlan.of(maxDegree, fineGrid(seed, maxDegree, random));
      Harmonics field = field(maxDegree, random);
      worst.add(error(plan.toCoefficients(plan.toValues(field)), field), plan::toString);
    }
    worst.finish();
  }

  @Test
  void aFitConvergesAtTheDegreeThatItsGridClaims() {
    Worst worst = new Worst("fits at the highest degree", 1);
    for (int seed = 0; seed < Worst.cases(6, 12); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = random.nextInt(1, Worst.QUICK ? 24 : 128);
      SphereGrid grid = seed % 2 == 0 ? SphereGrid.octahedral(n) : SphereGrid.healpix(1 + n / 2);
      SpherePlan plan = SpherePlan.of(grid.maxDegree(), grid);
      Harmonics field = field(plan.maxDegree(), random);
      worst.add(error(plan.toCoefficients(plan.toValues(field)), field), plan::toString);
    }
    worst.finish();
  }

  @Test
  @Tag("deep")
  void analysisUndoesSynthesisOnTheGridsOfWeatherAndGravity() {
    Worst worst = new Worst("round trips at degrees 719 and 2,190", 1, 1);
    for (SpherePlan plan :
        List.of(
            SpherePlan.of(719, SphereGrid.equiangular(721, 1440)),
            SpherePlan.of(2190, SphereGrid.gauss(2191, 4500)))) {
      Harmonics field = field(plan.maxDegree(), new SplittableRandom(1));
      worst.add(error(plan.toCoefficients(plan.toValues(field)), field), plan::toString);
    }
    worst.finish();
  }

  /** The wind's own coefficients are the uniform ones, and so the errors are divided by l. */
  @Test
  void aWindGivesBackItsVorticityAndDivergence() {
    Worst worst = new Worst("round trips of winds", 1);
    IntToDoubleFunction up = l -> l;
    IntToDoubleFunction down = l -> 1.0 / Math.max(1, l);
    for (int seed = 0; seed < Worst.cases(30, 50); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int maxDegree = degree(seed, Worst.QUICK ? 30 : 100, random);
      SpherePlan plan = SpherePlan.of(maxDegree, fineGrid(seed, maxDegree, random));
      Harmonics vorticity = field(maxDegree, random).scaled(up);
      Harmonics divergence = field(maxDegree, random).scaled(up);
      VectorField wind = plan.toVectorField(vorticity, divergence);
      worst.add(error(plan.vorticity(wind).scaled(down), vorticity.scaled(down)), plan::toString);
      worst.add(error(plan.divergence(wind).scaled(down), divergence.scaled(down)), plan::toString);
    }
    worst.finish();
  }

  @Test
  void theAdjointKeepsInnerProducts() {
    Worst worst = new Worst("adjoints on the sphere", 0.007);
    for (int seed = 0; seed < Worst.cases(30, 100); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int maxDegree = degree(seed, Worst.QUICK ? 70 : 300, random);
      SpherePlan plan = SpherePlan.of(maxDegree, anyGrid(seed, maxDegree, random));
      Harmonics field = field(maxDegree, random);
      double[] values = random.doubles(plan.grid().size(), -1, 1).toArray();
      double[] image = plan.toValues(field);
      double[] a = field.coefficients(ORTHONORMAL);
      double[] b = plan.adjoint(values).coefficients(ORTHONORMAL);
      double onGrid =
          IntStream.range(0, values.length).mapToDouble(k -> values[k] * image[k]).sum();
      double inHarmonics =
          IntStream.range(0, a.length)
              .mapToDouble(k -> (k < 2 * maxDegree + 2 ? 1 : 2) * a[k] * b[k])
              .sum();
      double unit = bound(maxDegree) * (maxDegree + 1) * Math.sqrt(values.length);
      worst.add(Math.abs(onGrid - inHarmonics) / unit, plan::toString);
    }
    worst.finish();
  }
}
