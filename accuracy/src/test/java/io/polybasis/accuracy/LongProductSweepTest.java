package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertThrows;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Polynomial;
import java.util.Arrays;
import java.util.List;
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
      BigFamily family =
          seed % 2 == 0
              ? jacobi(new double[] {0, 2, 30}[seed % 3], random)
              : Stream.generate(bases::family)
                  .filter(BigFamily::isBounded)
                  .findFirst()
                  .orElseThrow();
      double[] f = coefficients((int) bases.logUniform(20, 300), random);
      double[] g = coefficients((int) (bases.logUniform(2e4, 1e5) / f.length), random);
      Polynomial p = Polynomial.of(family.basis(), f);
      Polynomial q = Polynomial.of(family.basis(), g);
      double[] exact = product(family, f, g);
      double largest = Errors.largest(exact);
      if (largest > Double.MAX_VALUE) {
        assertThrows(ArithmeticException.class, () -> p.times(q));
      } else if (largest > 1e-290) {
        worst.add(
            Errors.relative(p.times(q).coefficients(), exact) / exact.length / Math.ulp(1.0),
            () -> p + " times degree " + q.degree());
      }
    }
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

  /** Σ f[k]·(pₖ g), where each pₖ g comes from the two before it. */
  private static double[] product(BigFamily family, double[] f, double[] g) {
    // Larger parameters cancel more, and a tiny λ does by its own size.
    int bits =
        (int)
            (200
                + Math.min(
                    16 * f.length, 20 * Math.max(0, Math.max(family.first(), family.second())))
                + (Math.abs(family.first()) < 1e-9 ? 2100 : 0));
    int size = f.length + g.length - 1;
    List<BigFamily.Terms> terms = family.terms(size, bits);
    BigFloat[] scales = family.scales(size, bits);
    BigFloat[] previous = BigSeries.zeros(size + 1, bits);
    BigFloat[] sum = BigSeries.zeros(size, bits);
    BigFloat[] current = previous.clone();
    for (int i = 0; i < g.length; i++) {
      current[i] = scales[i].times(g[i]);
    }
    for (int k = 0; k < f.length; k++) {
      BigFamily.Terms step = terms.get(k);
      BigFloat factor = scales[k].times(f[k]);
      BigFloat[] next = BigSeries.zeros(size + 1, bits);
      for (int i = 0; i < g.length + k; i++) {
        sum[i] = sum[i].plus(current[i].times(factor));
        // x pᵢ = (pᵢ₊₁ − b pᵢ + c pᵢ₋₁)/a.
        BigFamily.Terms own = terms.get(i);
        BigFloat raised = current[i].times(step.a()).over(own.a());
        next[i + 1] = raised;
        next[i] =
            next[i]
                .plus(step.b().times(current[i]))
                .minus(own.b().times(raised))
                .minus(step.c().times(previous[i]));
        if (i > 0) {
          next[i - 1] = next[i - 1].plus(own.c().times(raised));
        }
      }
      previous = current;
      current = next;
    }
    return IntStream.range(0, size).mapToDouble(i -> sum[i].over(scales[i]).toDouble()).toArray();
  }
}
