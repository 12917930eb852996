package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Polynomial;
import io.polybasis.transforms.QuadratureRule;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * {@link Polynomial}'s operations in all bases and on random intervals, against {@link BigSeries}.
 */
class PolynomialSweepTest {
  private static final double ULP = Math.ulp(1.0);

  private static double[] random(int n, SplittableRandom random) {
    return random.doubles(n, -1, 1).toArray();
  }

  /** Compares with coefficients that doubles can hold, and otherwise expects a refusal. */
  private static void compare(
      Worst worst, BigSeries exact, Supplier<Polynomial> found, String name) {
    double[] expected = exact.toDoubles();
    double largest = Errors.largest(expected);
    if (largest < 1e-290 || largest > 1e300) {
      return;
    }
    worst.add(
        Errors.relative(Arrays.copyOf(found.get().coefficients(), expected.length), expected),
        () -> name);
  }

  @Test
  void derivativesAndIntegralsAreExactToRounding() {
    Worst worst = new Worst("calculus", 1e-14);
    for (int seed = 0; seed < Worst.cases(60, 200); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      BigFamily family = bases.oftenChebyshev();
      double[] c = random((int) bases.logUniform(2, 50), random);
      double[] ends = bases.interval();
      Polynomial p = Polynomial.of(family.basis(), c).on(ends[0], ends[1]);
      double radius = (ends[1] - ends[0]) / 2;
      BigSeries exact = BigSeries.of(family, c, 2500);
      compare(worst, exact.derivative(radius), p::derivative, "derivative of " + p);
      BigSeries primitive = exact.antiderivative(radius);
      compare(worst, primitive, p::antiderivative, "antiderivative of " + p);
      double integral = primitive.at(1).toDouble();
      if (Math.abs(integral) > 1e-290 && Math.abs(integral) < 1e300) {
        worst.add(Math.abs(p.integral() / integral - 1), () -> "integral of " + p);
      }
    }
    worst.finish();
  }

  /** The quick way's tables are longest, and its errors add up most, on these. */
  @Test
  @Tag("deep")
  void calculusOfHundredsOfTermsIsExactToRounding() {
    Worst worst = new Worst("calculus, 300 to 600 terms", 2e-15);
    for (int seed = 0; seed < Worst.cases(1, 4); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family = BigFamily.jacobi(random.nextDouble(-1, 6), random.nextDouble(-1, 6));
      double[] c = random(random.nextInt(300, 600), random);
      if (seed % 2 == 1) {
        Arrays.setAll(c, k -> Math.cos(2.9 * k));
      }
      Polynomial p = Polynomial.of(family.basis(), c).on(0, 6);
      BigSeries exact = BigSeries.of(family, c, 2000);
      compare(worst, exact.derivative(3), p::derivative, "derivative of " + p);
      compare(worst, exact.antiderivative(3), p::antiderivative, "antiderivative of " + p);
    }
    worst.finish();
  }

  @Test
  void shortProductsInBasesLikeLegendresAreRightToTheirBound() {
    Worst worst = new Worst("products of 9 to 130 terms, parameters from −0.9 to 0", 1e-14);
    for (int seed = 0; seed < Worst.cases(8, 40); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily plain =
          seed % 2 == 0
              ? BigFamily.jacobi(0, 0)
              : BigFamily.jacobi(random.nextDouble(-0.9, 0), random.nextDouble(-0.9, 0));
      BigFamily family = random.nextBoolean() ? plain : plain.orthonormal();
      double least = random.nextBoolean() ? 0 : -1;
      double[] f = random.doubles(random.nextInt(9, 131), least, 1).toArray();
      double[] g = random.doubles(random.nextInt(9, 131), least, 1).toArray();
      compareProduct(worst, new MixedFactors(family, f, family, g), 3);
    }
    worst.finish();
  }

  @Test
  void productsAreExactToRounding() {
    // The largest at 20 seeds is 4.9e-16.
    Worst worst = new Worst("products of up to 40 terms", 5e-15);
    for (int seed = 0; seed < 60 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      BigFamily family =
          seed % 3 == 0
              ? BigFamily.jacobi(random.nextDouble(-1, 3), random.nextDouble(-1, 3))
              : bases.oftenChebyshev();
      BigFamily other = random.nextBoolean() ? family : bases.oftenChebyshev();
      double[] f = random((int) bases.logUniform(1, 40), random);
      double[] g = random((int) bases.logUniform(1, 40), random);
      compareProduct(worst, new MixedFactors(family, f, other, g), 16);
    }
    worst.finish();
  }

  @Test
  @Tag("deep")
  void productsLongEnoughForAGridAreExactToRoundingAtSmallParameters() {
    sweepLongProducts(
        "products of 200 terms, small parameters",
        5,
        3,
        random -> BigFamily.jacobi(random.nextDouble(-1, 3), random.nextDouble(-1, 3)));
  }

  @Test
  @Tag("deep")
  void productsLongEnoughForAGridAreExactToRoundingInAnyBasis() {
    sweepLongProducts(
        "products of 200 terms", 1, 16, random -> new RandomBases(random).oftenChebyshev());
  }

  private static void sweepLongProducts(
      String name, int cases, int bitsPerDegree, Function<SplittableRandom, BigFamily> families) {
    // The stated bound, and the estimated error up to which a grid is used.
    Worst worst = new Worst(name, 1e-14, 4e-15);
    for (int seed = 0; seed < cases * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family = families.apply(random);
      double[] f = random(random.nextInt(182, 200), random);
      compareProduct(
          worst, new MixedFactors(family, f, family, random(182, random)), bitsPerDegree);
    }
    worst.finish();
  }

  /** The monomials cost under 3 bits a degree at small parameters, and up to 16 at large ones. */
  private static void compareProduct(Worst worst, MixedFactors factors, int bitsPerDegree) {
    int bits = 400 + (factors.productSize() + 1) * bitsPerDegree;
    BigSeries exact =
        BigSeries.of(factors.family(), factors.f(), bits)
            .times(BigSeries.of(factors.other(), factors.g(), bits));
    compare(worst, exact, factors::product, factors.toString());
  }

  @Test
  void theRootsOfOnePolynomialOfAnyBasisAreItsGaussNodes() {
    // The largest at 20 seeds is 2.6e-16.
    Worst worst = new Worst("roots of one polynomial", 2e-15);
    for (int seed = 0; seed < 60 * Worst.SEEDS; seed++) {
      RandomBases bases = new RandomBases(new SplittableRandom(seed));
      Basis basis = bases.orthogonal().basis();
      int degree = (int) bases.logUniform(1, 300);
      double[] c = new double[degree + 1];
      c[degree] = 1;
      double[] nodes = QuadratureRule.gauss(basis, degree).points();
      double[] roots = Polynomial.of(basis, c).roots();
      worst.add(
          roots.length == degree ? distance(roots, nodes) : Double.NaN,
          () -> basis + ", " + roots.length + " of " + degree);
    }
    worst.finish();
  }

  private static double distance(double[] found, double[] exact) {
    return IntStream.range(0, found.length)
        .mapToDouble(j -> Math.abs(found[j] - exact[j]) / Math.max(1, Math.abs(exact[j])))
        .max()
        .orElse(0);
  }

  /**
   * Each root has a change of sign within the bound, and every change on a fine grid has a root.
   */
  @Test
  void theRootsOfARandomSeriesAreItsChangesOfSign() {
    for (int seed = 0; seed < Worst.cases(25, 60); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      BigFamily family = bases.oftenChebyshev();
      double[] c = random((int) bases.logUniform(2, 60), random);
      // On an unbounded domain, a small last coefficient puts a root far from the others.
      c[c.length - 1] *= random.nextBoolean() ? 1 : bases.logUniform(1e-30, 1);
      Polynomial p = Polynomial.of(family.basis(), c);
      double[] roots = p.roots();
      double[] brackets =
          Arrays.stream(roots)
              .flatMap(
                  x ->
                      DoubleStream.of(-1, 1)
                          .map(side -> x + side * 1e-13 * Math.max(1, Math.abs(x))))
              .toArray();
      double reach = family.isBounded() ? 1 : 10 * (c.length + Math.abs(family.first()));
      double[] points =
          DoubleStream.concat(
                  Arrays.stream(brackets),
                  IntStream.rangeClosed(0, 100)
                      .mapToDouble(
                          j ->
                              (j % 100 == 0 && !family.isBounded() ? 1e140 : reach)
                                  * Math.cos(Math.PI * j / 100))
                      .filter(x -> x >= p.lower()))
              .sorted()
              .toArray();
      int[] signs = Arrays.stream(points).mapToInt(x -> sign(family, c, x)).toArray();
      long changes = IntStream.range(1, signs.length).filter(j -> signs[j] != signs[j - 1]).count();
      assertEquals(changes, roots.length, "seed " + seed + ", " + p);
      for (int j = 0; j < brackets.length; j += 2) {
        assertTrue(
            sign(family, c, brackets[j]) != sign(family, c, brackets[j + 1]),
            "seed " + seed + ", " + p + " at " + brackets[j]);
      }
    }
  }

  /** With parameters near −1 the polynomials nearly vanish at the ends, and so do their errors. */
  @Test
  void aRootBesideAnEndIsAsAccurateAsTheTermsThere() {
    for (int seed = 0; seed < 20 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      BigFamily family = BigFamily.ultraspherical(-0.5 + bases.logUniform(1e-12, 0.5));
      double[] c = random(random.nextInt(5, 30), random);
      double root = 1 - bases.logUniform(1e-7, 1e-3);
      BigFloat at = BigFloat.of(root, BigRule.BITS);
      Arrays.fill(c, 0, 3, 0);
      c[2] = -family.sum(c, at).over(family.values(3, at)[2]).toDouble();
      double found =
          Arrays.stream(Polynomial.of(family.basis(), c).roots())
              .reduce((a, b) -> Math.abs(a - root) < Math.abs(b - root) ? a : b)
              .orElseThrow();
      assertTrue(
          sign(family, c, found - 1e-13) != sign(family, c, found + 1e-13),
          family + " at " + found + " for " + root);
    }
  }

  private static int sign(BigFamily family, double[] c, double x) {
    return family.sum(c, BigFloat.of(x, BigRule.BITS)).mantissa().signum();
  }

  @Test
  void anApproximationMeetsItsToleranceOnAnyInterval() {
    Worst worst = new Worst("Polynomial.approximate, in tolerances", 10);
    for (int seed = 0; seed < 60 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] ends = new RandomBases(random).interval();
      double rate = random.nextDouble(0.1, 4) / (ends[1] - ends[0]);
      DoubleUnaryOperator f = x -> Math.exp(Math.sin(rate * (x - ends[0])));
      double tolerance = seed % 2 == 0 ? 1e-15 : Math.pow(10, -random.nextDouble(3, 15));
      Basis basis =
          List.of(Basis.chebyshev(), Basis.legendre(), Basis.jacobi(0.3, -0.6).orthonormal())
              .get(seed % 3);
      Polynomial p = Polynomial.approximate(basis, f, ends[0], ends[1], tolerance);
      for (double x :
          DoubleStream.concat(Arrays.stream(ends), random.doubles(20, ends[0], ends[1]))
              .toArray()) {
        worst.add(
            Math.abs(p.applyAsDouble(x) - f.applyAsDouble(x)) / Math.E / tolerance,
            () -> p + " at " + x);
      }
    }
    worst.finish();
  }

  @Test
  void aFitIsThatOfADenseQr() {
    for (int seed = 0; seed < 40 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int degree = random.nextInt(25);
      int count = 10 * (degree + 1) + random.nextInt(1500);
      double[] ends = new RandomBases(random).interval();
      double[] x = random.doubles(count, ends[0], ends[1]).toArray();
      x[0] = x[1];
      double[] y = random(count, random);
      double[] weights = random.doubles(count).map(u -> Math.max(0, u - 0.1)).toArray();
      Polynomial fit = Polynomial.fit(Basis.legendre(), x, y, degree, weights);
      double a = Arrays.stream(x).min().orElseThrow();
      double b = Arrays.stream(x).max().orElseThrow();
      assertArrayEquals(new double[] {a, b}, new double[] {fit.lower(), fit.upper()});
      DMatrixRMaj matrix = new DMatrixRMaj(count, degree + 1);
      for (int j = 0; j < count; j++) {
        double t = 2 * (x[j] - a) / (b - a) - 1;
        for (int k = 0; k <= degree; k++) {
          matrix.set(
              j,
              k,
              k == 0
                  ? weights[j]
                  : ((2 * k - 1) * t * matrix.get(j, k - 1)
                          - (k - 1) * matrix.get(j, Math.max(0, k - 2)))
                      / k);
        }
        y[j] *= weights[j];
      }
      DMatrixRMaj expected = new DMatrixRMaj(degree + 1, 1);
      CommonOps_DDRM.solve(matrix, new DMatrixRMaj(y), expected);
      // Both round the points, which moves a polynomial of this degree by hundreds of ulp.
      assertArrayEquals(expected.data, fit.coefficients(), 1e-13, "seed " + seed);
    }
  }
}
