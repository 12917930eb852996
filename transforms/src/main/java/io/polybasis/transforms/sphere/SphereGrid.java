package io.polybasis.transforms.sphere;

import io.polybasis.transforms.internal.harmonics.Packing;
import io.polybasis.transforms.internal.harmonics.Rings;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;

/**
 * Points on rings of equal colatitude. Values lie ring by ring from north to south, and eastwards
 * along each, evenly spaced from φ = 0. Immutable.
 *
 * <p>A grid has at most 32,768 rings, 65,536 points on a ring, and 2^30 points in all.
 */
public final class SphereGrid {
  private static final int MAX_RINGS = 1 << 15;
  private static final int MAX_LENGTH = 1 << 16;
  private static final int MAX_SIZE = 1 << 30;

  private final String name;
  final Rings rings;

  private SphereGrid(String name, Rings rings) {
    this.name = name;
    this.rings = rings;
  }

  /**
   * Rings at which cos θ is a Gauss–Legendre node. Analysis of degree L needs L + 1 of them.
   *
   * @param rings the number of rings, at least 1
   * @param pointsPerRing the number on each; analysis needs at least 2L + 1
   * @return the grid
   */
  public static SphereGrid gauss(int rings, int pointsPerRing) {
    return new SphereGrid(
        checkedName("gauss", rings, 1, pointsPerRing), Rings.gauss(rings, ring -> pointsPerRing));
  }

  /**
   * Evenly spaced rings, of which the first and the last are the poles. Analysis of degree L needs
   * L + 2 of them.
   *
   * @param rings the number of rings, at least 2
   * @param pointsPerRing the number on each; analysis needs at least 2L + 1
   * @return the grid
   */
  public static SphereGrid equiangular(int rings, int pointsPerRing) {
    return new SphereGrid(
        checkedName("equiangular", rings, 2, pointsPerRing), Rings.withPoles(rings, pointsPerRing));
  }

  /**
   * Evenly spaced rings that start and end half a step from the poles. Longitudes still start at 0.
   * Analysis of degree L needs L + 1 rings.
   *
   * @param rings the number of rings, at least 1
   * @param pointsPerRing the number on each; analysis needs at least 2L + 1
   * @return the grid
   */
  public static SphereGrid cellCentred(int rings, int pointsPerRing) {
    return new SphereGrid(
        checkedName("cellCentred", rings, 1, pointsPerRing),
        Rings.cellCentred(rings, pointsPerRing));
  }

  private static String checkedName(String kind, int rings, int fewest, int pointsPerRing) {
    Checks.requireInRange("rings", rings, fewest, MAX_RINGS);
    Checks.requireInRange("pointsPerRing", pointsPerRing, 1, MAX_LENGTH);
    Checks.requireInRange("the number of points", (long) rings * pointsPerRing, 1, MAX_SIZE);
    return kind + "(" + rings + ", " + pointsPerRing + ")";
  }

  /**
   * Gauss rings of different lengths, as in a GRIB file's {@code pl} array.
   *
   * @param pointsPerRing the number on each ring of both hemispheres, from north to south
   * @return the grid
   */
  public static SphereGrid reducedGauss(int... pointsPerRing) {
    int[] lengths = Objects.requireNonNull(pointsPerRing, "pointsPerRing").clone();
    Checks.requireInRange("the number of rings", lengths.length, 1, MAX_RINGS);
    long size = 0;
    for (int ring = 0; ring < lengths.length; ring++) {
      Checks.requireInRange("pointsPerRing[" + ring + "]", lengths[ring], 1, MAX_LENGTH);
      size += lengths[ring];
    }
    Checks.requireInRange("the number of points", size, 1, MAX_SIZE);
    return new SphereGrid(
        "reducedGauss(" + lengths.length + " rings, " + size + " points)",
        Rings.gauss(lengths.length, ring -> lengths[ring]));
  }

  /**
   * ECMWF's octahedral grid On: n Gauss rings in each hemisphere, of 20, 24, 28, … points from the
   * pole.
   *
   * @param n from 1 to 8,192, such as 96 or 1,280
   * @return the grid
   */
  public static SphereGrid octahedral(int n) {
    Checks.requireInRange("n", n, 1, MAX_RINGS / 4);
    return new SphereGrid(
        "octahedral(" + n + ")",
        Rings.gauss(2 * n, ring -> 20 + 4 * Math.min(ring, 2 * n - 1 - ring)));
  }

  /**
   * The centres of the 12·nside² HEALPix pixels, in RING order. As that standard says, many of the
   * rings start half a step east of φ = 0.
   *
   * @param nside from 1 to 8,192, not only a power of two
   * @return the grid
   */
  public static SphereGrid healpix(int nside) {
    Checks.requireInRange("nside", nside, 1, MAX_RINGS / 4);
    return new SphereGrid("healpix(" + nside + ")", Rings.healpix(nside));
  }

  /** {@return the number of points} */
  public int size() {
    return rings.size();
  }

  /**
   * {@return the highest degree that the grid holds for analysis} On a HEALPix or reduced grid a
   * somewhat higher one is tried, but its fit may not converge.
   */
  public int maxDegree() {
    return Math.min(rings.maxDegree(), Packing.MAX_DEGREE);
  }

  /**
   * Evaluates a function at every point. So {@code sample((theta, phi) -> theta)} gives the
   * colatitudes.
   *
   * @param f a function of θ and φ
   * @return its values, in the grid's order
   */
  public double[] sample(DoubleBinaryOperator f) {
    Objects.requireNonNull(f, "f");
    double[] values = new double[size()];
    for (int ring = 0; ring < rings.count(); ring++) {
      double theta = rings.colatitude(ring);
      int length = rings.length(ring);
      int halfSteps = rings.halfSteps(ring);
      for (int j = 0; j < length; j++) {
        values[rings.start(ring) + j] =
            f.applyAsDouble(theta, Math.PI * (2 * j + halfSteps) / length);
      }
    }
    return values;
  }

  @Override
  public String toString() {
    return name;
  }
}
