package io.polybasis.accuracy;

import io.polybasis.transforms.Polynomial;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;

/** Long Jacobi series by {@link Polynomial#applyAsDouble}, where the recurrence rounds n times. */
class OnePointSweepTest {
  /** There the recurrence's values nearly repeat, so its errors add up and do not cancel. */
  @Test
  void besideASimpleFractionOfPiTheErrorGrowsLikeTheDegree() {
    sweep(
        new Worst("one point beside a fraction of π, in n ulp of the terms", 1),
        n -> n,
        (random, n) -> {
          int parts = random.nextInt(2, 9);
          double offset = new RandomBases(random).logUniform(1e-16, 1.0 / n);
          return Math.cos(Math.PI * random.nextInt(1, parts) / parts)
              + random.nextInt(-1, 2) * offset;
        });
  }

  @Test
  void atARandomPointItGrowsLikeItsRoot() {
    sweep(
        new Worst("one random point, in √n ulp of the terms", 10),
        Math::sqrt,
        (random, n) -> Math.cos(random.nextDouble(Math.PI)));
  }

  private static void sweep(
      Worst worst, DoubleUnaryOperator unit, ToDoubleBiFunction<SplittableRandom, Integer> points) {
    for (int seed = 0; seed < Worst.cases(8, 20); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases draw = new RandomBases(random);
      BigFamily family =
          seed % 2 == 0
              ? new BigFamily(
                  BigFamily.Kind.CHEBYSHEV, random.nextInt(2) - 0.5, random.nextInt(2) - 0.5, false)
              : BigFamily.jacobi(draw.logUniform(1e-3, 50) - 1, draw.logUniform(1e-3, 50) - 1);
      int n = (int) draw.logUniform(100, 20_000);
      // One polynomial, a band of high degrees, or all of them.
      int first = random.nextInt(3) == 0 ? n - 1 : n - (int) draw.logUniform(1, n);
      double[] c = random.doubles(n, random.nextInt(-1, 1), 1).toArray();
      Arrays.fill(c, 0, first, 0);
      Polynomial p = Polynomial.of(family.basis(), c);
      Heights exact = new Heights(family, c);
      for (int j = 0; j < 8; j++) {
        double x = points.applyAsDouble(random, n);
        Heights.Sum sum = exact.sum(x);
        double error = sum.value().plus(-p.applyAsDouble(x)).over(sum.terms()).toDouble();
        worst.add(Math.abs(error) / (unit.applyAsDouble(n) * Math.ulp(1.0)), () -> p + " at " + x);
      }
    }
    worst.finish();
  }
}
