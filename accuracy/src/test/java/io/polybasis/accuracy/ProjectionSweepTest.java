package io.polybasis.accuracy;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Polynomial;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Projections of random piecewise polynomials. The integral of w Pₖ up to a point has a closed form
 * (DLMF 18.17.1), and the recurrence then multiplies it by x.
 */
class ProjectionSweepTest {
  private static final int BITS = 192;
  private static final BigFloat ZERO = BigFloat.of(0, BITS);

  private final Worst errors = new Worst("projections", 1e-13, 5e-14);

  /** ∫ w from −1 to t, by the series of the incomplete beta function from the nearer end. */
  private static BigFloat massBelow(BigFamily family, BigFloat t) {
    double side = t.toDouble() < 0 ? 1 : -1;
    double near = (side > 0 ? family.second() : family.first()) + 1;
    BigFloat z = t.times(side).plus(1).scalb(-1);
    BigFloat sum = ZERO;
    BigFloat term = family.weight(t).times(z).times(z.negate().plus(1)).scalb(1).over(near);
    for (int m = 0; term.orders() > sum.orders() - 100; m++) {
      sum = sum.plus(term);
      term = term.times(z).times(family.first() + family.second() + 2 + m).over(near + 1 + m);
    }
    return side > 0 ? sum : family.mass(BITS).minus(sum);
  }

  /** Each ∫ w Pₖ from −1 to t. */
  private static BigFloat[] integrals(
      BigFamily family, Function<BigFloat, BigFloat[]> raised, BigFloat t) {
    BigFloat[] values = raised.apply(t);
    BigFloat[] integrals = new BigFloat[values.length];
    boolean isEnd = t.abs().plus(-1).isZero();
    BigFloat factor = isEnd ? ZERO : family.weight(t).times(t.times(t).plus(-1));
    Arrays.setAll(integrals, k -> k == 0 ? ZERO : factor.times(values[k - 1]).over(2 * k));
    integrals[0] = !isEnd ? massBelow(family, t) : t.toDouble() < 0 ? ZERO : family.mass(BITS);
    return integrals;
  }

  private static double[] exact(
      BigFamily family, int degree, double[] breakpoints, double[][] pieces) {
    int count = degree + 1 + pieces[0].length;
    List<BigFamily.Terms> terms = family.terms(count, BITS);
    Function<BigFloat, BigFloat[]> raised =
        BigFamily.jacobi(family.first() + 1, family.second() + 1).polynomials(count, BITS);
    BigFloat length = ZERO.plus(breakpoints[pieces.length]).plus(-breakpoints[0]);
    // Row m sums each piece's integrals times its coefficient of t^m.
    BigFloat[][] rows = new BigFloat[pieces[0].length][count];
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, ZERO));
    for (int i = 0; i < breakpoints.length; i++) {
      BigFloat[] below =
          integrals(
              family,
              raised,
              ZERO.plus(breakpoints[i]).plus(-breakpoints[0]).over(length).scalb(1).plus(-1));
      for (int m = 0; m < rows.length; m++) {
        BigFloat jump =
            ZERO.plus(i > 0 ? pieces[i - 1][m] : 0).plus(i < pieces.length ? -pieces[i][m] : 0);
        BigFloat[] row = rows[m];
        Arrays.setAll(row, k -> row[k].plus(jump.times(below[k])));
      }
    }
    for (int m = rows.length - 1; m > 0; m--) {
      for (int k = 0; k < count - 1; k++) {
        BigFamily.Terms t = terms.get(k);
        BigFloat timesX =
            rows[m][k + 1]
                .minus(t.b().times(rows[m][k]))
                .plus(k == 0 ? ZERO : t.c().times(rows[m][k - 1]))
                .over(t.a());
        rows[m - 1][k] = rows[m - 1][k].plus(timesX);
      }
    }
    BigFloat[] scales = family.orthonormal().scales(degree + 1, BITS);
    return IntStream.rangeClosed(0, degree)
        .mapToDouble(
            k ->
                rows[0][k]
                    .times(family.isOrthonormal() ? scales[k] : scales[k].times(scales[k]))
                    .toDouble())
        .toArray();
  }

  /** Parameters have few bits, so that adding 1 is exact. */
  private static double parameter(SplittableRandom random) {
    double value =
        switch (random.nextInt(6)) {
          case 0 -> random.nextInt(-1, 3) / 2.0;
          case 1 -> random.nextDouble(-0.999, -0.8);
          case 2 -> random.nextDouble(0, 50);
          default -> random.nextDouble(-1, 3);
        };
    return Math.ceil(value * 0x1p20) / 0x1p20;
  }

  private void check(int degree, int count, SplittableRandom random) {
    BigFamily plain = BigFamily.jacobi(parameter(random), parameter(random));
    BigFamily family = random.nextBoolean() ? plain : plain.orthonormal();
    RandomBases draws = new RandomBases(random);
    double scale = draws.logUniform(1e-3, 1e3);
    double start = scale * (random.nextInt(3) == 0 ? 100 : random.nextDouble(-2, 1));
    double[] ends =
        random.nextBoolean() ? new double[] {-1, 1} : new double[] {start, start + scale};
    double length = ends[1] - ends[0];
    // Some breakpoints crowd towards an end.
    double[] x =
        DoubleStream.concat(
                DoubleStream.of(ends),
                random
                    .doubles(count - 1)
                    .map(
                        u ->
                            random.nextInt(4) > 0
                                ? ends[0] + u * length
                                : ends[1] - length * draws.logUniform(1e-6, 1)))
            .sorted()
            .distinct()
            .toArray();
    int terms = count > 50 ? 2 : 1 + random.nextInt(4) * random.nextInt(1, 8);
    double[][] pieces = new double[x.length - 1][];
    Arrays.setAll(
        pieces,
        i ->
            IntStream.range(0, terms)
                .mapToDouble(m -> m == 0 ? random.nextDouble(3) : random.nextDouble(-1, 1))
                .toArray());
    DoubleUnaryOperator f =
        point -> {
          double[] c = pieces[-Arrays.binarySearch(x, point) - 2];
          double t = 2 * (point - ends[0]) / length - 1;
          double sum = 0;
          for (int m = terms - 1; m >= 0; m--) {
            sum = sum * t + c[m];
          }
          return sum;
        };
    double[] expected = exact(family, degree, x, pieces);
    errors.add(
        Errors.relative(Polynomial.project(family.basis(), f, degree, x).coefficients(), expected),
        () ->
            family
                + ", degree "
                + degree
                + ", "
                + pieces.length
                + " pieces of "
                + terms
                + " terms on "
                + Arrays.toString(ends));
  }

  private void sweep(int cases, double leastDegree, double mostDegree, double mostPieces) {
    for (int seed = 0; seed < cases; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases draws = new RandomBases(random);
      check(
          (int) draws.logUniform(leastDegree, mostDegree),
          (int) draws.logUniform(1.5, mostPieces),
          random);
    }
    errors.finish();
  }

  @Test
  void lowDegrees() {
    sweep(Worst.cases(20, 100), 0.5, 300, 20);
  }

  @Test
  @Tag("deep")
  void manyPieces() {
    sweep(3 * Worst.SEEDS, 500, 3000, 1000);
  }

  @Test
  @Tag("deep")
  void highDegrees() {
    sweep(2 * Worst.SEEDS, 3000, 16_383, 4);
  }
}
