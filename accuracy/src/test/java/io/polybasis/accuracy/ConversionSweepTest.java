package io.polybasis.accuracy;

import static io.polybasis.accuracy.BigFamily.jacobi;
import static io.polybasis.accuracy.BigFamily.laguerre;
import static io.polybasis.accuracy.BigFamily.ultraspherical;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.RandomBases.Pair;
import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.ConversionPlan;
import io.polybasis.transforms.Transforms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Conversions between any accepted bases, on every engine, against hundreds of digits. */
class ConversionSweepTest {
  private static final double BOUND = 2e-14;

  /** Row 0 is 10^50 times smaller than what the steps make of a rounding error. */
  private static final Pair CANCELLING = new Pair(jacobi(184.75, 8.25), jacobi(76.1, -0.7));

  private static void check(Pair pair, int n, SplittableRandom random, Worst worst) {
    BigReference reference = new BigReference(pair.from(), pair.to(), n);
    List<ConversionPlan> plans = new ArrayList<>();
    for (Algorithm engine :
        List.of(Algorithm.DIRECT, Algorithm.TOEPLITZ_HANKEL, Algorithm.MULTIPOLE)) {
      plans.add(
          ConversionPlan.builder(pair.from().basis(), pair.to().basis(), n)
              .algorithm(engine)
              .build());
    }
    for (boolean transposed : new boolean[] {false, true}) {
      for (int kind = 0; kind < 6; kind++) {
        double[] x = input(kind, n, random, reference, transposed);
        BigFloat[] exact = reference.multiply(x, transposed);
        // The data is moved so that the result fits, as far as the data itself then does.
        int orders = Arrays.stream(exact).mapToInt(BigFloat::orders).max().orElseThrow();
        int shift = Math.abs(orders) < 900 ? 0 : Math.max(-900, Math.min(900, -orders));
        double[] moved = Arrays.stream(x).map(v -> Math.scalb(v, shift)).toArray();
        if (shift != 0 && kind < 5) {
          x = moved;
          exact = reference.multiply(x, transposed);
        }
        for (ConversionPlan plan : plans) {
          compare(transposed ? plan.transpose() : plan, x, exact, kind, worst);
        }
      }
    }
  }

  /** The last and a random unit vector, random signs, one sign, alternating, and balanced. */
  private static double[] input(
      int kind, int n, SplittableRandom random, BigReference reference, boolean transposed) {
    int unit = kind == 0 ? (transposed ? 0 : n - 1) : random.nextInt(n);
    double[] x = new double[n];
    Arrays.setAll(
        x,
        k ->
            switch (kind) {
              case 0, 1 -> k == unit ? 1 : 0;
              case 2 -> random.nextDouble(-1, 1);
              case 3 -> random.nextDouble();
              case 4 -> random.nextDouble() * (1 - k % 2 * 2);
              // Every entry then matters to the result, however far apart their sizes.
              default ->
                  Math.scalb(
                      random.nextDouble(-1, 1), Math.min(1020, -reference.gain(k, transposed)));
            });
    return x;
  }

  private static void compare(
      ConversionPlan plan, double[] x, BigFloat[] exact, int kind, Worst worst) {
    int orders = Arrays.stream(exact).mapToInt(BigFloat::orders).max().orElseThrow();
    boolean zero = Arrays.stream(x).allMatch(v -> v == 0);
    if (orders > 1025 || (orders < -1076 && !zero)) {
      assertThrows(ArithmeticException.class, () -> plan.apply(x), plan::toString);
    } else if (Math.abs(orders) < 1020) {
      double[] rounded = Arrays.stream(exact).mapToDouble(BigFloat::toDouble).toArray();
      worst.add(Errors.relative(plan.apply(x), rounded), () -> "input " + kind + ", " + plan);
    }
  }

  private static void sweep(String name, int cases, int smallest, int largest) {
    Worst worst = new Worst(name, BOUND);
    for (int seed = 0; seed < cases; seed++) {
      SplittableRandom random = new SplittableRandom(largest * 1_000_000L + seed);
      check(new RandomBases(random).pair(), random.nextInt(smallest, largest + 1), random, worst);
    }
    worst.finish();
  }

  @Test
  void randomPairsMatchAtSmallSizes() {
    sweep("conversions, n <= 140", Worst.cases(20, 50), 1, 140);
  }

  /** Here the multipole tree has levels, and the FFT engine has several panels. */
  @Test
  void randomPairsMatchWhereTheFastEnginesWork() {
    sweep("conversions, n from 200 to 600", Worst.cases(1, 3), 200, 600);
  }

  @Test
  void wideUnequalGapsLoseNothing() {
    Worst worst = new Worst("named pairs", BOUND);
    for (Pair pair :
        List.of(
            new Pair(jacobi(24.328125, 5.8125), jacobi(79.6875, 88.53125)),
            new Pair(jacobi(9.984375, 0.796875), jacobi(25.3125, 27.734375)),
            new Pair(ultraspherical(0.75), jacobi(60.5, 140.5)),
            new Pair(jacobi(6.2, 253.1), jacobi(-1 + 4e-14, 0).orthonormal()),
            new Pair(jacobi(-0.9999999991834229, -0.1), jacobi(-0.9999999991834229, -1 + 5e-15)),
            new Pair(laguerre(256), laguerre(0).orthonormal()))) {
      check(pair, 120, new SplittableRandom(1), worst);
    }
    // The fraction of β is 1e-300, yet the scales make it matter.
    check(
        new Pair(jacobi(200, -1e-300), ultraspherical(200.5)), 50, new SplittableRandom(1), worst);
    worst.finish();
  }

  /** Its terms can be 10^100 times the result. */
  @Test
  void aTransposeOfConstantDataKeepsItsDigits() {
    Worst worst = new Worst("transposes of constant data", BOUND);
    List<Pair> pairs =
        new ArrayList<>(
            List.of(
                new Pair(jacobi(0.75, 106.5), jacobi(-0.5, 0.5).orthonormal()),
                new Pair(jacobi(0.75, 106.5), jacobi(-0.5, -0.5).orthonormal()),
                new Pair(laguerre(8), laguerre(47.5).orthonormal()),
                new Pair(laguerre(0), laguerre(10.5).orthonormal()),
                new Pair(jacobi(-1 + 1e-13, -0.5).orthonormal(), jacobi(3.5e-7, 6.5)),
                new Pair(jacobi(0.125, 2), jacobi(0, -0.99))));
    RandomBases draw = new RandomBases(new SplittableRandom(1));
    while (pairs.size() < Worst.cases(8, 20)) {
      pairs.add(draw.pair());
    }
    for (int k = 0; k < pairs.size(); k++) {
      Pair pair = pairs.get(k);
      int n = 140 - k % 100;
      double[] ones = new double[n];
      Arrays.fill(ones, 1);
      BigFloat[] exact = new BigReference(pair.from(), pair.to(), n).multiply(ones, true);
      double[] rounded = Arrays.stream(exact).mapToDouble(BigFloat::toDouble).toArray();
      ConversionPlan plan =
          ConversionPlan.of(pair.from().basis(), pair.to().basis(), n).transpose();
      if (Math.abs(Math.getExponent(Errors.largest(rounded))) < 1020) {
        worst.add(Errors.relative(plan.apply(ones), rounded), plan::toString);
      }
    }
    worst.finish();
  }

  @Test
  void aTransposeThatCancelsBeyondDoubleDoubleIsRight() {
    Worst worst = new Worst("cancelling transposes", BOUND);
    check(CANCELLING, 200, new SplittableRandom(1), worst);
    for (int seed = 0; seed < Worst.cases(0, 5); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      BigFamily to = jacobi(random.nextDouble(100), random.nextDouble(-1, 2));
      BigFamily from =
          jacobi(to.first() + random.nextDouble(256), to.second() + random.nextDouble(60));
      check(new Pair(from, to), 130, random, worst);
    }
    worst.finish();
  }

  @Test
  @Tag("deep")
  void aTransposeThatCancelsTooFarToMakeUpForIsRefused() {
    double[] x = new double[20_000];
    x[0] = 1;
    ConversionPlan plan =
        ConversionPlan.of(CANCELLING.from().basis(), CANCELLING.to().basis(), x.length).transpose();
    assertTrue(
        assertThrows(ArithmeticException.class, () -> plan.apply(x))
            .getMessage()
            .contains("cancels"));
  }

  @Test
  void aResultThatFitsIsFoundThoughNoStepTowardsItFits() {
    double[] x = new double[2000];
    x[1999] = 1e-300;
    // Row 0 of the last column is (256)₁₉₉₉/1999!.
    BigFloat exact = BigFloat.of(1e-300, 200);
    for (int q = 0; q < 1999; q++) {
      exact = exact.times(256 + q).over(q + 1);
    }
    for (double first : new double[] {0, 1e30}) {
      x[0] = first;
      double y = Transforms.convert(x, Basis.laguerre(256), Basis.laguerre(0))[0];
      assertEquals(1, y / exact.plus(first).toDouble(), 4e-16);
    }
  }
}
