package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.transforms.Polynomial;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Close and multiple roots of series of any length, on their basis's whole domain. */
class PlantedRootsSweepTest {
  private static final int PROBES = 10;

  /** The reference is too slow for every gap between the roots of a long series. */
  private static final int RANDOM_GAPS = 4;

  /** In levels of zero, which are typical sizes of the rounding and not strict bounds. */
  private static final double BOUND = 3;

  /** Which series are drawn, and how well their data fix a value. */
  private enum Data {
    /** Only the sum is rounded. */
    EXACT(PlantedRoots::plant, 0),
    /** The same, for Jacobi series that no one would take for an approximation. */
    FLAT(PlantedRoots::plantInTheMiddleOfAFlatSeries, 0),
    /** It may approximate a function that rounds x, at points that are rounded too. */
    SAMPLED(PlantedRoots::plant, 2);

    final Function<PlantedRoots, PlantedRoots.Result> planting;
    final int ulpsOfX;

    Data(Function<PlantedRoots, PlantedRoots.Result> planting, int ulpsOfX) {
      this.planting = planting;
      this.ulpsOfX = ulpsOfX;
    }
  }

  @Test
  @Tag("deep")
  void inJacobiBases() {
    sweep("Jacobi", 80 * Worst.SEEDS, 3000, Data.SAMPLED, PlantedRootsSweepTest::jacobi);
  }

  /** One parameter is positive: with none, the stated bound is in the larger Chebyshev terms. */
  @Test
  void inJacobiSeriesThatDoNotDecayOnlyTheRoundingOfTheSumIsExcused() {
    sweep(
        "flat Jacobi",
        Worst.cases(15, 45),
        1000,
        Data.FLAT,
        draw -> BigFamily.jacobi(draw.logUniform(0.01, 3), draw.logUniform(0.5, 4) - 1));
  }

  @Test
  void inChebyshevSeriesThatDoNotDecayOnlyTheRoundingOfTheSumIsExcused() {
    sweep("flat Chebyshev", Worst.cases(15, 45), 1000, Data.FLAT, draw -> BigFamily.chebyshev());
  }

  @Test
  void onUnboundedDomains() {
    sweep(
        "Laguerre and Hermite",
        Worst.cases(15, 80),
        3000,
        Data.EXACT,
        PlantedRootsSweepTest::unbounded);
  }

  @Test
  void inMonomials() {
    sweep(
        "monomials",
        30 * Worst.SEEDS,
        50_000,
        Data.EXACT,
        draw -> BigFamily.of(BigFamily.Kind.MONOMIAL));
  }

  private static BigFamily jacobi(RandomBases draw) {
    BigFamily family = draw.oftenChebyshev();
    return family.isBounded() && family.kind() != BigFamily.Kind.MONOMIAL ? family : jacobi(draw);
  }

  private static BigFamily unbounded(RandomBases draw) {
    BigFamily family = draw.any();
    return family.isBounded() ? unbounded(draw) : family;
  }

  private static void sweep(
      String name, int count, int maxDegree, Data data, Function<RandomBases, BigFamily> families) {
    Worst lost = new Worst(name + ": |p| beside a root that is lost, in levels of zero", BOUND);
    Worst invented = new Worst(name + ": |p| at a root found, in levels of zero", BOUND);
    for (int seed = 0; seed < count; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases draw = new RandomBases(random);
      BigFamily family = families.apply(draw);
      int degree =
          (int) (seed % 15 == 14 ? draw.logUniform(200, maxDegree) : draw.logUniform(1, 200)) - 1;
      PlantedRoots.Result planted =
          data.planting.apply(new PlantedRoots(family, degree, data.ulpsOfX, random));
      new Check("seed " + seed, family, planted, data.ulpsOfX).run(random, lost, invented);
    }
    assertAll(lost::finish, invented::finish);
  }

  /** The roots found for one series, beside its exact values. */
  private static final class Check {
    private final String name;
    private final BigFamily family;
    private final PlantedRoots.Result planted;
    private final Heights heights;
    private final double level;
    private final double[] found;

    Check(String seed, BigFamily family, PlantedRoots.Result planted, int ulpsOfX) {
      this.family = family;
      this.planted = planted;
      double[] c = planted.c();
      name = seed + ", " + family + ", degree " + (c.length - 1) + ", place " + planted.place();
      heights = new Heights(family, c);
      level = ZeroLevel.at(family, c, planted.place(), ulpsOfX);
      found = Polynomial.of(family.basis(), c).roots();
    }

    void run(SplittableRandom random, Worst lost, Worst invented) {
      assertArrayEquals(
          Arrays.stream(found).map(family::clamped).sorted().distinct().toArray(), found, name);
      assertTrue(found.length < planted.c().length, name);
      for (double root : planted.roots()) {
        if (family.clamped(root) == root) {
          lost.add(climb(root) / level, () -> name + " lost " + root);
        }
      }
      for (int gap : gapsToCheck(random)) {
        DoubleSummaryStatistics values = inGap(gap);
        double signChange = Math.max(0, Math.min(values.getMax(), -values.getMin()));
        lost.add(signChange / level, () -> name + " lost one in gap " + gap);
        if (gap < found.length) {
          invented.add(depth(found[gap]) / level, () -> name + " invented " + found[gap]);
          assertTrue(
              gap == 0 || largest(values) > 1 || largest(between(found[gap - 1], found[gap])) > 1,
              name + " repeated " + found[gap]);
        }
      }
    }

    /** Gap j ends at root j. These are the outer ones, those at the planted roots and some more. */
    private int[] gapsToCheck(SplittableRandom random) {
      IntStream atPlanted =
          DoubleStream.concat(Arrays.stream(planted.roots()), DoubleStream.of(planted.place()))
              .mapToInt(this::gapOf)
              .flatMap(gap -> IntStream.rangeClosed(gap - 1, gap + 1));
      IntStream others =
          IntStream.concat(
              IntStream.of(0, found.length), random.ints(RANDOM_GAPS, 0, found.length + 1));
      return IntStream.concat(atPlanted, others)
          .filter(gap -> gap >= 0 && gap <= found.length)
          .distinct()
          .toArray();
    }

    private int gapOf(double x) {
      return (int) Arrays.stream(found).filter(root -> root < x).count();
    }

    private DoubleSummaryStatistics inGap(int gap) {
      double from = gap == 0 ? family.clamped(-1e150) : found[gap - 1] + reach(found[gap - 1]);
      double to = gap == found.length ? family.clamped(1e150) : found[gap] - reach(found[gap]);
      return from < to ? between(from, to) : new DoubleSummaryStatistics();
    }

    /** How far a simple root may be off. */
    private static double reach(double x) {
      return 1e-14 * Math.max(1, Math.abs(x));
    }

    /** At even steps, and at and between the planted roots. */
    private DoubleSummaryStatistics between(double from, double to) {
      double[] roots = planted.roots();
      DoubleStream.Builder points = DoubleStream.builder().add(planted.place());
      for (int j = 0; j <= PROBES; j++) {
        points.add(from + (to - from) * j / PROBES);
      }
      for (int j = 1; j < roots.length; j++) {
        points.add((roots[j - 1] + roots[j]) / 2);
      }
      return points
          .build()
          .filter(x -> (x - from) * (x - to) <= 0)
          .map(heights::at)
          .summaryStatistics();
    }

    private static double largest(DoubleSummaryStatistics values) {
      return Math.max(values.getMax(), -values.getMin());
    }

    /** The least height that p must pass to get from a zero to within reach of a root found. */
    private double climb(double zero) {
      int gap = gapOf(zero);
      return IntStream.of(gap - 1, gap)
          .filter(j -> j >= 0 && j < found.length)
          .mapToDouble(j -> found[j])
          .map(
              root ->
                  Math.abs(root - zero) <= reach(root)
                      ? 0
                      : largest(between(zero, root + Math.copySign(reach(root), zero - root))))
          .min()
          .orElse(Double.NaN);
    }

    /** The least height within reach of a root found, even beyond an end. */
    private double depth(double root) {
      double below = heights.at(root - reach(root));
      double above = heights.at(root + reach(root));
      return below * above <= 0
          ? 0
          : DoubleStream.of(below, heights.at(root), above).map(Math::abs).min().orElseThrow();
    }
  }
}
