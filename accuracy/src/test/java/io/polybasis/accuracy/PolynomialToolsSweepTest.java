package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Polynomial;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.ejml.data.Complex_F64;
import org.junit.jupiter.api.Test;

/** Changes of interval, division, extrema and all the roots, against {@link BigSeries}. */
class PolynomialToolsSweepTest {
  private static final int BITS = 3000;
  private static final BigFamily MONOMIALS = BigFamily.of(BigFamily.Kind.MONOMIAL);

  private static double[] coefficients(int longest, SplittableRandom random) {
    return random.doubles(random.nextInt(2, longest + 1), -1, 1).toArray();
  }

  /** Any kind of basis, with parameters up to 10. */
  private static BigFamily moderate(RandomBases bases) {
    while (true) {
      BigFamily family = bases.oftenChebyshev();
      if (Math.max(family.first(), family.second()) <= 10
          && BigColumns.extraBits(family, family) < 10
          && Math.min(family.first(), family.second()) > -0.99) {
        return family;
      }
    }
  }

  private static void compare(Worst worst, BigSeries exact, Supplier<double[]> found, String name) {
    double[] expected = exact.toDoubles();
    double largest = Errors.largest(expected);
    if (largest > 1e-290 && largest < 1e300) {
      worst.add(Errors.relative(found.get(), expected), () -> name);
    }
  }

  @Test
  void anotherIntervalOrThePowersOfXGiveTheSameFunction() {
    Worst worst = new Worst("over, unmapped and powers", 2e-15);
    for (int seed = 0; seed < Worst.cases(30, 200); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      BigFamily family = bases.oftenChebyshev();
      double[] c = coefficients(40, random);
      double[] from = bases.interval();
      double[] to = bases.interval();
      Polynomial p = Polynomial.of(family.basis(), c).on(from[0], from[1]);
      BigFloat radius = radius(from);
      BigSeries inX =
          BigSeries.of(family, c, BITS)
              .composed(middle(from).over(radius).negate(), BigFloat.of(1, BITS).over(radius));
      compare(worst, inX, () -> p.unmapped().coefficients(), "unmapped " + p);
      compare(worst, inX.in(MONOMIALS), p::powers, "powers of " + p);
      compare(
          worst,
          inX.composed(middle(to), radius(to)),
          () -> p.over(to[0], to[1]).coefficients(),
          p + " over " + Arrays.toString(to));
    }
    worst.finish();
  }

  private static BigFloat middle(double[] ends) {
    return BigFloat.of(ends[1], BITS).plus(ends[0]).scalb(-1);
  }

  private static BigFloat radius(double[] ends) {
    return BigFloat.of(ends[1], BITS).plus(-ends[0]).scalb(-1);
  }

  @Test
  void quotientsAndRemaindersAreExactToRounding() {
    Worst worst = new Worst("divide", 1e-14);
    for (int seed = 0; seed < Worst.cases(30, 200); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family = moderate(new RandomBases(random));
      double[] f = coefficients(60, random);
      double[] g = coefficients(f.length, random);
      Polynomial p = Polynomial.of(family.basis(), f);
      Polynomial.Division found;
      try {
        found = p.divide(Polynomial.of(family.basis(), g));
      } catch (ArithmeticException cancelled) {
        worst.addRefusal();
        continue;
      }
      List<BigSeries> exact = BigSeries.of(family, f, BITS).divide(BigSeries.of(family, g, BITS));
      compare(worst, exact.get(0), found.quotient()::coefficients, "quotient of " + p);
      compare(worst, exact.get(1), found.remainder()::coefficients, "remainder of " + p);
    }
    worst.finish(Worst.cases(30, 200), 0.05);
  }

  @Test
  void noValueIsBeyondTheExtrema() {
    Worst worst = new Worst("max and min, over the largest value", 8e-15);
    for (int seed = 0; seed < Worst.cases(15, 100); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      BigFamily family = moderate(bases);
      double[] c = coefficients(16, random);
      double length = bases.logUniform(0.01, 100);
      Polynomial p = Polynomial.of(family.basis(), c).on(-length, 2 * length);
      BigSeries exact = BigSeries.of(family, c, 300);
      double[] values =
          BigRoots.of(exact, c.length - 1)
              .extremes(-1, 1)
              .map(t -> exact.at(t).toDouble())
              .sorted()
              .toArray();
      double[] expected = {values[0], values[values.length - 1]};
      worst.add(
          Errors.relative(new double[] {p.min().value(), p.max().value()}, expected), p::toString);
    }
    worst.finish();
  }

  @Test
  void everyRootOnTheLineAndInThePlaneIsFound() {
    Worst real = new Worst("allRealRoots, over max(1, |x|)", 1e-14);
    Worst complex = new Worst("complexRoots, over max(1, |x|)", 1e-13);
    for (int seed = 0; seed < Worst.cases(30, 200); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family = moderate(new RandomBases(random));
      double[] c = coefficients(50, random);
      Polynomial p = Polynomial.of(family.basis(), c);
      BigSeries exact = BigSeries.of(family, c, BITS);
      double[] roots = p.allRealRoots();
      assertEquals(exact.realRootCount(), roots.length, p.toString());
      Arrays.stream(roots).forEach(x -> real.add(distanceToRoot(exact, x, 0), p::toString));
      Complex_F64[] all = p.complexRoots();
      assertEquals(
          c.length - 1,
          Arrays.stream(all)
              .map(z -> List.of((float) z.real, (float) z.imaginary))
              .distinct()
              .count(),
          p.toString());
      Arrays.stream(all)
          .forEach(z -> complex.add(distanceToRoot(exact, z.real, z.imaginary), p::toString));
    }
    real.finish();
    complex.finish();
  }

  /** The length of Newton's step. */
  private static double distanceToRoot(BigSeries p, double re, double im) {
    double square = p.squareAt(re, im).over(p.derivative(1).squareAt(re, im)).toDouble();
    return Math.sqrt(square) / Math.max(1, Math.hypot(re, im));
  }
}
