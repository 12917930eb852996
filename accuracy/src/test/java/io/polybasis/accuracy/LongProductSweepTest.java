package io.polybasis.accuracy;

import static io.polybasis.accuracy.ProductCases.N_ULP;
import static io.polybasis.accuracy.ProductCases.REFUSED_SHARE;
import static io.polybasis.accuracy.ProductCases.anyCoefficients;
import static io.polybasis.accuracy.ProductCases.anyJacobi;
import static io.polybasis.accuracy.ProductCases.coefficients;
import static io.polybasis.accuracy.ProductCases.compare;
import static io.polybasis.accuracy.ProductCases.jacobi;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Polynomial;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Products in one basis that are too long for {@link BigSeries}, and so go through a grid. */
class LongProductSweepTest {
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
    sweep("long Jacobi products", Worst.cases(1, 8), 3.5e4, 1e5);
  }

  /** Above nm = 2^18 a grid may lose more. */
  @Test
  @Tag("deep")
  void longerJacobiProductsAreThoseOfTheRecurrenceToo() {
    sweep("Jacobi products above 2^18", Worst.SEEDS, 2.7e5, 2.8e5);
  }

  private static void sweep(String name, int cases, double leastWork, double mostWork) {
    Worst worst = new Worst(name + ", in n ulp", N_ULP);
    for (int seed = 0; seed < cases; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      BigFamily family = anyJacobi(random);
      double[] f = anyCoefficients(family, (int) bases.logUniform(20, 300), random);
      double work = bases.logUniform(leastWork, mostWork);
      double[] g = anyCoefficients(family, (int) (work / f.length), random);
      Polynomial p = Polynomial.of(family.basis(), f);
      Polynomial q = Polynomial.of(family.basis(), g);
      compare(worst, p, q, new BigProduct(family, f, g).coefficients());
    }
    worst.finish();
  }

  @Test
  @Tag("deep")
  void aProductTooLongToBeDirectIsCloseOrRefused() {
    sweepTooLong("Jacobi products above 2^27", 4 * Worst.SEEDS, 6000, 12_000);
  }

  @Test
  @Tag("deep")
  void aProductOfVeryUnequalLengthsTooLongToBeDirectIsCloseOrRefused() {
    sweepTooLong("Jacobi products above 2^27, of unequal lengths", 2 * Worst.SEEDS, 400, 6000);
  }

  /**
   * No direct product stands behind these. The first coefficients are where a grid loses most, and
   * the error of a value is a sum of all the coefficients' errors.
   */
  private static void sweepTooLong(String title, int cases, int leastShorter, int mostShorter) {
    // The largest at 20 seeds is 3.5e-13.
    Worst worst = new Worst(title, 4e-12);

    for (int seed = 0; seed < cases; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family = anyJacobi(random);
      int shorter = (int) new RandomBases(random).logUniform(leastShorter, mostShorter);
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
        worst.addRefusal();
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
    worst.finish(cases, REFUSED_SHARE);
  }

  /** Large polynomials at an end magnify coefficient errors that the largest coefficient hides. */
  @Test
  void theSquareOfASmoothFunctionIsRightAtTheEnds() {
    // The largest at 20 seeds is 0.81.
    Worst worst = new Worst("squares at the ends, in n ulp and ulp of the factor's terms", 8);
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
}
