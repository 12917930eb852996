package io.polybasis.accuracy;

import static io.polybasis.accuracy.ProductCases.N_ULP;
import static io.polybasis.accuracy.ProductCases.REFUSED_SHARE;
import static io.polybasis.accuracy.ProductCases.anyCoefficients;
import static io.polybasis.accuracy.ProductCases.anyJacobi;
import static io.polybasis.accuracy.ProductCases.anyUnbounded;
import static io.polybasis.accuracy.ProductCases.coefficients;
import static io.polybasis.accuracy.ProductCases.compare;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Polynomial;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Long products whose factors have different bases. */
class TwoBasesProductSweepTest {
  /** The receiver is often huge at an end where the other factor would cancel in its basis. */
  @Test
  void aFactorInAnotherBasisLosesNoMore() {
    Worst worst = new Worst("long Jacobi products in two bases, in n ulp", N_ULP);
    for (int seed = 0; seed < Worst.cases(6, 12); seed++) {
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
    // The largest at 20 seeds is 3.2e-4.
    Worst worst = new Worst("bumps times kernels in two bases, in n ulp", 3e-3);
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
    for (int seed = 0; seed < Worst.cases(1, 10); seed++) {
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

  @Test
  @Tag("deep")
  void aLongerFactorFromAnotherFamilyKeepsTheDigits() {
    // The largest at 20 seeds is 6.2e-16.
    Worst worst = new Worst("products with a longer factor from another family", 6e-15);
    for (int seed = 0; seed < 6 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = (int) new RandomBases(random).logUniform(1, 100);
      MixedFactors factors = MixedFactors.acrossFamilies(seed, n, random.nextInt(182, 260), random);
      compareParts(worst, factors, factors.productSize(), 0);
    }
    worst.finish();
  }

  @Test
  void aLongReceiverKeepsTheDigitsOfAFactorFromAnotherFamily() {
    // The largest at 20 seeds is 1.9e-16.
    Worst worst = new Worst("products of a long receiver with another family", 2e-15);
    for (int seed = 0; seed < 6 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      int m = (int) bases.logUniform(2, 100);
      int n = (int) bases.logUniform(33_000.0 / m, 40_000);
      MixedFactors factors = MixedFactors.acrossFamilies(seed, n, m, random);
      int last = factors.productSize() - 10;
      compareParts(worst, factors, 10, 0, random.nextInt(last), n - 10, last);
    }
    worst.finish();
  }

  /** Compares so many coefficients from each start. They must explain a refusal too. */
  private static void compareParts(Worst worst, MixedFactors factors, int count, int... starts) {
    BigProduct product = factors.exact();
    double[] exact =
        Arrays.stream(starts)
            .mapToObj(from -> product.coefficients(from, from + count))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    double[] found;
    try {
      found = factors.product().coefficients();
    } catch (ArithmeticException refusal) {
      double largest = Errors.largest(exact);
      assertTrue(
          largest > Double.MAX_VALUE || largest < Double.MIN_NORMAL, factors + ": " + refusal);
      return;
    }
    double miss =
        IntStream.range(0, exact.length)
            .mapToDouble(k -> Math.abs(exact[k] - found[starts[k / count] + k % count]))
            .max()
            .orElseThrow();
    worst.add(miss / Math.max(Errors.largest(found), 1e-290), factors::toString);
  }

  @Test
  @Tag("deep")
  void aProductTooLongToBeDirectIsCloseOrRefused() {
    // The largest at 20 seeds is 2.6e-10.
    sweepTooLong(
        new Worst("products in two bases above 2^27", 3e-9),
        5 * Worst.SEEDS,
        MixedFactors::tooLongToBeDirect);
  }

  @Test
  @Tag("deep")
  void aProductWithMonomialsTooLongToBeDirectIsCloseOrRefused() {
    // The largest at 20 seeds is 2.6e-13.
    sweepTooLong(
        new Worst("products with monomials above 2^27", 3e-12),
        2 * Worst.SEEDS,
        (seed, random) -> MixedFactors.tooLongWithMonomials(random));
  }

  /** The short sweep's only Laguerre product is refused. The bound is the stated one. */
  @Test
  @Tag("deep")
  void aLaguerreProductTooLongToBeDirectIsCloseAtSmallParameters() {
    sweepTooLong(
        new Worst("Laguerre products above 2^27", 1e-14),
        Worst.SEEDS,
        (seed, random) ->
            new MixedFactors(
                BigFamily.laguerre(random.nextDouble(-1, 3)),
                coefficients(5, random),
                BigFamily.laguerre(random.nextDouble(-1, 3)),
                coefficients(12_000, random)));
  }

  /** The error of a value is a sum of all the coefficients' errors. */
  private static void sweepTooLong(
      Worst worst, int cases, BiFunction<Integer, SplittableRandom, MixedFactors> draw) {

    for (int seed = 0; seed < cases; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      MixedFactors factors = draw.apply(seed, random);
      double[] found;
      try {
        found = factors.product().coefficients();
      } catch (ArithmeticException refusal) {
        assertFalse(factors.hasSmallJacobiParameters(), factors + ": " + refusal);
        worst.addRefusal();
        continue;
      }
      BigProduct exact = factors.exact();
      double largest = Math.max(Errors.largest(found), 1e-290);
      for (double x : new double[] {-1, 1, random.nextDouble(-1, 1)}) {
        double at = factors.family().isBounded() ? x : (x + 1) * found.length;
        worst.add(exact.typicalErrorAt(at, found) / largest, () -> factors + " at " + at);
      }
    }
    worst.finish(cases, REFUSED_SHARE);
  }
}
