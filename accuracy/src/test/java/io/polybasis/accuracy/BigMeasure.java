package io.polybasis.accuracy;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The first orthonormal polynomials of weighted points, by the Stieltjes procedure in many digits.
 */
final class BigMeasure {
  final BigFloat[] points;
  final BigFloat[] a;
  final BigFloat[] b;
  final BigFloat mass;
  private final BigFloat[] weights;
  private final BigFloat zero;

  BigMeasure(BigFloat[] points, BigFloat[] weights, int n) {
    this.points = points;
    this.weights = weights;
    zero = points[0].times(0);
    a = new BigFloat[n];
    b = new BigFloat[n - 1];
    mass = integral(j -> zero.plus(1));
    BigFloat[] current = new BigFloat[points.length];
    BigFloat[] next = new BigFloat[points.length];
    Arrays.fill(current, zero.plus(1).over(mass.sqrt()));
    Arrays.fill(next, zero);
    for (int k = 0; k < n; k++) {
      BigFloat level = integral(j -> points[j].times(current[j]).times(current[j]));
      BigFloat below = k == 0 ? zero : b[k - 1];
      a[k] = level;
      Arrays.setAll(
          next, j -> points[j].minus(level).times(current[j]).minus(below.times(next[j])));
      if (k < n - 1) {
        b[k] = integral(j -> next[j].times(next[j])).sqrt();
        BigFloat inverse = zero.plus(1).over(b[k]);
        for (int j = 0; j < points.length; j++) {
          BigFloat value = next[j].times(inverse);
          next[j] = current[j];
          current[j] = value;
        }
      }
    }
  }

  /** The Gauss rule of so many nodes for a family's weight, with g as a factor of its weights. */
  static BigMeasure of(BigFamily family, UnaryOperator<BigFloat> g, int nodes, int n) {
    BigRule.Choice choice = new BigRule.Choice(family, nodes, false, false);
    BigRule rule = new BigRule(choice);
    double[] guesses = choice.rule().points();
    BigFloat mass = family.mass(BigRule.BITS);
    BigFloat[] points = new BigFloat[nodes];
    BigFloat[] weights = new BigFloat[nodes];
    Arrays.setAll(points, j -> rule.node(j, guesses[j]));
    Arrays.setAll(weights, j -> rule.unitWeight(points[j]).times(mass).times(g.apply(points[j])));
    return new BigMeasure(points, weights, n);
  }

  BigFloat integral(IntFunction<BigFloat> atPoint) {
    return IntStream.range(0, points.length)
        .mapToObj(j -> weights[j].times(atPoint.apply(j)))
        .reduce(zero, BigFloat::plus);
  }

  /** The recurrence of the monic polynomials. */
  List<BigFamily.Terms> terms() {
    return IntStream.range(0, a.length)
        .mapToObj(
            k ->
                new BigFamily.Terms(
                    zero.plus(1), a[k].negate(), k == 0 ? zero : b[k - 1].times(b[k - 1])))
        .toList();
  }

  /** The polynomials at x. */
  BigFloat[] values(BigFloat x) {
    BigFloat[] p = new BigFloat[a.length];
    p[0] = zero.plus(1).over(mass.sqrt());
    for (int k = 0; k < b.length; k++) {
      p[k + 1] =
          x.minus(a[k]).times(p[k]).minus(k == 0 ? zero : b[k - 1].times(p[k - 1])).over(b[k]);
    }
    return p;
  }

  static BigFloat sum(double[] c, BigFloat[] polynomials) {
    return IntStream.range(0, c.length)
        .mapToObj(k -> polynomials[k].times(c[k]))
        .reduce(BigFloat::plus)
        .orElseThrow();
  }

  /** The coefficients of a polynomial of degree under n. */
  double[] coefficients(UnaryOperator<BigFloat> f) {
    BigFloat[][] p = Arrays.stream(points).map(this::values).toArray(BigFloat[][]::new);
    BigFloat[] values = Arrays.stream(points).map(f).toArray(BigFloat[]::new);
    return IntStream.range(0, a.length)
        .mapToDouble(k -> integral(j -> p[j][k].times(values[j])).toDouble())
        .toArray();
  }
}
