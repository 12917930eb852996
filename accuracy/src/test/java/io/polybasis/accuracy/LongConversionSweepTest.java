package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polybasis.accuracy.RandomBases.Pair;
import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.ConversionPlan;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Random conversions of up to 2^17 coefficients, on exact rows. */
class LongConversionSweepTest {
  private static final double BOUND = 2e-14;

  /** The reference takes time in proportion to the change of β. */
  private static final int MAX_BETA_STEPS = 12;

  private static Pair pair(SplittableRandom random) {
    RandomBases bases = new RandomBases(random);
    double alpha = 0;
    double other = 0;
    // Tiny parameters would need more digits than the reference has.
    while (Math.min(Math.abs(alpha), Math.abs(other)) < 1e-20) {
      alpha = bases.parameter();
      other = bases.neighbour(alpha);
    }
    double beta = Math.min(9000, Math.ceil(1024 * bases.parameter()) / 1024);
    double otherBeta = beta + random.nextInt(MAX_BETA_STEPS + 1);
    Pair pair =
        switch (Math.min(alpha, other) > -0.5 ? random.nextInt(5) : 1 + random.nextInt(4)) {
          case 0 -> new Pair(BigFamily.ultraspherical(alpha), BigFamily.ultraspherical(other));
          case 1 -> new Pair(BigFamily.laguerre(alpha), BigFamily.laguerre(other));
          default -> new Pair(BigFamily.jacobi(alpha, beta), BigFamily.jacobi(other, otherBeta));
        };
    pair =
        random.nextInt(3) == 0
            ? new Pair(pair.from().orthonormal(), pair.to().orthonormal())
            : pair;
    return random.nextBoolean() ? pair : new Pair(pair.to(), pair.from());
  }

  private static int orders(BigFloat[] values) {
    return Arrays.stream(values).mapToInt(BigFloat::orders).max().orElseThrow();
  }

  private static double dot(BigFloat[] row, double[] x) {
    BigFloat sum = row[0].times(0);
    for (int j = 0; j < x.length; j++) {
      sum = sum.plus(row[j].times(x[j]));
    }
    return sum.toDouble();
  }

  private static void check(Pair pair, int n, SplittableRandom random, Worst worst) {
    BigRows reference = new BigRows(pair.from(), pair.to(), n);
    int[] rows = {0, random.nextInt(n / 50), random.nextInt(n)};
    List<BigFloat[]> exact = Arrays.stream(rows).mapToObj(reference::row).toList();
    int largest = exact.stream().mapToInt(LongConversionSweepTest::orders).max().orElseThrow();
    // Scaled, and cut off at the degree where the first row outgrows that, the result fits.
    double scale = Math.scalb(1.0, Math.max(-900, Math.min(900, -largest)));
    double lowest = random.nextInt(-1, 1);
    double[] x = new double[n];
    Arrays.setAll(
        x, j -> exact.get(0)[j].orders() > 1500 ? 0 : scale * random.nextDouble(lowest, 1));
    int[] peak = {-1};
    double[] expected = new double[rows.length + 1];
    for (Algorithm engine : List.of(Algorithm.MULTIPOLE, Algorithm.TOEPLITZ_HANKEL)) {
      ConversionPlan plan =
          ConversionPlan.builder(pair.from().basis(), pair.to().basis(), n)
              .algorithm(engine)
              .build();
      double[] y = plan.apply(x);
      if (peak[0] < 0) {
        peak[0] =
            IntStream.range(0, n)
                .boxed()
                .max(Comparator.comparing(i -> Math.abs(y[i])))
                .orElseThrow();
        Arrays.setAll(
            expected, k -> dot(k < rows.length ? exact.get(k) : reference.row(peak[0]), x));
      }
      double[] found =
          IntStream.concat(Arrays.stream(rows), IntStream.of(peak[0]))
              .mapToDouble(i -> y[i])
              .toArray();
      worst.add(Errors.relative(found, expected), plan::toString);
      for (int k = 0; k < rows.length; k++) {
        checkTranspose(plan.transpose(), rows[k], exact.get(k), worst);
      }
    }
  }

  private static void checkTranspose(ConversionPlan plan, int i, BigFloat[] row, Worst worst) {
    int power = -orders(row);
    if (Math.abs(power) < 1900) {
      double[] unit = new double[row.length];
      unit[i] = Math.scalb(1.0, power / 2);
      double[] exact = Arrays.stream(row).mapToDouble(v -> v.scalb(power / 2).toDouble()).toArray();
      worst.add(Errors.relative(plan.apply(unit), exact), () -> "row " + i + ", " + plan);
    }
  }

  @Test
  @Tag("deep")
  void randomPairsMatchOnSampledRows() {
    Worst worst = new Worst("conversions, n from 1,000 to 2^17", BOUND);
    for (int seed = 0; seed < 5 * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = (int) new RandomBases(random).logUniform(1000, seed % 5 == 4 ? 1 << 17 : 20_000);
      check(pair(random), n, random, worst);
    }
    worst.finish();
  }

  @Test
  void aNearlyConstantHankelSymbolIsFitted() {
    // The largest is 1.1e-15.
    Worst worst = new Worst("Jacobi (0, 9999) to (-0.9, 9999)", 1e-14);
    check(
        new Pair(BigFamily.jacobi(0, 9999), BigFamily.jacobi(-0.9, 9999)),
        1000,
        new SplittableRandom(1),
        worst);
    worst.finish();
  }

  @Test
  void theTwoReferencesAgree() {
    for (int seed = 0; seed < 20; seed++) {
      Pair pair = pair(new SplittableRandom(seed));
      double[] unit = new double[12];
      unit[seed % 3] = 1;
      BigFloat[] expected = new BigReference(pair.from(), pair.to(), 12).multiply(unit, true);
      BigFloat[] found = new BigRows(pair.from(), pair.to(), 12).row(seed % 3);
      for (int j = 0; j < 12; j++) {
        assertEquals(
            0,
            expected[j].minus(found[j]).scalb(-orders(expected)).toDouble(),
            1e-25,
            pair::toString);
      }
    }
  }
}
