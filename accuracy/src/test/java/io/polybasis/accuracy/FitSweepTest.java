package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Polynomial;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@link Polynomial}s from functions and from data, in all bases and on random intervals. */
class FitSweepTest {
  private static final double ULP = Math.ulp(1.0);
  private static final double[] PROBES = {-1, -0.97, -0.7, -0.3, 0, 0.4, 0.8, 0.99, 1};

  /** A refusal must be for a loss of at least this, which leaves room for its estimate. */
  private static final double REFUSED_LOSS = 1e-10;

  /** Each sweep has 5 to 9 refusals in a hundred. */
  private static final double REFUSED_SHARE = 0.15;

  /** Mostly 1, and else up to the edges of the range of doubles. */
  private static double scale(SplittableRandom random) {
    return random.nextInt(4) > 0 ? 1 : Math.pow(10, random.nextDouble(-300, 300));
  }

  /** What rounding these coefficients can cost on [−1, 1]; infinite if doubles cannot hold one. */
  private static double rounding(BigFamily family, double[] c) {
    double[] ulps = Arrays.stream(c).map(Math::ulp).toArray();
    return Errors.largest(c) > Double.MAX_VALUE
        ? Double.POSITIVE_INFINITY
        : DoubleStream.of(-1, 0, 1)
            .map(t -> family.sumOfMagnitudes(ulps, BigFloat.of(t, BigRule.BITS)).toDouble())
            .max()
            .orElseThrow();
  }

  @Test
  void anApproximationMeetsItsToleranceOrItsBasisCannotHoldIt() {
    Worst worst = new Worst("Polynomial.approximate, in tolerances plus ulp of the terms", 10);
    int cases = Worst.cases(60, 150);
    for (int seed = 0; seed < cases; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      BigFamily family = bases.oftenChebyshev();
      double[] ends = bases.interval();
      double rate = bases.logUniform(0.01, 4) / (ends[1] - ends[0]);
      double scale = scale(random);
      DoubleUnaryOperator f = x -> scale * Math.exp(Math.sin(rate * (x - ends[0])) - 1);
      double tolerance = seed % 2 == 0 ? 1e-15 : bases.logUniform(1e-15, 1e-3);
      Polynomial p;
      try {
        p = Polynomial.approximate(family.basis(), f, ends[0], ends[1], tolerance);
      } catch (ArithmeticException refusal) {
        double[] c =
            Polynomial.approximate(Basis.chebyshev(), f, ends[0], ends[1], tolerance)
                .coefficients();
        double[] exact = BigSeries.of(BigFamily.chebyshev(), c, 2500).in(family).toDoubles();
        assertTrue(rounding(family, exact) > REFUSED_LOSS * scale, seed + ": " + refusal);
        worst.addRefusal();
        continue;
      }
      double rounding = rounding(family, p.coefficients()) / scale;
      assertTrue(rounding < 2 * Math.max(1e-8, tolerance), p::toString);
      for (double x :
          DoubleStream.concat(Arrays.stream(ends), random.doubles(20, ends[0], ends[1]))
              .toArray()) {
        worst.add(
            Math.abs(p.applyAsDouble(x) - f.applyAsDouble(x)) / scale / (tolerance + rounding),
            () -> p + " at " + x);
      }
    }
    worst.finish(cases, REFUSED_SHARE);
  }

  @Test
  void anIntervalOfFewDoublesGivesAShortSeriesOrARefusal() {
    // The largest at 20 seeds is 4.6e-10.
    Worst worst = new Worst("approximate on few doubles", 5e-9);
    int cases = 200 * Worst.SEEDS;
    for (int seed = 0; seed < cases; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      double a =
          seed % 10 == 0
              ? 0
              : (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-300, 300));
      long doubles = (long) bases.logUniform(4, 1e12);
      double b = a + doubles * Math.ulp(a);
      double turn = bases.logUniform(0.1, 100);
      double phase = random.nextDouble(7);
      DoubleUnaryOperator f = x -> Math.sin(turn * ((x - a) / (b - a)) + phase);
      String name = turn + " radians on " + doubles + " doubles from " + a;
      Polynomial p;
      try {
        p = Polynomial.approximate(Basis.chebyshev(), f, a, b);
      } catch (ArithmeticException refusal) {
        assertTrue(doubles < 20 + 20 * turn, name + ": " + refusal);
        worst.addRefusal();
        continue;
      }
      assertTrue(p.degree() < 128 + 2 * turn, name + ": " + p);
      for (double x : new double[] {a, b, a + Math.ulp(a), a + random.nextDouble() * (b - a)}) {
        worst.add(Math.abs(p.applyAsDouble(x) - f.applyAsDouble(x)), () -> name);
      }
    }
    worst.finish(cases, REFUSED_SHARE);
  }

  /** Unsorted points, some of them repeated, with smooth or noisy values and any weights. */
  private static final class Data {
    final int degree;
    final double[] x;
    final double[] y;
    final double[] weights;
    final double lower;
    final double upper;

    Data(SplittableRandom random) {
      RandomBases bases = new RandomBases(random);
      degree = (int) bases.logUniform(1, 30) - 1;
      int distinct = degree + (int) bases.logUniform(2, 1200);
      double[] ends = bases.interval();
      double[] pool = random.doubles(distinct, ends[0], ends[1]).toArray();
      x =
          DoubleStream.concat(
                  Arrays.stream(pool),
                  random.ints(random.nextInt(2) * distinct, 0, distinct).mapToDouble(j -> pool[j]))
              .toArray();
      lower = Arrays.stream(x).min().orElseThrow();
      upper = Arrays.stream(x).max().orElseThrow();
      double noise = random.nextBoolean() ? 1 : bases.logUniform(1e-17, 1);
      double scale = scale(random);
      y =
          Arrays.stream(x)
              .map(
                  at ->
                      scale
                          * (Math.cos(3 * (at - lower) / (upper - lower))
                              + noise * random.nextDouble(-1, 1)))
              .toArray();
      double range = bases.logUniform(10, random.nextBoolean() ? 1e20 : 1e200);
      int kind = random.nextInt(4);
      weights = new double[x.length];
      Arrays.setAll(
          weights,
          j ->
              switch (kind) {
                case 0 -> 1;
                case 1 -> j > degree && random.nextInt(8) == 0 ? 0 : random.nextDouble();
                case 2 -> bases.logUniform(1, range);
                default -> x[j] == pool[0] || x[j] == pool[distinct - 1] ? range : 1;
              });
    }

    /** The exact fit, after each point of [−1, 1] and each value has moved by up to so much. */
    BigSeries fit(BigFamily family, double pointError, double valueError, long seed) {
      int bits = 800 + 2 * Math.getExponent(Errors.largest(weights));
      BigFloat[] t = new BigFloat[x.length];
      BigFloat[] values = new BigFloat[x.length];
      BigFloat length = BigFloat.of(upper, bits).plus(-lower);
      SplittableRandom random = new SplittableRandom(seed);
      for (int j = 0; j < x.length; j++) {
        // Repeated points move together.
        double shift = new SplittableRandom(seed ^ Double.doubleToLongBits(x[j])).nextDouble(-1, 1);
        t[j] =
            BigFloat.of(x[j], bits)
                .plus(-lower)
                .scalb(1)
                .over(length)
                .plus(-1)
                .plus(pointError * shift);
        values[j] = BigFloat.of(y[j], bits).plus(valueError * random.nextDouble(-1, 1));
      }
      return BigSeries.fit(family, t, values, weights, degree);
    }

    @Override
    public String toString() {
      return "degree "
          + degree
          + " at "
          + x.length
          + " points, weights to "
          + Errors.largest(weights);
    }
  }

  /**
   * The unit is an ulp of the terms, plus what a dense QR's rounding of the rows does to the exact
   * fit.
   */
  @Test
  void aFitIsAsGoodAsItsDataAllowOrCannotBeHeld() {
    Worst mild = new Worst("fits, in units of a dense QR's error", 100);
    Worst stiff = new Worst("the same with very unequal weights", 1000);
    int cases = 60 * Worst.SEEDS;
    for (int seed = 0; seed < cases; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family = new RandomBases(random).oftenChebyshev();
      Data data = new Data(random);
      BigSeries exact = data.fit(family, 0, 0, 0);
      double valueError =
          Math.max(
              ULP * Errors.largest(data.y),
              rounding(BigFamily.chebyshev(), exact.in(BigFamily.chebyshev()).toDoubles()));
      double rounding = Math.max(rounding(family, exact.toDoubles()), valueError);
      String name = "seed " + seed + ", " + data + " in " + family;
      Polynomial p;
      try {
        p = Polynomial.fit(family.basis(), data.x, data.y, data.degree, data.weights);
      } catch (ArithmeticException refusal) {
        double size = Math.min(Errors.largest(data.y), distance(exact, t -> BigFloat.of(0, 64)));
        assertTrue(rounding > REFUSED_LOSS * size, name + ": " + refusal);
        mild.addRefusal();
        continue;
      }
      assertArrayEquals(new double[] {data.lower, data.upper}, new double[] {p.lower(), p.upper()});
      double sensitivity =
          IntStream.range(1, 4)
              .mapToDouble(draw -> distance(exact, data.fit(family, ULP, valueError, draw)::at))
              .max()
              .orElseThrow();
      double[] c = p.coefficients();
      Worst worst = Errors.largest(data.weights) > 1 ? stiff : mild;
      worst.add(
          distance(exact, t -> family.sum(c, BigFloat.of(t, BigRule.BITS)))
              / (rounding + sensitivity),
          () -> name);
    }
    mild.finish(cases, REFUSED_SHARE);
    stiff.finish();
  }

  private static double distance(BigSeries exact, DoubleFunction<BigFloat> other) {
    return Arrays.stream(PROBES)
        .map(t -> exact.at(t).minus(other.apply(t)).abs().toDouble())
        .max()
        .orElseThrow();
  }

  @Test
  void theResidualOfALongFitIsOrthogonalToItsPolynomials() {
    sweepLongFits(3 * Worst.SEEDS, 30, 500);
  }

  @Test
  @Tag("deep")
  void theResidualIsOrthogonalUpToDegreeTwoThousand() {
    sweepLongFits(Worst.SEEDS, 500, 2000);
  }

  /**
   * On points that crowd at the ends the Chebyshev polynomials are nearly orthogonal. So the mean
   * of the residual times one of them is about the error of its coefficient.
   */
  private static void sweepLongFits(int cases, int lowest, int highest) {
    // The largest at 20 seeds is 4.2e-16.
    Worst worst = new Worst("long fits, degree " + lowest + " to " + highest, 4e-15);
    for (int seed = 0; seed < cases; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int degree = (int) new RandomBases(random).logUniform(lowest, highest);
      int count = random.nextInt(2 * degree, 4 * degree);
      double[] x =
          IntStream.range(0, count)
              .mapToDouble(
                  j ->
                      j < 2
                          ? 2 * j - 1
                          : Math.cos(Math.PI * (j + random.nextDouble() - 2) / (count - 2)))
              .toArray();
      double[] y = random.doubles(count, -1, 1).toArray();
      double[] c = Polynomial.fit(Basis.chebyshev(), x, y, degree).coefficients();
      DD[] products = new DD[c.length];
      Arrays.fill(products, DD.ZERO);
      for (int j = 0; j < count; j++) {
        DD[] polynomials = chebyshevValues(c.length, x[j]);
        DD residual =
            IntStream.range(0, c.length)
                .mapToObj(k -> polynomials[k].multiply(c[k]))
                .reduce(DD.of(-y[j]), DD::add);
        Arrays.setAll(products, k -> products[k].add(residual.multiply(polynomials[k])));
      }
      worst.add(
          2 * Errors.largest(Arrays.stream(products).mapToDouble(DD::hi).toArray()) / count,
          () -> "degree " + degree + " at " + count + " points");
    }
    worst.finish();
  }

  private static DD[] chebyshevValues(int count, double x) {
    DD[] values = new DD[count];
    Arrays.setAll(
        values,
        k ->
            k == 0
                ? DD.ONE
                : k == 1 ? DD.of(x) : values[k - 1].multiply(2 * x).subtract(values[k - 2]));
    return values;
  }
}
