package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.BigRule.Choice;
import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.GridPlan;
import io.polybasis.transforms.LinearTransform;
import io.polybasis.transforms.QuadratureRule;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Transforms on the nodes of every kind of rule. */
class RuleTransformSweepTest {
  private static double[] random(int n, SplittableRandom random) {
    return random.doubles(n, -1, 1).toArray();
  }

  /** Flat, or decaying as a power or as an exponential. */
  private static double[] coefficients(int n, SplittableRandom random) {
    int shape = random.nextInt(3);
    double rate = random.nextDouble(4);
    double[] c = random(n, random);
    Arrays.setAll(
        c,
        k ->
            c[k]
                * (shape == 0
                    ? 1
                    : shape == 1 ? Math.pow(k + 1, -rate) : Math.exp(-20 * rate * k / n)));
    return c;
  }

  private static Choice choice(int most, SplittableRandom random) {
    RandomBases bases = new RandomBases(random);
    int n =
        (int)
            (random.nextBoolean()
                ? bases.logUniform(1, most)
                : random.nextDouble(most / 3.0, most));
    return Choice.random(bases.orthogonal(), n, random);
  }

  /**
   * The unit is n + 10 ulp: of the terms at the node, or of the largest value where it is always
   * fast.
   */
  @Test
  void valuesAreThoseOfTheSeriesAtTheExactNodes() {
    Worst worst = new Worst("toValues on a rule", 1);
    for (int seed = 0; seed < Worst.cases(20, 60); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      // Beyond 4,096, large parameters take the fast ways too.
      Choice choice = choice(seed % 5 == 0 ? 9000 : 1500, random);
      int n = choice.n();
      BigFamily other = new RandomBases(random).any();
      boolean takesOthers =
          choice.family().isBounded()
              && (hasSmallParameters(choice.family()) || !(choice.lowerEnd() || choice.upperEnd()));
      BigFamily basis = other.isBounded() && takesOthers ? other : choice.family();
      double[] c = coefficients(n, random);
      GridPlan plan = GridPlan.of(basis.basis(), choice.rule());
      BigRule exact = new BigRule(choice);
      double[] values;
      try {
        values = plan.toValues(c);
      } catch (ArithmeticException overflow) {
        worst.add(
            overflows(basis, c, exact, plan.points()) ? 0 : Double.NaN,
            () -> overflow + " for " + choice);
        continue;
      }
      boolean alwaysFast = hasSmallParameters(basis) && hasSmallParameters(choice.family());
      double largest =
          alwaysFast ? Arrays.stream(values).map(Math::abs).max().orElseThrow() : Double.MIN_NORMAL;
      Function<BigFloat, BigFloat[]> polynomials = basis.polynomials(n, BigRule.BITS);
      for (int j : IntStream.concat(IntStream.of(0, n - 1), random.ints(2, 0, n)).toArray()) {
        BigFloat[] p = polynomials.apply(exact.node(j, plan.points()[j]));
        BigFloat error = BigFloat.of(-values[j], BigRule.BITS);
        BigFloat terms = BigFloat.of(largest, BigRule.BITS);
        for (int k = 0; k < n; k++) {
          error = error.plus(p[k].times(c[k]));
          terms = terms.plus(p[k].times(c[k]).abs());
        }
        worst.add(
            error.abs().over(terms).toDouble() / (n + 10) / Math.ulp(1.0),
            () -> basis + " on " + choice + " at " + j);
      }
    }
    worst.finish();
  }

  private static boolean hasSmallParameters(BigFamily family) {
    return switch (family.kind()) {
      case JACOBI -> Math.max(family.first(), family.second()) <= 2;
      case ULTRASPHERICAL -> family.first() <= 2.5;
      default -> false;
    };
  }

  /** Whether a term at an outermost node is at the edge of the range of doubles, or beyond. */
  private static boolean overflows(BigFamily basis, double[] c, BigRule exact, double[] points) {
    return IntStream.of(0, c.length - 1)
        .mapToObj(j -> basis.values(c.length, exact.node(j, points[j])))
        .anyMatch(
            p -> IntStream.range(0, c.length).anyMatch(k -> p[k].times(c[k]).orders() > 1010));
  }

  /** With the values times the roots of the scaled weights, both transforms are orthogonal. */
  @Test
  void weightedOrthonormalTransformsKeepTheNormAndInvertEachOther() {
    Worst worst = new Worst("weighted round trips, in √n ulp", 40);
    for (int seed = 0; seed < Worst.cases(20, 100); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Choice choice = choice(4000, random);
      int n = choice.n();
      Basis basis = choice.family().orthonormal().basis();
      QuadratureRule rule = QuadratureRule.gauss(basis, n);
      GridPlan plan = GridPlan.builder(basis, rule).weighted().build();
      double[] c = random(n, random);
      double[] values = plan.toValues(c);
      double[] weights = rule.scaledWeights();
      double[] weighed = new double[n];
      Arrays.setAll(weighed, j -> values[j] * weights[j]);
      double unit = Math.sqrt(n) * Math.ulp(1.0);
      worst.add(Errors.relative(plan.toCoefficients(values), c) / unit, rule::toString);
      worst.add(
          Errors.relative(plan.synthesis().transpose().apply(weighed), c) / unit,
          () -> "transposed, " + rule);
      double[] back = plan.analysis().transpose().apply(c);
      Arrays.setAll(back, j -> back[j] / Math.sqrt(weights[j]));
      Arrays.setAll(weighed, j -> weighed[j] / Math.sqrt(weights[j]));
      worst.add(Errors.relative(back, weighed) / unit, () -> "analysis transposed, " + rule);
    }
    worst.finish();
  }

  @Test
  void hermiteAndLaguerreFunctionsComeBackAtTwoThousandTerms() {

    for (Basis basis :
        List.of(
            Basis.hermite(),
            Basis.hermiteE(),
            Basis.laguerre(0),
            Basis.laguerre(-0.9),
            Basis.laguerre(2.3),
            Basis.laguerre(45))) {
      GridPlan plan =
          GridPlan.builder(basis.orthonormal(), QuadratureRule.gauss(basis, 2000))
              .weighted()
              .build();
      double[] c = random(2000, new SplittableRandom(1));
      double error = Errors.relative(plan.toCoefficients(plan.toValues(c)), c);
      System.out.printf("%s functions: %.1e%n", basis, error);
      assertTrue(error <= 1e-13, basis::toString);
    }
  }

  /** Coefficients from any values, by the rule's sums in 77 digits, and also by the fast way. */
  @Test
  void coefficientsAreThoseOfTheInterpolant() {
    Worst worst = new Worst("toCoefficients on a rule, in √n ulp", 10);
    for (int seed = 0; seed < 60 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Choice choice = choice(24, random);
      int n = choice.n();
      BigFamily basis = choice.family().orthonormal();
      double[] values = random(n, random);
      double[] points = choice.rule().points();
      BigRule exact = new BigRule(choice);
      BigFloat[] sums = new BigFloat[n];
      Arrays.fill(sums, BigFloat.of(0, BigRule.BITS));
      BigFloat[] norms = sums.clone();
      for (int j = 0; j < n; j++) {
        BigFloat node = exact.node(j, points[j]);
        BigFloat weight = exact.unitWeight(node);
        BigFloat[] p = basis.values(n, node);
        double value = values[j];
        Arrays.setAll(sums, k -> sums[k].plus(weight.times(p[k]).times(value)));
        Arrays.setAll(norms, k -> norms[k].plus(weight.times(p[k]).times(p[k])));
      }
      double[] expected =
          IntStream.range(0, n).mapToDouble(k -> sums[k].over(norms[k]).toDouble()).toArray();
      if (Arrays.stream(expected).allMatch(Double::isFinite)) {
        for (Algorithm algorithm : List.of(Algorithm.AUTO, Algorithm.MULTIPOLE)) {
          GridPlan plan =
              GridPlan.builder(basis.basis(), choice.rule()).algorithm(algorithm).build();
          worst.add(
              Errors.relative(plan.toCoefficients(values), expected) / Math.sqrt(n) / Math.ulp(1.0),
              () -> algorithm + ", " + choice);
        }
      }
    }
    worst.finish();
  }

  /**
   * All four matrices, on the rules with ends too, where the parameters keep them in range. Some
   * pairs of parameters cost the fast way up to about n ulp.
   */
  @Test
  void theFastWayAgreesWithTheRecurrence() {
    Worst worst = new Worst("fast beside the recurrence, in n ulp", 4);
    for (int seed = 0; seed < Worst.cases(4, 30); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double top = seed % 2 == 0 ? 2 : 20;
      BigFamily family = BigFamily.jacobi(random.nextDouble(-1, top), random.nextDouble(-1, top));
      Choice choice = Choice.random(family, random.nextInt(1000, 7000), random);
      Basis basis = (random.nextBoolean() ? family : family.orthonormal()).basis();
      GridPlan fast = GridPlan.of(basis, choice.rule());
      GridPlan slow = GridPlan.builder(basis, choice.rule()).algorithm(Algorithm.DIRECT).build();
      double[] x = random(choice.n(), random);
      for (int k = 0; k < 4; k++) {
        String name = "matrix " + k + " of " + fast;
        worst.add(
            Errors.relative(matrix(fast, k).apply(x), matrix(slow, k).apply(x))
                / choice.n()
                / Math.ulp(1.0),
            () -> name);
      }
    }
    worst.finish();
  }

  private static LinearTransform matrix(GridPlan plan, int k) {
    LinearTransform transform = k < 2 ? plan.synthesis() : plan.analysis();
    return k % 2 == 0 ? transform : transform.transpose();
  }
}
