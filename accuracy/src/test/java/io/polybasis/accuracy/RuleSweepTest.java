package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.BigRule.Choice;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.QuadratureRule;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.Sum;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Rules of every kind, for all accepted parameters, against {@link BigRule}. */
class RuleSweepTest {
  private final Worst nodes = new Worst("nodes", 5e-16);
  // The largest at 20 seeds is 7.6e-16.
  private final Worst weights = new Worst("weights", 7e-15);

  /** Relative, but that a subnormal number has fewer digits. */
  private static double error(double found, BigFloat exact) {
    double size = Math.max(Double.MIN_NORMAL, exact.abs().toDouble());
    return exact.negate().plus(found).abs().over(size).toDouble();
  }

  private void check(Choice choice, int sampled, SplittableRandom random) {
    int n = choice.n();
    QuadratureRule rule = choice.rule();
    double[] x = rule.points();
    double[] unit = rule.unitWeights();
    assertTrue(IntStream.range(1, n).allMatch(j -> x[j - 1] < x[j]), choice::toString);
    assertEquals(1, Sum.of(unit).getAsDouble(), 2e-15, choice::toString);
    BigRule exact = new BigRule(choice);
    BigFloat mass = choice.family().mass(BigRule.BITS);
    double[] plain = Double.isFinite(mass.toDouble()) ? rule.weights() : null;
    double[] scaled = choice.lowerEnd() || choice.upperEnd() ? null : rule.scaledWeights();
    // The ends, and the last weight before they underflow, are the hardest.
    int lastNormal = IntStream.range(0, n).filter(j -> unit[j] > 1e-300).max().orElseThrow();
    for (int j :
        IntStream.concat(IntStream.of(0, n - 1, lastNormal), random.ints(sampled, 0, n))
            .distinct()
            .toArray()) {
      BigFloat node = exact.node(j, x[j]);
      nodes.add(
          choice.family().isBounded() ? Math.abs(node.plus(-x[j]).toDouble()) : error(x[j], node),
          () -> choice + " at " + j);
      BigFloat weight = exact.unitWeight(node);
      weights.add(error(unit[j], weight), () -> "unit, " + choice + " at " + j);
      if (plain != null) {
        weights.add(error(plain[j], weight.times(mass)), () -> choice + " at " + j);
      }
      if (scaled != null) {
        BigFloat quotient = weight.times(mass).over(choice.family().weight(node));
        weights.add(error(scaled[j], quotient), () -> "scaled, " + choice + " at " + j);
      }
    }
  }

  private void sweep(int cases, double least, double most, int sampled) {
    for (int seed = 0; seed < cases * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed + 1_000_000L * (long) most);
      RandomBases bases = new RandomBases(random);
      check(
          Choice.random(bases.orthogonal(), (int) bases.logUniform(least, most), random),
          sampled,
          random);
    }
    nodes.finish();
    weights.finish();
  }

  @Test
  void shortRules() {
    sweep(300, 1, 100, 4);
  }

  @Test
  void longRules() {
    sweep(12, 100, 20_000, 1);
  }

  @Test
  void casesThatOtherLibrariesFailOn() {
    for (Choice choice :
        List.of(
            new Choice(BigFamily.jacobi(6, 7.5), 4500, false, false),
            new Choice(BigFamily.laguerre(0), 600, false, false),
            new Choice(BigFamily.laguerre(45), 200, true, false),
            new Choice(BigFamily.of(BigFamily.Kind.HERMITE), 401, false, false),
            new Choice(BigFamily.jacobi(Math.nextUp(-1.0), 10_000), 1, false, false),
            new Choice(BigFamily.jacobi(Math.nextUp(-1.0), Math.nextUp(-1.0)), 2, false, false),
            new Choice(BigFamily.jacobi(10_000, 10_000), 3000, true, true))) {
      check(choice, 3, new SplittableRandom(1));
    }
    nodes.finish();
    weights.finish();
  }

  /**
   * A parameter of 1e-300 changes no digit, but takes the sweep in place of the asymptotic series.
   */
  @Test
  @Tag("deep")
  void aMillionStepsOfTheSweepEndOnLegendresRule() {
    int n = 1 << 20;
    QuadratureRule swept = QuadratureRule.gauss(Basis.jacobi(1e-300, 0), n);
    QuadratureRule series = QuadratureRule.gauss(Basis.legendre(), n);
    double[][] found = {swept.points(), swept.weights()};
    double[][] expected = {series.points(), series.weights()};
    for (int j = 0; j < n; j++) {
      nodes.add(Math.abs(found[0][j] - expected[0][j]), () -> "a node");
      weights.add(Math.abs(found[1][j] / expected[1][j] - 1), () -> "a weight");
    }
    nodes.finish();
    weights.finish();
  }
}
