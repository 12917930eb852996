package io.polybasis.accuracy;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.GridPlan;
import io.polybasis.transforms.Polynomial;
import io.polybasis.transforms.QuadratureRule;
import io.polybasis.transforms.RecurrenceCoefficients;
import io.polybasis.transforms.Series;
import io.polybasis.transforms.Transforms;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Bases for random smooth weights and random samples, against {@link BigMeasure}. */
class WeightSweepTest {
  private final Worst recurrences = new Worst("recurrences", 1e-14);
  private final Worst nodes = new Worst("nodes", 1e-14);
  private final Worst weights = new Worst("weights", 1.5e-14);
  private final Worst conversions = new Worst("conversions", 1e-13);
  private final Worst transforms = new Worst("transforms", 2e-14);
  private final Worst sums = new Worst("values", 6e-15);
  private final Worst calculus = new Worst("calculus", 6e-14);

  /** exp(c₁x + c₂x²) ((x − zero)² + lift)/((x − pole)² + width), in both precisions. */
  private record Factor(double c1, double c2, double zero, double lift, double pole, double width) {
    static Factor random(BigFamily family, SplittableRandom random) {
      double lift = random.nextInt(3) == 0 ? 0 : random.nextDouble(0.01, 2);
      double zero = random.nextDouble(-1.2, 1.2);
      if (!family.isBounded()) {
        boolean halfLine = family.kind() == BigFamily.Kind.LAGUERRE;
        // The reference's rule would not resolve a nearer pole.
        return new Factor(
            random.nextDouble(-0.3, 0.2),
            halfLine ? 0 : random.nextDouble(-0.2, 0.1),
            zero,
            lift,
            0,
            1e6);
      }
      double size = random.nextInt(3) == 0 ? 12 : 2;
      return new Factor(
          random.nextDouble(-size, size),
          random.nextDouble(-2 * size, 1),
          zero,
          lift,
          random.nextDouble(-1, 1),
          random.nextDouble(0.25, 4));
    }

    double at(double x) {
      return Math.exp(x * (c1 + c2 * x))
          * (Math.pow(x - zero, 2) + lift)
          / (Math.pow(x - pole, 2) + width);
    }

    BigFloat at(BigFloat x) {
      return x.times(x.times(c2).plus(c1))
          .exp()
          .times(x.plus(-zero).times(x.plus(-zero)).plus(lift))
          .over(x.plus(-pole).times(x.plus(-pole)).plus(width));
    }
  }

  private static double[] rounded(int size, IntFunction<BigFloat> entries) {
    return IntStream.range(0, size).mapToDouble(j -> entries.apply(j).toDouble()).toArray();
  }

  /** Each aₖ and bₖ is measured against its row of the matrix. */
  private void checkRecurrence(Basis basis, BigMeasure exact, Supplier<String> context) {
    int n = exact.a.length;
    RecurrenceCoefficients found = basis.recurrence(n);
    double[] a = found.a();
    double[] b = found.b();
    double error = Math.abs(found.mass() / exact.mass.toDouble() - 1);
    for (int k = 0; k < n; k++) {
      int near = Math.min(k, n - 2);
      error =
          Math.max(
              error,
              Math.max(
                      Math.abs(a[k] - exact.a[k].toDouble()),
                      Math.abs(b[near] - exact.b[near].toDouble()))
                  / (Math.abs(a[k]) + b[near]));
    }
    recurrences.add(error, context);
  }

  /** The rule, and both transforms on it, with each value times the root of its node's weight. */
  private void checkRule(
      Basis basis, BigMeasure exact, BigRule.Choice choice, SplittableRandom random) {
    int n = choice.n();
    Supplier<String> context = () -> basis + ", " + choice;
    QuadratureRule rule = choice.rule(basis);
    BigRule reference = new BigRule(choice, exact.terms());
    double[] points = rule.points();
    BigFloat[] x =
        IntStream.range(0, n).mapToObj(j -> reference.node(j, points[j])).toArray(BigFloat[]::new);
    double[] w = rounded(n, j -> reference.unitWeight(x[j]));
    nodes.add(
        Errors.largest(rounded(n, j -> x[j].plus(-points[j])))
            / Math.max(Errors.largest(points), exact.b[0].toDouble()),
        context);
    weights.add(Errors.relative(rule.unitWeights(), w), context);
    double[] c = random.doubles(n, -1, 1).toArray();
    double[] values = rounded(n, j -> BigMeasure.sum(c, exact.values(x[j])));
    GridPlan plan = GridPlan.of(basis, rule);
    double[] found = plan.toValues(c);
    transforms.add(Errors.relative(plan.toCoefficients(values), c), context);
    Arrays.setAll(found, j -> found[j] * Math.sqrt(w[j]));
    Arrays.setAll(values, j -> values[j] * Math.sqrt(w[j]));
    transforms.add(Errors.relative(found, values), context);
  }

  /** A difference quotient over 2^-80 is the derivative to 48 digits. */
  private void checkSeries(
      Basis basis, BigMeasure exact, SplittableRandom random, Supplier<String> context) {
    double[] c = random.doubles(exact.a.length, -1, 1).toArray();
    BigFloat step = exact.b[0].scalb(-80);
    double[] slope =
        exact.coefficients(
            x ->
                BigMeasure.sum(c, exact.values(x.plus(step)))
                    .minus(BigMeasure.sum(c, exact.values(x.minus(step))))
                    .over(step.scalb(1)));
    calculus.add(
        Errors.relative(
            Polynomial.of(basis, c).derivative().coefficients(),
            Arrays.copyOf(slope, c.length - 1)),
        context);
    double[] shorter = Arrays.copyOf(c, c.length - 1);
    BigMeasure legendre =
        BigMeasure.of(
            BigFamily.of(BigFamily.Kind.LEGENDRE), x -> x.times(0).plus(1), c.length / 2 + 1, 1);
    double[] area =
        exact.coefficients(
            x -> {
              BigFloat half = x.minus(exact.a[0]).scalb(-1);
              return half.times(
                  legendre.integral(
                      j ->
                          BigMeasure.sum(
                              shorter,
                              exact.values(x.minus(half.times(legendre.points[j].plus(1)))))));
            });
    double[] found = Polynomial.of(basis, shorter).antiderivative().coefficients();
    // The two start from different points.
    area[0] = 0;
    found[0] = 0;
    calculus.add(Errors.relative(found, area), context);
    double point = exact.points[random.nextInt(exact.points.length)].toDouble();
    BigFloat[] p = exact.values(BigFloat.of(point, exact.mass.bits()));
    double size = Arrays.stream(p).mapToDouble(value -> Math.abs(value.toDouble())).sum();
    sums.add(
        Math.abs(Series.evaluate(basis, c, point) - BigMeasure.sum(c, p).toDouble()) / size,
        context);
  }

  private void finish() {
    Stream.of(recurrences, nodes, weights, conversions, transforms, sums, calculus)
        .forEach(Worst::finish);
  }

  private void checkConversions(
      Basis basis, BigMeasure exact, BigFamily other, SplittableRandom random) {
    int n = exact.a.length;
    double[] c = random.doubles(n, -1, 1).toArray();
    Function<BigFloat, BigFloat[]> polynomials = other.polynomials(n, exact.mass.bits());
    conversions.add(
        Errors.relative(
            Transforms.convert(c, other.basis(), basis),
            exact.coefficients(x -> BigMeasure.sum(c, polynomials.apply(x)))),
        () -> other + " to " + basis);
    BigMeasure classical = BigMeasure.of(other, x -> x.times(0).plus(1), n, n);
    double[] back = classical.coefficients(x -> BigMeasure.sum(c, exact.values(x)));
    // The leading coefficients of Laguerre's polynomials alternate in sign.
    Arrays.setAll(
        back, k -> other.kind() == BigFamily.Kind.LAGUERRE && k % 2 == 1 ? -back[k] : back[k]);
    conversions.add(
        Errors.relative(Transforms.convert(c, basis, other.basis()), back),
        () -> basis + " to " + other);
  }

  private static BigFamily jacobi(SplittableRandom random, double most) {
    return BigFamily.jacobi(random.nextDouble(-0.99, most), random.nextDouble(-0.99, most));
  }

  @Test
  void smoothFactorsOfClassicalWeights() {
    for (int seed = 0; seed < Worst.cases(8, 24); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily family =
          switch (seed % 8) {
            case 0 -> BigFamily.laguerre(random.nextDouble(-0.99, 10));
            case 1 ->
                BigFamily.of(
                    random.nextBoolean() ? BigFamily.Kind.HERMITE : BigFamily.Kind.HERMITE_E);
            case 2 -> jacobi(random, 20);
            default -> jacobi(random, 2);
          };
      Factor g = Factor.random(family, random);
      int n = (int) new RandomBases(random).logUniform(2, Worst.QUICK ? 25 : 60);
      Basis basis = family.basis().withWeight(g::at, n);
      BigMeasure exact = BigMeasure.of(family, g::at, (family.isBounded() ? n : 3 * n) + 70, n);
      Supplier<String> context = () -> basis + ", " + g;
      checkRecurrence(basis, exact, context);
      checkRule(
          basis, exact, BigRule.Choice.random(family, random.nextInt(1, n + 1), random), random);
      checkConversions(
          basis, exact, (random.nextBoolean() ? family : jacobi(random, 2)).orthonormal(), random);
      checkSeries(basis, exact, random, context);
    }
    finish();
  }

  @Test
  void unsortedSamplesWithRepeats() {
    for (int seed = 0; seed < Worst.cases(8, 24); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases draws = new RandomBases(random);
      int count = (int) draws.logUniform(4, Worst.QUICK ? 60 : 500);
      double offset = random.nextInt(3) == 0 ? 1000 : 0;
      double scale = draws.logUniform(1e-3, 1e3);
      int kind = seed % 4;
      double[] x =
          random
              .doubles(count)
              .map(
                  u ->
                      kind == 0
                          ? Math.ceil(u * count)
                          : kind == 1
                              ? Math.exp(random.nextGaussian())
                              : kind == 2 ? u : random.nextGaussian())
              .map(t -> scale * (t + offset))
              .toArray();
      double[] w = random.doubles(count).map(u -> Math.exp(u * (offset == 0 ? 20 : 2))).toArray();
      int distinct = (int) Arrays.stream(x).distinct().count();
      int n = Math.min(distinct, random.nextInt(2, 25));
      if (n < 2) {
        continue;
      }
      Basis basis = Basis.ofSamples(x, w, n);
      BigMeasure exact = new BigMeasure(big(x), big(w), n);
      Supplier<String> context = () -> basis + " of kind " + kind;
      checkRecurrence(basis, exact, context);
      checkRule(
          basis,
          exact,
          new BigRule.Choice(
              BigFamily.of(BigFamily.Kind.HERMITE), random.nextInt(1, n + 1), false, false),
          random);
      checkConversions(basis, exact, jacobi(random, 2).orthonormal(), random);
      checkSeries(basis, exact, random, context);
    }
    finish();
  }

  private static BigFloat[] big(double[] values) {
    return Arrays.stream(values)
        .mapToObj(value -> BigFloat.of(value, 1024))
        .toArray(BigFloat[]::new);
  }
}
