package io.polybasis.accuracy;

import io.polybasis.transforms.Polynomial;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Long Jacobi series at many points, where {@link Polynomial#values} takes a non-uniform FFT. */
class ManyPointsSweepTest {
  private static final double ULP = Math.ulp(1.0);

  @Test
  void manyTermsAtManyPointsFollowTheTermsAtEach() {
    sweep(
        "values by non-uniform FFT",
        10,
        Worst.cases(4, 12),
        seed -> new double[] {2, 12, 50, 600}[seed % 4],
        1);
  }

  /** The FFT's traces beside 0, which may reach √n, are larger here: up to 14 at 20 seeds. */
  @Test
  @Tag("deep")
  void parametersInTheThousandsFollowTheTermsToo() {
    sweep("values by non-uniform FFT, parameters up to 10,000", 30, Worst.SEEDS, seed -> 10_000, 1);
  }

  @Test
  @Tag("deep")
  void tensOfThousandsOfTermsAreFollowedToo() {
    sweep("values by non-uniform FFT, 30,000 to 60,000 terms", 10, Worst.SEEDS, seed -> 50, 12);
  }

  /** The unit is an ulp of the terms, plus the change in p from an ulp of x. */
  private static void sweep(
      String name, double bound, int cases, IntToDoubleFunction largestParameter, int stretch) {
    Worst worst = new Worst(name + ", in units of the terms' and the point's ulp", bound);
    for (int seed = 0; seed < cases; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double top = largestParameter.applyAsDouble(seed);
      BigFamily standard =
          BigFamily.jacobi(
              random.nextDouble(-1, top), random.nextDouble(-1, random.nextBoolean() ? top : 2));
      BigFamily family = top > 50 ? standard.orthonormal() : standard;
      int n = random.nextInt(2500, 5000) * stretch;
      double decay = random.nextInt(3) == 0 ? 0 : random.nextDouble(Math.min(top, 50) + 2);
      double[] c = random.doubles(n, -1, 1).toArray();
      Arrays.setAll(c, k -> c[k] * Math.pow(k + 1, -decay));
      // Large parameters take the fast way only at many points, and overflow where the weight is
      // tiny.
      double[] x =
          DoubleStream.concat(
                  DoubleStream.of(-1, 1, 1 - 1e-5, -0.999, 1.00001, 1e-3), random.doubles(-1, 1))
              .filter(
                  t ->
                      top <= 50
                          || Math.abs(
                                  family.first() * Math.log(1 - t)
                                      + family.second() * Math.log(1 + t))
                              < 1000)
              .limit(Math.max(n, 6000) + (long) (100 * (family.first() + family.second())))
              .toArray();
      Polynomial p = Polynomial.of(family.basis(), c);
      double[] values = p.values(x);
      Function<BigFloat, BigFloat[]> polynomials = family.polynomials(n, BigRule.BITS);
      for (int j = 0; j < 9; j++) {
        BigFloat point = BigFloat.of(x[j], BigRule.BITS);
        BigFloat[] at = polynomials.apply(point);
        BigFloat[] beside = polynomials.apply(point.plus(x[j] * ULP));
        BigFloat error = BigFloat.of(-values[j], BigRule.BITS);
        double unit = 0;
        double moved = Double.MIN_VALUE;
        for (int k = 0; k < n; k++) {
          error = error.plus(at[k].times(c[k]));
          unit += ULP * Math.abs(at[k].toDouble() * c[k]);
          moved = Math.hypot(moved, beside[k].minus(at[k]).toDouble() * c[k]);
        }
        double where = x[j];
        worst.add(
            Math.abs(error.toDouble()) / (unit + moved),
            () -> p + " with decay " + decay + " at " + where);
      }
    }
    worst.finish();
  }

  /** Such terms add up to a peak at an end, of which an FFT leaves traces elsewhere. */
  @Test
  void termsOfOneSignOrAlternatingLoseLessThanTheirNumber() {
    // The largest at 20 seeds is 0.085.
    Worst worst =
        new Worst("values of a peaked series by non-uniform FFT, in n ulp of the terms", 0.8);
    for (int seed = 0; seed < Worst.cases(4, 8); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double top = new double[] {2, 5, 12, 50}[seed % 4];
      BigFamily standard = BigFamily.jacobi(random.nextDouble(-1, top), random.nextDouble(-1, top));
      BigFamily family = random.nextBoolean() ? standard : standard.orthonormal();
      double[] c = new double[random.nextInt(3000, 6000)];
      double sign = random.nextBoolean() ? 1 : -1;
      double decay = random.nextBoolean() ? 0 : random.nextDouble(4);
      double fading = random.nextBoolean() ? 0 : random.nextDouble(40) / c.length;
      Arrays.setAll(c, k -> Math.pow(sign, k) * Math.pow(k + 1, -decay) * Math.exp(-fading * k));
      double[] x = random.doubles(20_000, -1, 1).toArray();
      for (int j = 0; j < 8; j++) {
        x[j] = Math.pow(-1, j) * Math.cos(new RandomBases(random).logUniform(1e-3, 0.3));
      }
      x[8] = 1e-4;
      checkFirstTen(family, c, x, worst);
    }
    worst.finish();
  }

  /** A parameter near ½ gives the highest peak, and one near 1½ the least room opposite it. */
  @Test
  void theEndOppositeAHighPeakLosesLessThanTheNumberOfTerms() {
    // The largest at 20 seeds is 0.082.
    Worst worst = new Worst("values opposite a peak, in n ulp of the terms", 0.8);
    for (int seed = 0; seed < Worst.cases(2, 4); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double near = random.nextDouble(1.2, 1.55);
      double far = random.nextDouble(0.45, 0.65);
      int end = seed % 2 == 0 ? 1 : -1;
      BigFamily family =
          (end > 0 ? BigFamily.jacobi(near, far) : BigFamily.jacobi(far, near)).orthonormal();
      double[] c = new double[random.nextInt(2000, 4000)];
      Arrays.setAll(c, k -> Math.pow(-end, k) * random.nextDouble());
      double[] x = random.doubles(6000, -1, 1).toArray();
      for (int j = 0; j < 10; j++) {
        x[j] =
            end * Math.cos((j < 6 ? random.nextDouble(2, 3) : random.nextDouble(3, 40)) / c.length);
      }
      checkFirstTen(family, c, x, worst);
    }
    worst.finish();
  }

  private static void checkFirstTen(BigFamily family, double[] c, double[] x, Worst worst) {
    Polynomial p = Polynomial.of(family.basis(), c);
    double[] values = p.values(x);
    Function<BigFloat, BigFloat[]> polynomials = family.polynomials(c.length, BigRule.BITS);
    for (int j = 0; j < 10; j++) {
      double where = x[j];
      worst.add(errorInNUlp(polynomials, c, where, values[j]), () -> p + " at " + where);
    }
  }

  private static double errorInNUlp(
      Function<BigFloat, BigFloat[]> polynomials, double[] c, double x, double value) {
    BigFloat[] at = polynomials.apply(BigFloat.of(x, BigRule.BITS));
    BigFloat error = BigFloat.of(-value, BigRule.BITS);
    double terms = 0;
    for (int k = 0; k < c.length; k++) {
      error = error.plus(at[k].times(c[k]));
      terms += at[k].times(c[k]).abs().toDouble();
    }
    return Math.abs(error.toDouble()) / (c.length * ULP * terms);
  }

  /** The highest peaks, for their terms, have a parameter near ½. */
  @Test
  void oneLongPolynomialLosesLessThanItsDegreeAtZero() {
    Worst worst = new Worst("one polynomial at 0, in n ulp of its amplitude", 1);
    for (int seed = 0; seed < 10 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family =
          BigFamily.jacobi(
              random.nextDouble(0.3, 0.7), random.nextDouble(-1, seed % 2 == 0 ? 0.7 : 12));
      int n = (int) new RandomBases(random).logUniform(2000, 20_000);
      double[] c = new double[n + 1];
      c[n] = 1;
      double[] x = random.doubles(6000, -1, 1).toArray();
      x[0] = 0;
      Polynomial p = Polynomial.of(family.basis(), c);
      BigFloat[] exact = family.values(n + 1, BigFloat.of(0, BigRule.BITS));
      double amplitude = Math.hypot(exact[n].toDouble(), exact[n - 1].toDouble());
      double error = exact[n].plus(-p.values(x)[0]).toDouble();
      worst.add(Math.abs(error) / (n * ULP * amplitude), p::toString);
    }
    worst.finish();
  }

  /** A few high degrees peak highest of all, for their terms. */
  @Test
  void aNarrowBandLosesAFewTimesItsDegreeBesideFractionsOfPi() {
    Worst worst = new Worst("a narrow band beside multiples of π/8, in n ulp of its amplitude", 4);
    for (int seed = 0; seed < Worst.cases(2, 4); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      BigFamily family =
          BigFamily.jacobi(
              random.nextDouble(0.35, 0.75), random.nextDouble(-1, seed % 2 == 0 ? 0.75 : 5));
      int n = (int) bases.logUniform(2000, 30_000);
      int first = n - (int) bases.logUniform(1, 200);
      double[] c = new double[n];
      Arrays.fill(c, first, n, 1);
      double[] x = random.doubles(6000, -1, 1).toArray();
      for (int j = 0; j < 3; j++) {
        int eighths = j == 0 ? 4 : random.nextInt(1, 8);
        x[j] = Math.cos(Math.PI * eighths / 8 + random.nextDouble(-2, 2) / n);
      }
      Polynomial p = Polynomial.of(family.basis(), c);
      double[] values = p.values(x);
      Function<BigFloat, BigFloat[]> polynomials = family.polynomials(n, BigRule.BITS);
      for (int j = 0; j < 3; j++) {
        BigFloat[] at = polynomials.apply(BigFloat.of(x[j], BigRule.BITS));
        BigFloat error =
            Arrays.stream(at, first, n).reduce(BigFloat::plus).orElseThrow().plus(-values[j]);
        double amplitude =
            Arrays.stream(at, n - 16, n)
                .mapToDouble(v -> Math.abs(v.toDouble()))
                .max()
                .orElseThrow();
        double where = x[j];
        worst.add(
            Math.abs(error.toDouble()) / (n * ULP * (n - first) * amplitude),
            () -> p + " at " + where);
      }
    }
    worst.finish();
  }

  /** Random terms peak at an end as well, and random points would miss the traces. */
  @Test
  @Tag("deep")
  void randomTermsLoseLittleAtTheFractionsOfPiWhereAnFftLeavesTraces() {
    Worst worst = new Worst("values at multiples of π/8, in √n ulp of the terms", 1);
    for (int seed = 0; seed < 4 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double top = new double[] {1.2, 1.2, 2.5, 12}[seed % 4];
      BigFamily family =
          BigFamily.jacobi(random.nextDouble(-1, top), random.nextDouble(top / 2, top));
      int n = (int) new RandomBases(random).logUniform(3000, 30_000);
      double[] c = random.doubles(n, -1, 1).toArray();
      double decay = random.nextBoolean() ? 0 : random.nextDouble(2);
      Arrays.setAll(c, k -> c[k] * Math.pow(k + 1, -decay));
      // Points that crowd at the ends favour the path through Chebyshev coefficients.
      double[] x = new double[1 << 15];
      Arrays.setAll(x, j -> Math.cos(Math.PI * j / x.length));
      Arrays.fill(x, 0, 100, 1);
      Polynomial p = Polynomial.of(family.basis(), c);
      double[] values = p.values(x);
      Function<BigFloat, BigFloat[]> polynomials = family.polynomials(n, BigRule.BITS);
      for (int j = x.length / 8; j < x.length; j += x.length / 8) {
        double where = x[j];
        worst.add(
            Math.sqrt(n) * errorInNUlp(polynomials, c, where, values[j]), () -> p + " at " + where);
      }
    }
    worst.finish();
  }
}
