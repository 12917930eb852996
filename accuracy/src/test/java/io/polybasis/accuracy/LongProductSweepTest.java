package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Polynomial;
import io.polybasis.transforms.Transforms;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;

/** Products that are too long for {@link BigSeries}, and so go through a grid. */
class LongProductSweepTest {
  /** Of both signs or one, and flat or decaying as a power. */
  private static double[] coefficients(int n, SplittableRandom random) {
    double[] c = random.doubles(n, random.nextInt(3) == 0 ? 0 : -1, 1).toArray();
    double decay = random.nextBoolean() ? 0 : random.nextDouble(4);
    Arrays.setAll(c, k -> c[k] * Math.pow(k + 1, -decay));
    return c;
  }

  @Test
  void chebyshevAndMonomialProductsAreTheirSumsOfProducts() {
    Worst worst = new Worst("long Chebyshev and monomial products", 1e-14);
    for (int seed = 0; seed < 40 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      boolean chebyshev = seed % 2 == 0;
      Basis basis = chebyshev ? Basis.chebyshev() : Basis.monomial();
      double[] f = coefficients((int) bases.logUniform(30, 1 << 17), random);
      double[] g = coefficients((int) bases.logUniform(2, 1 << 17), random);
      double[] found = Polynomial.of(basis, f).times(Polynomial.of(basis, g)).coefficients();
      double largest = Errors.largest(found);
      int last = f.length + g.length - 2;
      for (int k :
          IntStream.concat(IntStream.of(0, 1, f.length - 1, last), random.ints(12, 0, last))
              .toArray()) {
        DD exact = convolution(f, g, k);
        if (chebyshev) {
          exact =
              exact
                  .add(correlation(f, g, k))
                  .add(k == 0 ? DD.ZERO : correlation(g, f, k))
                  .multiply(0.5);
        }
        worst.add(
            Math.abs(exact.subtract(found[k]).hi()) / largest,
            () -> basis + ", " + f.length + " by " + g.length + " at " + k);
      }
    }
    worst.finish();
  }

  private static DD convolution(double[] f, double[] g, int sum) {
    return IntStream.rangeClosed(Math.max(0, sum - g.length + 1), Math.min(sum, f.length - 1))
        .mapToObj(j -> DD.ofProduct(f[j], g[sum - j]))
        .reduce(DD.ZERO, DD::add);
  }

  private static DD correlation(double[] f, double[] g, int lag) {
    return IntStream.range(0, Math.min(f.length, g.length - lag))
        .mapToObj(j -> DD.ofProduct(f[j], g[j + lag]))
        .reduce(DD.ZERO, DD::add);
  }

  @Test
  void jacobiProductsAreThoseOfTheRecurrence() {
    Worst worst = new Worst("long Jacobi products, in n ulp", 10);
    for (int seed = 0; seed < 9 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      BigFamily family = anyJacobi(random);
      double[] f = anyCoefficients(family, (int) bases.logUniform(20, 300), random);
      // Above 2^18 a grid may lose more.
      double work = seed % 9 == 4 ? 2.7e5 : bases.logUniform(3.5e4, 1e5);
      double[] g = anyCoefficients(family, (int) (work / f.length), random);
      Polynomial p = Polynomial.of(family.basis(), f);
      Polynomial q = Polynomial.of(family.basis(), g);
      compare(worst, p, q, new BigProduct(family, f, g).coefficients());
    }
    worst.finish();
  }

  /** The receiver is often huge at an end where the other factor would cancel in its basis. */
  @Test
  void aFactorInAnotherBasisLosesNoMore() {
    Worst worst = new Worst("long Jacobi products in two bases, in n ulp", 10);
    for (int seed = 0; seed < 12 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      BigFamily family = seed % 4 == 1 ? BigFamily.chebyshev() : anyJacobi(random);
      BigFamily other = seed % 4 == 0 ? BigFamily.chebyshev() : anyJacobi(random);
      // Above 512 terms in the other basis, a grid may lose more.
      int m = seed % 6 == 5 ? random.nextInt(513, 600) : (int) bases.logUniform(10, 300);
      int n = m > 181 ? (int) bases.logUniform(1, 300) : random.nextInt(33_000, 50_000) / m;
      double[] f = anyCoefficients(family, n, random);
      double[] g = anyCoefficients(other, m, random);
      compare(
          worst,
          Polynomial.of(family.basis(), f),
          Polynomial.of(other.basis(), g),
          new BigProduct(other, g, family, f).coefficients());
    }
    worst.finish();
  }

  /** In the receiver's basis the kernel's coefficients are huge, and the bump cancels them. */
  @Test
  void aBumpTimesAKernelWithALargerLambdaLosesNoMore() {
    Worst worst = new Worst("bumps times kernels in two bases, in n ulp", 10);
    for (int seed = 0; seed < 2 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family = BigFamily.ultraspherical(random.nextDouble(2, 4));
      BigFamily other = BigFamily.ultraspherical(family.first() + random.nextDouble(1, 3));
      double rate = random.nextDouble(10, 60);
      Polynomial p = Polynomial.approximate(family.basis(), x -> Math.exp(-rate * x * x), -1, 1);
      double[] ones = new double[random.nextInt(520, 700)];
      Arrays.fill(ones, 1);
      double[] exact = new BigProduct(other, ones, family, p.coefficients()).coefficients();
      compare(worst, p, Polynomial.of(other.basis(), ones), exact);
    }
    worst.finish();
  }

  @Test
  void aLongerFactorInAnotherBasisOfAnUnboundedDomainKeepsItsDigits() {
    Worst worst = new Worst("Laguerre and Hermite products in two bases", 1e-14);
    for (int seed = 0; seed < 10 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family = anyUnbounded(random);
      BigFamily other = anyUnbounded(random);
      double[] f = coefficients(random.nextInt(1, 40), random);
      double[] g = coefficients(random.nextInt(182, 220), random);
      Polynomial p = Polynomial.of(family.basis(), f);
      Polynomial q = Polynomial.of(other.basis(), g);
      double[] exact =
          BigSeries.of(family, f, 3000).times(BigSeries.of(other, g, 3000)).toDoubles();
      if (Errors.largest(exact) > 1e-290 && Errors.largest(exact) < 1e300) {
        worst.add(Errors.relative(p.times(q).coefficients(), exact), () -> p + " times " + q);
      }
    }
    worst.finish();
  }

  private static BigFamily anyUnbounded(SplittableRandom random) {
    BigFamily standard =
        switch (random.nextInt(6)) {
          case 0 -> BigFamily.of(BigFamily.Kind.HERMITE);
          case 1 -> BigFamily.of(BigFamily.Kind.HERMITE_E);
          case 2 -> BigFamily.laguerre(new RandomBases(random).parameter());
          default -> BigFamily.laguerre(random.nextDouble(-1, 8));
        };
    return random.nextBoolean() ? standard : standard.orthonormal();
  }

  private static void compare(Worst worst, Polynomial p, Polynomial q, double[] exact) {
    double largest = Errors.largest(exact);
    if (largest > Double.MAX_VALUE || largest == 0) {
      assertThrows(ArithmeticException.class, () -> p.times(q));
    } else if (largest > 1e-290) {
      worst.add(
          Errors.relative(p.times(q).coefficients(), exact) / exact.length / Math.ulp(1.0),
          () -> p + " times " + q);
    }
  }

  /**
   * Also fading exponentially; or a smooth function's, which cancel at the ends; or just the last.
   */
  private static double[] anyCoefficients(BigFamily family, int n, SplittableRandom random) {
    double[] c = coefficients(n, random);
    int kind = random.nextInt(6);
    if (kind == 0) {
      Arrays.fill(c, 0, n - 1, 0);
    } else if (kind < 3) {
      Arrays.setAll(c, k -> c[k] * Math.exp(-36.0 * k / n));
    }
    return kind == 1 && Math.max(family.first(), family.second()) <= 30
        ? Transforms.convert(c, Basis.chebyshev(), family.basis())
        : c;
  }

  /** Small parameters often, those near −1 among them, and any at all. */
  private static BigFamily anyJacobi(SplittableRandom random) {
    RandomBases bases = new RandomBases(random);
    int kind = random.nextInt(8);
    if (kind == 0) {
      return BigFamily.jacobi(
          -1 + bases.logUniform(1e-15, 0.5), -1 + bases.logUniform(1e-15, random.nextInt(1, 4)));
    }
    return kind < 5
        ? jacobi(new double[] {0, 2, 5, 30}[kind - 1], random)
        : Stream.generate(bases::family).filter(BigFamily::isBounded).findFirst().orElseThrow();
  }

  /**
   * No direct product stands behind these. The first coefficients are where a grid loses most, and
   * the error of a value is a sum of all the coefficients' errors.
   */
  @Test
  void aProductTooLongToBeDirectIsCloseOrRefused() {
    Worst worst = new Worst("Jacobi products above 2^27", 1e-8);
    int refusals = 0;
    for (int seed = 0; seed < 4 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family = anyJacobi(random);
      int shorter = (int) new RandomBases(random).logUniform(seed % 20 == 19 ? 400 : 6000, 12_000);
      double[] f = anyCoefficients(family, shorter, random);
      double[] g = anyCoefficients(family, 140_000_000 / shorter, random);
      String name = "seed " + seed + ", " + family + ", " + f.length + " by " + g.length;
      double[] found;
      try {
        found =
            Polynomial.of(family.basis(), f).times(Polynomial.of(family.basis(), g)).coefficients();
      } catch (ArithmeticException refusal) {
        double parameter = Math.max(family.first(), family.second());
        assertTrue(parameter > 2, name + ": " + refusal);
        refusals++;
        continue;
      }
      BigProduct exact = new BigProduct(family, f, g);
      double largest = Math.max(Errors.largest(found), 1e-290);
      double[] first = exact.firstCoefficients(4);
      for (int k = 0; k < first.length; k++) {
        worst.add(Math.abs(first[k] - found[k]) / largest, () -> name);
      }
      double x = random.nextDouble(-1, 1);
      worst.add(exact.typicalErrorAt(x, found) / largest, () -> name + " at " + x);
    }
    System.out.println("Jacobi products above 2^27: " + refusals + " refused");
    worst.finish();
  }

  /** Large polynomials at an end magnify coefficient errors that the largest coefficient hides. */
  @Test
  void theSquareOfASmoothFunctionIsRightAtTheEnds() {
    Worst worst = new Worst("squares at the ends, in n ulp and ulp of the factor's terms", 10);
    for (int seed = 0; seed < 20 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family = jacobi(seed % 2 == 0 ? 2 : 5, random);
      double width = new RandomBases(random).logUniform(0.04, 0.3);
      double peak = random.nextDouble(-1, 1);
      Polynomial p =
          Polynomial.approximate(
              family.basis(), x -> 1 / (1 + Math.pow((x - peak) / width, 2)), -1, 1);
      Polynomial square = p.times(p);
      for (double end : new double[] {-1, 1}) {
        BigFloat at = BigFloat.of(end, BigRule.BITS);
        double value = family.sum(p.coefficients(), at).toDouble();
        double unit =
            (square.degree() + family.sumOfMagnitudes(p.coefficients(), at).toDouble())
                * Math.ulp(1.0);
        worst.add(
            Math.abs(family.sum(square.coefficients(), at).toDouble() - value * value) / unit,
            p::toString);
      }
    }
    worst.finish();
  }

  private static BigFamily jacobi(double top, SplittableRandom random) {
    BigFamily standard = BigFamily.jacobi(random.nextDouble(-1, top), random.nextDouble(-1, top));
    return random.nextBoolean() ? standard : standard.orthonormal();
  }
}
