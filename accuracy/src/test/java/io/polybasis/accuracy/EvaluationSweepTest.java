package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Grid;
import io.polybasis.transforms.GridPlan;
import io.polybasis.transforms.Series;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Values of series in any accepted basis, at points and on grids, against hundreds of digits. */
class EvaluationSweepTest {
  private static final int BITS = 1280;

  private static BigFloat sum(double[] c, BigFloat[] p) {
    BigFloat sum = p[0].times(0);
    for (int k = 0; k < c.length; k++) {
      sum = sum.plus(p[k].times(c[k]));
    }
    return sum;
  }

  /**
   * Σ|cₖ| (|pₖ(x)| + L|pₖ′(x)|), where L is about a wavelength over 2π. The slope keeps a zero of
   * pₖ from hiding its size, and n ulp of it is what rounding x would change.
   */
  private static BigFloat magnitudes(
      BigFamily family, Function<BigFloat, BigFloat[]> exact, double[] c, BigFloat x) {
    double at = Math.abs(x.toDouble());
    int n = c.length;
    double reach =
        family.kind() == BigFamily.Kind.LAGUERRE
            ? at + Math.sqrt(n * Math.min(at, n))
            : Math.sqrt(Math.abs(1 - at)) * Math.sqrt(1 + at);
    BigFloat[] p = exact.apply(x);
    BigFloat[] nearby = exact.apply(x.plus(BigFloat.of(reach / n, BITS).scalb(-60)));
    BigFloat sum = x.times(0);
    for (int k = 0; k < n; k++) {
      sum = sum.plus(p[k].abs().plus(nearby[k].minus(p[k]).abs().scalb(60)).times(Math.abs(c[k])));
    }
    return sum;
  }

  private static double point(BigFamily family, SplittableRandom random, int n) {
    RandomBases draw = new RandomBases(random);
    double sign = random.nextBoolean() ? 1 : -1;
    if (random.nextInt(10) == 0) {
      return sign * draw.logUniform(1e-100, 1e100) * (random.nextBoolean() ? 1 : 1e200);
    }
    if (family.kind() == BigFamily.Kind.LAGUERRE) {
      return random.nextBoolean()
          ? random.nextDouble(4 * n + 2 * family.first() + 4)
          : sign * draw.logUniform(1e-6, 1e4);
    }
    return switch (random.nextInt(5)) {
      case 0 -> random.nextInt(-1, 2);
      case 1 -> sign * (1 - draw.logUniform(1e-16, 1));
      case 2 -> sign * (1 + draw.logUniform(1e-16, 10));
      default -> random.nextDouble(-1, 1);
    };
  }

  @Test
  void anySeriesIsSummedToWithinTheRoundingOfItsTerms() {
    Worst worst = new Worst("evaluate, in units of (n + 10) ulp of the terms", 1);
    for (int seed = 0; seed < Worst.cases(50, 150); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases draw = new RandomBases(random);
      BigFamily family = draw.family();
      int n = (int) draw.logUniform(1, 2000);
      Function<BigFloat, BigFloat[]> exact = family.polynomials(n, BITS);
      for (int round = 0; round < 4; round++) {
        double x = point(family, random, n);
        BigFloat[] p = exact.apply(BigFloat.of(x, BITS));
        double[] c = new double[n];
        int kind = round;
        Arrays.setAll(
            c,
            k ->
                switch (kind) {
                  case 0 ->
                      k == n - 1
                          ? Math.scalb(1.0, Math.max(-1000, Math.min(1000, -p[k].orders())))
                          : 0;
                  case 1 -> random.nextDouble(-1, 1);
                  case 2 -> random.nextDouble();
                  default -> Math.scalb(random.nextDouble(-1, 1), Math.min(1000, -p[k].orders()));
                });
        BigFloat value = sum(c, p);
        BigFloat size = magnitudes(family, exact, c, BigFloat.of(x, BITS));
        if (value.orders() > 1030) {
          assertThrows(ArithmeticException.class, () -> Series.evaluate(family.basis(), c, x));
        } else if (size.orders() < 1020) {
          BigFloat error = value.plus(-Series.evaluate(family.basis(), c, x)).abs();
          worst.add(
              error.over(size.plus(Double.MIN_NORMAL)).toDouble() / ((n + 10) * 0x1p-52),
              () -> family + ", n = " + n + ", kind " + kind + ", at " + x);
        }
      }
    }
    worst.finish();
  }

  private static double unitAt(Basis basis, int degree, double x) {
    double[] c = new double[degree + 1];
    c[degree] = 1;
    return Series.evaluate(basis, c, x);
  }

  @Test
  void aValueThatFitsIsFoundThoughItsTermAtTheEndDoesNot() {
    assertEquals(4.098e-147, unitAt(Basis.laguerre(400).orthonormal(), 300, 3000), 1e-150);
    assertEquals(0.857347, unitAt(Basis.jacobi(1000, 1000).orthonormal(), 1000, 0), 1e-6);
    assertEquals(1.28e180, Math.abs(unitAt(Basis.ultraspherical(200), 1000, 0.1)), 1e178);
  }

  @Test
  void hugeValuesAtTheEndsDoNotSwampTheMiddle() {
    double[] c = new double[101];
    Arrays.setAll(c, k -> Math.pow(0.9, k));
    Function<BigFloat, BigFloat[]> exact = BigFamily.ultraspherical(10).polynomials(101, BITS);
    double[] values = GridPlan.of(Basis.ultraspherical(10), Grid.gaussLegendre(101)).toValues(c);
    // The terms cancel there, and leave an error of 3e-11.
    assertEquals(sum(c, exact.apply(BigFloat.of(0, BITS))).toDouble(), values[50], 3e-10);
  }

  /** The grid's own node: near an end, its angle has digits that its point lacks. */
  private static BigFloat node(double[] angles, int j, int bits) {
    int mirrored = Math.max(j, angles.length - 1 - j);
    double sine = Math.sin(angles[mirrored] / 2);
    return BigFloat.of(sine, bits).times(-2 * sine).plus(1).times(mirrored == j ? 1 : -1);
  }

  private static BigFamily gridFamily(RandomBases draw) {
    while (true) {
      BigFamily family = draw.family();
      if (family.kind() != BigFamily.Kind.LAGUERRE
          && Math.max(family.first(), family.second()) < 255) {
        return family;
      }
    }
  }

  @Test
  void gridValuesMatchAtEachPointByRecurrenceAndBesideTheLargestByTransform() {
    Worst each = new Worst("toValues, DIRECT, in units of (n + 10) ulp of the terms", 1);
    Worst transposes = new Worst("toValues transposed, in units of (n + 10) ulp of the terms", 1);
    Worst all = new Worst("toValues, fast, in units of (n + 10) ulp of the largest value", 1);
    for (int seed = 0; seed < Worst.cases(15, 30); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases draw = new RandomBases(random);
      BigFamily family = gridFamily(draw);
      int n = (int) draw.logUniform(1, 1500);
      Grid grid =
          List.of(Grid.chebyshevFirstKind(n), Grid.chebyshevSecondKind(n), Grid.gaussLegendre(n))
              .get(seed % 3);
      Function<BigFloat, BigFloat[]> exact = family.polynomials(n, BITS);
      BigFloat[] right = exact.apply(BigFloat.of(1, BITS));
      BigFloat[] left = exact.apply(BigFloat.of(-1, BITS));
      double decay = random.nextBoolean() ? 1 : random.nextDouble(0.5, 1);
      double[] c = new double[n];
      Arrays.setAll(
          c,
          k ->
              Math.scalb(
                  random.nextDouble(-1, 1) * Math.pow(decay, k),
                  Math.min(0, 900 - Math.max(left[k].orders(), right[k].orders()))));
      GridPlan direct = GridPlan.builder(family.basis(), grid).algorithm(Algorithm.DIRECT).build();
      GridPlan fast = GridPlan.builder(family.basis(), grid).algorithm(Algorithm.MULTIPOLE).build();
      double[] values = direct.toValues(c);
      double unit = (n + 10) * 0x1p-52;
      all.add(Errors.relative(fast.toValues(c), values) / unit, fast::toString);
      for (int j : new int[] {0, n - 1, n / 2, random.nextInt(n), random.nextInt(n)}) {
        BigFloat x = node(grid.angles(), j, BITS);
        BigFloat[] p = exact.apply(x);
        BigFloat size = magnitudes(family, exact, c, x);
        each.add(
            sum(c, p).plus(-values[j]).abs().over(size.plus(Double.MIN_NORMAL)).toDouble() / unit,
            () -> direct + ", node " + j);
        double[] row = Arrays.stream(p).mapToDouble(BigFloat::toDouble).toArray();
        if (Errors.largest(row) < 1e300) {
          double[] point = new double[n];
          point[j] = 1;
          double[] ones = new double[n];
          Arrays.fill(ones, 1);
          double terms = magnitudes(family, exact, ones, x).toDouble();
          double error = Errors.relative(direct.synthesis().transpose().apply(point), row);
          transposes.add(
              error * (Errors.largest(row) / terms) / unit, () -> direct + ", node " + j);
        }
      }
    }
    each.finish();
    all.finish();
    transposes.finish();
  }

  @Test
  void coefficientsFromRandomValuesMatchTheExactConversion() {
    Worst worst = new Worst("toCoefficients", 2e-14);
    for (int seed = 0; seed < 10 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family = gridFamily(new RandomBases(random));
      int n = random.nextInt(1, 100);
      double[] values = random.doubles(n, -1, 1).toArray();
      // The interpolant in Jacobi (−½, −½), where Pₖ = Tₖ (½)ₖ/k!, by the cosine sums.
      BigFloat[] chebyshev = new BigFloat[n];
      BigFloat ratio = BigFloat.of(1, BITS);
      Function<BigFloat, BigFloat[]> cosines = BigFamily.jacobi(-0.5, -0.5).polynomials(n, BITS);
      Arrays.fill(chebyshev, ratio.times(0));
      for (int j = 0; j < n; j++) {
        BigFloat[] p = cosines.apply(chebyshevZero(n, j));
        for (int k = 0; k < n; k++) {
          chebyshev[k] = chebyshev[k].plus(p[k].times(values[j]));
        }
      }
      for (int k = 0; k < n; k++) {
        chebyshev[k] = chebyshev[k].times(k == 0 ? 1 : 2).over(ratio.times(ratio).times(n));
        ratio = ratio.times(k + 0.5).over(k + 1);
      }
      BigFloat[] exact =
          new BigReference(BigFamily.jacobi(-0.5, -0.5), family, n).multiply(chebyshev, false);
      GridPlan plan = GridPlan.of(family.basis(), Grid.chebyshevFirstKind(n));
      double[] rounded = Arrays.stream(exact).mapToDouble(BigFloat::toDouble).toArray();
      if (Errors.largest(rounded) < 1e307) {
        worst.add(Errors.relative(plan.toCoefficients(values), rounded), plan::toString);
      }
    }
    worst.finish();
  }

  /** Zero j of Tₙ from the left, by two of Newton's steps. */
  private static BigFloat chebyshevZero(int n, int j) {
    double angle = Math.PI * (n - j - 0.5) / n;
    BigFloat x = BigFloat.of(Math.cos(angle), BITS);
    for (int step = 0; step < 2; step++) {
      BigFloat previous = x.times(0).plus(1);
      BigFloat current = x;
      for (int k = 1; k < n; k++) {
        BigFloat next = current.times(x).scalb(1).minus(previous);
        previous = current;
        current = next;
      }
      x = x.minus(current.over(n * Math.sin(n * angle) / Math.sin(angle)));
    }
    return x;
  }
}
