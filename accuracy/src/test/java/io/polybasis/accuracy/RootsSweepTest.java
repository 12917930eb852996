package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.transforms.Basis;
import io.polybasis.transforms.Polynomial;
import io.polybasis.transforms.QuadratureRule;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Simple, close and multiple roots in all bases, on every kind of interval. */
class RootsSweepTest {
  private static final double ULP = Math.ulp(1.0);
  private static final int BITS = 700;
  private static final BigFamily MONOMIALS = BigFamily.of(BigFamily.Kind.MONOMIAL);

  /** A series beside its exact values. Distances are in t. */
  private record Case(BigFamily family, double[] c, Heights heights, double a, double b) {
    double gap() {
      return 2 * (Math.ulp(Math.max(-a, b)) / (b - a));
    }

    double image(double x) {
      BigFloat fromLower = BigFloat.of(x, BITS).plus(-a);
      BigFloat fromUpper = BigFloat.of(b, BITS).plus(-x);
      return fromLower.minus(fromUpper).over(fromLower.plus(fromUpper)).toDouble();
    }

    /** |p| in ulp of the terms. */
    double height(double t) {
      return Math.abs(heights.at(t));
    }

    @Override
    public String toString() {
      return family + " " + Arrays.toString(c) + " on [" + a + ", " + b + "]";
    }
  }

  @Test
  void noRootIsLostInventedOrRepeated() {
    Worst lost = new Worst("|p| on the way from a root to the one found, in ulp", 100);
    Worst invented = new Worst("|p| at a root found, in ulp", 100);
    for (int seed = 0; seed < Worst.cases(80, 300); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family = new RandomBases(random).oftenChebyshev();
      double[] c = coefficients(family, random);
      double[] ends = anyInterval(random);
      if (!Arrays.stream(c).allMatch(Double::isFinite) || c[c.length - 1] == 0) {
        continue;
      }
      Case series = new Case(family, c, new Heights(family, c), ends[0], ends[1]);
      String name = "seed " + seed + ", " + series;
      double[] x = Polynomial.of(family.basis(), c).on(ends[0], ends[1]).roots();
      assertArrayEquals(
          Arrays.stream(x).filter(r -> r >= ends[0] && r <= ends[1]).sorted().distinct().toArray(),
          x,
          name);
      assertTrue(x.length < c.length, name);
      double[] found = Arrays.stream(x).map(series::image).toArray();
      BigRoots exact = BigRoots.of(BigSeries.of(family, c, BITS), c.length - 1);
      double reach = series.gap() + 1e-14;
      for (double zero : Arrays.stream(exact.zeros()).filter(t -> Math.abs(t) <= 1).toArray()) {
        lost.add(climb(series, exact, zero, found, reach), () -> name + " lost " + zero);
      }
      for (double t : found) {
        invented.add(depth(series, exact, t, reach), () -> name + " invented " + t);
      }
      for (int j = 1; j < found.length; j++) {
        double from = Math.max(-1, found[j - 1] - reach);
        double to = Math.min(1, found[j] + reach);
        // The terms may dip, so that p is highest in their ulp where it does not turn.
        DoubleStream between =
            IntStream.range(1, 100).mapToDouble(k -> from + (to - from) * k / 100);
        assertTrue(
            DoubleStream.concat(exact.extremes(from, to), between)
                .anyMatch(t -> series.height(t) > 1),
            name + " repeated " + found[j]);
      }
    }
    lost.finish();
    invented.finish();
  }

  /** The least height that p must pass to get from a zero to within reach of a root found. */
  private static double climb(
      Case series, BigRoots exact, double zero, double[] found, double reach) {
    return Arrays.stream(found).anyMatch(t -> Math.abs(t - zero) <= reach)
        ? 0
        : Arrays.stream(found)
            .map(t -> t + Math.copySign(reach, zero - t))
            .map(t -> exact.extremes(zero, t).map(series::height).max().orElseThrow())
            .min()
            .orElse(Double.NaN);
  }

  /** The least height within reach of a root found, even beyond an end. */
  private static double depth(Case series, BigRoots exact, double t, double reach) {
    return Arrays.stream(exact.zeros()).anyMatch(zero -> Math.abs(zero - t) <= reach)
        ? 0
        : exact.extremes(t - reach, t + reach).map(series::height).min().orElseThrow();
  }

  /** Random ones, or those of random roots, or of roots that crowd and lie at the ends. */
  private static double[] coefficients(BigFamily family, SplittableRandom random) {
    int kind = random.nextInt(4);
    if (kind == 0) {
      return random.doubles(random.nextInt(2, 25), -1, 1).toArray();
    }
    BigSeries product = BigSeries.of(MONOMIALS, new double[] {1}, BITS);
    double root = 0;
    for (int left = random.nextInt(1, kind == 3 ? 7 : 17); left > 0; left--) {
      double nudge = random.nextInt(-1, 2) * Math.pow(10, -random.nextDouble(1, 13));
      root =
          switch (kind == 1 ? 0 : random.nextInt(5)) {
            case 0 -> random.nextDouble(-1, 1);
            case 1 -> random.nextInt(-8, 9) / 8.0;
            case 2 -> (random.nextBoolean() ? 1 : -1) + nudge;
            default -> root + nudge;
          };
      product = product.times(BigSeries.of(MONOMIALS, new double[] {-root, 1}, BITS));
    }
    return product.in(family).toDoubles();
  }

  /** The unit one, or one that is far from 0, of few doubles, subnormal, or of any size. */
  private static double[] anyInterval(SplittableRandom random) {
    double size = Math.scalb(random.nextDouble(1, 2), random.nextInt(-1000, 1023));
    double steps = Math.rint(Math.pow(2, random.nextDouble(0, 12)));
    double far = Math.pow(10, random.nextDouble(2, 15));
    double subnormal = random.nextInt(-100, 100) * Double.MIN_VALUE;
    double[] ends =
        switch (random.nextInt(7)) {
          case 0 -> new double[] {-1, 1};
          case 1, 2 -> new double[] {far, far + random.nextDouble(1, 10)};
          case 3 -> new double[] {size, size + steps * Math.ulp(size)};
          case 4 -> new double[] {subnormal, subnormal + steps * Double.MIN_VALUE};
          default -> new double[] {size * random.nextDouble(-1, 1), size};
        };
    return random.nextBoolean() ? ends : new double[] {-ends[1], -ends[0]};
  }

  @Test
  void smallRootsOfMonomialsKeepTheirDigits() {
    // The largest at 20 seeds is 1.3e-15.
    Worst worst = new Worst("roots of monomials of all sizes, relative", 1e-14);
    for (int seed = 0; seed < 200 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] c = random.doubles(random.nextInt(2, 12), -1, 1).toArray();
      Arrays.setAll(c, k -> c[k] * Math.pow(10, -random.nextDouble(40)));
      double[] exact =
          Arrays.stream(BigRoots.of(BigSeries.of(MONOMIALS, c, BITS), c.length - 1).zeros())
              .filter(t -> Math.abs(t) <= 1)
              .toArray();
      double[] roots = Polynomial.of(Basis.monomial(), c).roots();
      assertEquals(exact.length, roots.length, () -> Arrays.toString(c));
      for (int j = 0; j < roots.length; j++) {
        worst.add(Math.abs(roots[j] / exact[j] - 1), () -> Arrays.toString(c));
      }
    }
    worst.finish();
  }

  /** The nodes nearest the end may be lost in the flat stretch there, but nothing is added. */
  @Test
  @Tag("deep")
  void aMultipleRootAtAnEndOfALongSeriesAddsNoOthers() {
    for (int seed = 0; seed < 3 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Basis basis = Basis.jacobi(random.nextDouble(-1, 8), random.nextDouble(-1, 3));
      int n = random.nextInt(1000, 2000);
      double[] c = new double[n + 1];
      c[n] = 1;
      Polynomial p = Polynomial.of(basis, c);
      for (int left = random.nextInt(2, 7); left > 0; left--) {
        p = p.times(Polynomial.of(Basis.monomial(), 1, -1));
      }
      double[] roots = p.roots();
      double[] nodes = QuadratureRule.gauss(basis, n).points();
      // Far from that end the roots are simple, and good to a few ulp.
      assertArrayEquals(
          Arrays.copyOf(nodes, n / 2), Arrays.copyOf(roots, n / 2), 2e-15, p::toString);
      for (int j = 1; j < roots.length; j++) {
        assertTrue(j <= n && roots[j] > nodes[j - 1], p + " has too many roots up to " + roots[j]);
      }
    }
  }

  /** Tₙ + 1 touches zero n/2 times. Here it is moved by three times what counts as zero. */
  @Test
  @Tag("deep")
  void aLongSeriesTellsNearMissesFromPairs() {
    for (int seed = 0; seed < 5 * Worst.SEEDS; seed++) {
      int n = 2 * (int) new RandomBases(new SplittableRandom(seed)).logUniform(1, 3000);
      double shift = 3 * Math.max(10, Math.sqrt(n)) * 2 * ULP;
      double[] c = new double[n + 1];
      c[n] = 1;
      for (int side = -1; side <= 1; side++) {
        c[0] = 1 + side * shift;
        assertEquals(
            n * (1 - side) / 2, Polynomial.of(Basis.chebyshev(), c).roots().length, "n = " + n);
      }
    }
  }

  /** These include x = ±½, where the recurrence's errors add up. */
  @Test
  @Tag("deep")
  void everyTouchOfAChebyshevPolynomialAppearsOnce() {
    for (int n = 2; n < 100 + 40 * Worst.SEEDS; n++) {
      double[] c = new double[n + 1];
      c[n] = 1;
      c[0] = 1;
      assertEquals((n + 1) / 2, Polynomial.of(Basis.chebyshev(), c).roots().length, "n = " + n);
      c[0] = -1;
      assertEquals(n / 2 + 1, Polynomial.of(Basis.chebyshev(), c).roots().length, "n = " + n);
    }
  }

  /** A long series is cut into many pieces, and each has eigenvalues of its own. */
  @Test
  void twoCloseRootsAmongManyAreBothFound() {
    for (int seed = 0; seed < 100 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      BigFamily family =
          seed % 2 == 0
              ? BigFamily.chebyshev()
              : BigFamily.jacobi(random.nextDouble(-1, 4), random.nextDouble(-1, 4));
      double[] others = random.doubles((int) bases.logUniform(1, 400), -1, 1).toArray();
      double decay = seed % 3 == 0 ? 0 : random.nextDouble(40) / others.length;
      Arrays.setAll(others, k -> others[k] * Math.exp(-decay * k));
      double middle = random.nextDouble(-0.99, 0.99);
      double half = bases.logUniform(1e-5, 1e-3);
      Polynomial pair =
          Polynomial.of(Basis.monomial(), middle * middle - half * half, -2 * middle, 1);
      Polynomial p = Polynomial.of(family.basis(), others).times(pair);
      double[] roots = p.roots();
      for (double planted : new double[] {middle - half, middle + half}) {
        assertTrue(
            Arrays.stream(roots).anyMatch(x -> Math.abs(x - planted) < half / 2),
            "seed " + seed + ", " + p + " lost " + planted);
      }
    }
  }

  /**
   * The function's own rounding of ωx is noise, which may lift or split a double root, or move one
   * past an end.
   */
  @Test
  void aNoisyApproximationKeepsItsRoots() {
    Worst worst = new Worst("roots of an approximation with noise, in periods", 1e-5);
    for (int seed = 0; seed < 60 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family =
          seed % 2 == 0
              ? BigFamily.chebyshev()
              : BigFamily.jacobi(random.nextDouble(-1, 2), random.nextDouble(-1, 2));
      double period = Math.pow(10, random.nextDouble(-3, 3));
      double first = Math.rint(Math.pow(10, random.nextDouble(0, 6)));
      int count = random.nextInt(1, 30);
      int multiplicity = random.nextInt(1, 3);
      DoubleUnaryOperator f = x -> Math.pow(Math.sin(Math.PI / period * x), multiplicity);
      double a = (first - (seed % 3 == 0 ? 0 : random.nextDouble(0.1, 0.9))) * period;
      double b = (first + count - random.nextDouble(0.1, 0.9)) * period;
      Polynomial p = Polynomial.approximate(family.basis(), f, a, b);
      double[] roots = p.roots();
      double error = roots.length == count ? 0 : Double.NaN;
      for (int j = 0; j < roots.length; j++) {
        error = Math.max(error, Math.abs(roots[j] / period - first - j));
      }
      worst.add(error, () -> p + ": " + roots.length + " of " + count);
    }
    worst.finish();
  }
}
