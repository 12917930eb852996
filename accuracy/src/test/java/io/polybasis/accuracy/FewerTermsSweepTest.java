package io.polybasis.accuracy;

import io.polybasis.accuracy.BigRule.Choice;
import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.GridPlan;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** m terms on n Gauss nodes, in a basis whose weight is the rule's times a polynomial. */
class FewerTermsSweepTest {
  private static final int BITS = BigRule.BITS;

  @Test
  void valuesAndProjectionsAreThoseOfTheDefiningSums() {
    Worst synthesis = new Worst("m weighted terms, toValues, in √n ulp", 10);
    Worst analysis = new Worst("m weighted terms, toCoefficients, in √n ulp", 10);
    for (int seed = 0; seed < Worst.cases(8, 30); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = (int) new RandomBases(random).logUniform(4, Worst.QUICK ? 120 : 600);
      // Quarters, so that the raised parameters differ by exactly whole numbers.
      double alpha = random.nextInt(-3, 12) / 4.0;
      double beta = random.nextBoolean() ? alpha : random.nextInt(-3, 12) / 4.0;
      int upper = random.nextInt(n / 2);
      int lower = alpha == beta ? upper : random.nextInt(n / 2);
      boolean halfLine = seed % 4 == 3;
      BigFamily ofRule = halfLine ? BigFamily.laguerre(alpha) : BigFamily.jacobi(alpha, beta);
      BigFamily basis =
          (halfLine
                  ? BigFamily.laguerre(alpha + upper)
                  : BigFamily.jacobi(alpha + upper, beta + lower))
              .orthonormal();
      int most = Math.min(n - 1, n - (upper + lower) / 2);
      int m = random.nextBoolean() ? most : random.nextInt(1, most + 1);
      Choice choice = new Choice(ofRule, n, false, false);
      GridPlan plan = GridPlan.builder(basis.basis(), choice.rule()).weighted().terms(m).build();

      double[] c = random.doubles(m, -1, 1).toArray();
      double[] f = random.doubles(n, -1, 1).toArray();
      double[] values = new double[n];
      BigFloat[] projection = BigSeries.zeros(m, BITS);
      BigRule rule = new BigRule(choice);
      Function<BigFloat, BigFloat[]> polynomials = basis.polynomials(m, BITS);
      Function<BigFloat, BigFloat[]> own = ofRule.orthonormal().polynomials(n, BITS);
      double[] points = plan.points();
      for (int j = 0; j < n; j++) {
        BigFloat x = rule.node(j, points[j]);
        BigFloat root = basis.weight(x).sqrt();
        BigFloat christoffel =
            Arrays.stream(own.apply(x)).map(q -> q.times(q)).reduce(BigFloat::plus).orElseThrow();
        BigFloat share = root.times(f[j]).over(christoffel.times(ofRule.weight(x)));
        BigFloat[] p = polynomials.apply(x);
        BigFloat sum = BigFloat.of(0, BITS);
        for (int k = 0; k < m; k++) {
          sum = sum.plus(p[k].times(c[k]));
          projection[k] = projection[k].plus(p[k].times(share));
        }
        values[j] = sum.times(root).toDouble();
      }
      double unit = Math.sqrt(n) * Math.ulp(1.0);
      double[] exact = Arrays.stream(projection).mapToDouble(BigFloat::toDouble).toArray();
      synthesis.add(Errors.relative(plan.toValues(c), values) / unit, plan::toString);
      analysis.add(Errors.relative(plan.toCoefficients(f), exact) / unit, plan::toString);
    }
    synthesis.finish();
    analysis.finish();
  }
}
