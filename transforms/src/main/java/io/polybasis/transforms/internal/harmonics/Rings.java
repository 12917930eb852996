package io.polybasis.transforms.internal.harmonics;

import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.rule.LegendreRule;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * A grid's rings, from north to south. They mirror each other about the equator, apart from their
 * lengths, and a <i>pair</i> is a northern ring with its image. A ring on the equator is its own.
 */
public final class Rings {
  /** How the rings are spaced, which decides how a field on them is integrated. */
  enum Spacing {
    GAUSS,
    WITH_POLES,
    CELL_CENTRED,
    HEALPIX
  }

  final Spacing spacing;

  /** cos θ of each pair. */
  final DD[] cosines;

  /** The area that each ring of a pair stands for, or 2π if {@link Meridians} weigh them. */
  final double[] areas;

  /** Where each ring starts among the values, and where the last one ends. */
  private final int[] starts;

  private Rings(
      Spacing spacing,
      int count,
      IntUnaryOperator length,
      IntFunction<DD> cosine,
      IntToDoubleFunction area) {
    this.spacing = spacing;
    cosines = new DD[(count + 1) / 2];
    Arrays.setAll(cosines, cosine);
    areas = new double[cosines.length];
    Arrays.setAll(areas, area);
    starts = new int[count + 1];
    for (int ring = 0; ring < count; ring++) {
      starts[ring + 1] = starts[ring] + length.applyAsInt(ring);
    }
  }

  public static Rings gauss(int count, IntUnaryOperator length) {
    LegendreRule rule = new LegendreRule(count);
    double[] weights = rule.integrationWeights();
    return new Rings(
        Spacing.GAUSS,
        count,
        length,
        pair -> 2 * pair + 1 == count ? DD.ZERO : rule.precisePoint(count - 1 - pair),
        pair -> 2 * Math.PI * weights[pair]);
  }

  public static Rings withPoles(int count, int length) {
    return new Rings(
        Spacing.WITH_POLES,
        count,
        ring -> length,
        pair -> Elementary.cosPi(DD.fromQuotient(pair, count - 1)),
        pair -> 2 * Math.PI);
  }

  public static Rings cellCentred(int count, int length) {
    return new Rings(
        Spacing.CELL_CENTRED,
        count,
        ring -> length,
        pair -> Elementary.cosPi(DD.fromQuotient(pair + 0.5, count)),
        pair -> 2 * Math.PI);
  }

  /** As Górski and others (2005) define them, with their ring i = pair + 1. */
  public static Rings healpix(int nside) {
    int count = 4 * nside - 1;
    IntUnaryOperator length = ring -> 4 * Math.min(nside, Math.min(ring + 1, count - ring));
    double third = 3.0 * nside * nside;
    return new Rings(
        Spacing.HEALPIX,
        count,
        length,
        pair ->
            pair < nside
                ? DD.fromQuotient(third - (pair + 1.0) * (pair + 1), third)
                : DD.fromQuotient(4.0 * nside - 2 * (pair + 1), 3.0 * nside),
        pair -> Math.PI * length.applyAsInt(pair) / third);
  }

  public int count() {
    return starts.length - 1;
  }

  public int size() {
    return starts[count()];
  }

  public int start(int ring) {
    return starts[ring];
  }

  public int length(int ring) {
    return starts[ring + 1] - starts[ring];
  }

  int image(int ring) {
    return count() - 1 - ring;
  }

  int pair(int ring) {
    return Math.min(ring, image(ring));
  }

  /** 1 if a ring's first point is half a step east of φ = 0, and else 0. */
  public int halfSteps(int ring) {
    int nside = (count() + 1) / 4;
    int intoBelt = pair(ring) + 1 - nside;
    return spacing == Spacing.HEALPIX && (intoBelt < 0 || intoBelt % 2 == 0) ? 1 : 0;
  }

  double cosine(int ring) {
    return ring == pair(ring) ? cosines[ring].hi() : -cosines[pair(ring)].hi();
  }

  double sine(int ring) {
    return Math.sqrt(sineSquared(cosines[pair(ring)]));
  }

  static double sineSquared(DD cosine) {
    return cosine.negate().add(1).multiply(cosine.add(1)).hi();
  }

  public double colatitude(int ring) {
    return Math.atan2(sine(ring), cosine(ring));
  }

  boolean isEvenlySpaced() {
    return spacing == Spacing.WITH_POLES || spacing == Spacing.CELL_CENTRED;
  }

  /**
   * Whether a quadrature gives the coefficients up to a degree within the limit, with no iteration.
   */
  boolean isExactTo(int degree) {
    return spacing != Spacing.HEALPIX && lengths().allMatch(length -> length > 2 * degree);
  }

  private IntStream lengths() {
    return IntStream.range(0, count()).map(this::length);
  }

  /**
   * The highest degree at which a fit converges well: each ring resolves the orders that reach it.
   */
  public int maxDegree() {
    if (spacing == Spacing.HEALPIX) {
      return 5 * (count() + 1) / 8;
    }
    double resolved =
        IntStream.range(0, count())
            .mapToDouble(ring -> (length(ring) - 1) / (2 * sine(ring)))
            .min()
            .orElseThrow();
    return isExactTo(degreeLimit()) ? degreeLimit() : (int) Math.min(degreeLimit(), resolved);
  }

  /** Beyond this degree, the values cannot determine the coefficients. */
  public int degreeLimit() {
    int byRings =
        switch (spacing) {
          case GAUSS, CELL_CENTRED -> count() - 1;
          case WITH_POLES -> count() - 2;
          case HEALPIX -> 3 * (count() + 1) / 4 - 1;
        };
    return spacing == Spacing.HEALPIX
        ? byRings
        : Math.min(
            Math.min(byRings, (lengths().max().orElseThrow() - 1) / 2),
            (int) Math.sqrt(size()) - 1);
  }
}
