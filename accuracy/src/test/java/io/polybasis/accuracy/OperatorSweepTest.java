package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.accuracy.internal.Input;
import io.polybasis.transforms.Algorithm;
import io.polybasis.transforms.ToeplitzHankelOperator;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.core.Sum;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A caller's D1 (T∘H) D2 with random parts, against its own entries summed in extra precision. */
class OperatorSweepTest {
  private static final double BOUND = 1e-13;

  private record Symbol(String name, LongToDoubleFunction h) {}

  private static double[] table(int n, IntToDoubleFunction f) {
    return IntStream.range(0, n).mapToDouble(f).toArray();
  }

  private static Symbol symbol(SplittableRandom random, int n) {
    RandomBases draw = new RandomBases(random);
    double shift = draw.logUniform(0.01, 1e7);
    double power = draw.logUniform(1e-3, 25);
    double rate = draw.logUniform(0.01, 3000) / n;
    double stretch = random.nextDouble(0.05, 1);
    int terms = (int) draw.logUniform(1, 51);
    double[] rates = table(terms, k -> draw.logUniform(0.01 / n, 3));
    double[] weights = table(terms, k -> draw.logUniform(1e-6, 1));
    return switch (random.nextInt(5)) {
      case 0 ->
          new Symbol("(s + %s)^-%s".formatted(shift, power), s -> Math.pow(s + shift, -power));
      case 1 ->
          new Symbol(
              "(s + %s)^-%s e^(-%ss)".formatted(shift, power, rate),
              s -> Math.pow(s + shift, -power) * Math.exp(-rate * s));
      case 2 ->
          new Symbol(
              "e^-(%ss)^%s".formatted(rate, stretch), s -> Math.exp(-Math.pow(rate * s, stretch)));
      default ->
          new Symbol(
              terms + " exponentials",
              s -> {
                double sum = 0;
                for (int k = 0; k < terms; k++) {
                  sum += rates[k] * s > 750 ? 0 : weights[k] * Math.exp(-rates[k] * s);
                }
                return sum;
              });
    };
  }

  /** Checks all rows of a short product, and the largest and some random rows of a long one. */
  private static void check(Symbol symbol, double[] row, double[] column, double[] x, Worst worst) {
    int n = x.length;
    double[] h = LongStream.range(0, 2L * n - 1).mapToDouble(symbol.h).toArray();
    ToeplitzHankelOperator.Builder builder =
        ToeplitzHankelOperator.builder(n, s -> h[(int) s]).algorithm(Algorithm.TOEPLITZ_HANKEL);
    builder = row == null ? builder : builder.toeplitzRow(row);
    builder = column == null ? builder : builder.toeplitzColumn(column);
    ToeplitzHankelOperator operator = builder.build();
    assertTrue(operator.isEntrywise(), () -> symbol.name + ", " + operator);
    double[] y = operator.apply(x);
    double largest = Errors.largest(y);
    IntStream peak = IntStream.range(0, n).filter(i -> Math.abs(y[i]) == largest).limit(1);
    SplittableRandom random = new SplittableRandom(n);
    int[] rows =
        n <= 1500
            ? IntStream.range(0, n).toArray()
            : IntStream.concat(
                    peak,
                    IntStream.range(0, 40)
                        .map(
                            k ->
                                k % 2 == 0
                                    ? random.nextInt(n)
                                    : (int) Math.pow(n, random.nextDouble()) - 1))
                .toArray();
    double[] exact = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      Sum sum = Sum.create();
      for (int i = rows[k], j = 0; j < n; j++) {
        double[] t = j > i || (j == i && row != null) ? row : column;
        sum.addProduct(t == null ? 0 : t[Math.abs(j - i)] * x[j], h[i + j]);
      }
      exact[k] = sum.getAsDouble();
    }
    if (Errors.largest(exact) > 1e-290) {
      worst.add(
          Errors.relative(Arrays.stream(rows).mapToDouble(i -> y[i]).toArray(), exact),
          () -> symbol.name + ", " + operator);
    }
  }

  private static void sweep(String name, int cases, int smallest, int largest) {
    Worst worst = new Worst(name, BOUND);
    for (int seed = 0; seed < cases * Worst.SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(largest * 1000L + seed);
      int n = (int) new RandomBases(random).logUniform(smallest, largest);
      int kind = random.nextInt(3);
      double[] t =
          table(
              n, q -> kind == 0 ? 1 : kind == 1 ? random.nextDouble(-1, 1) : Math.pow(q + 1, -1.5));
      int sides = random.nextInt(4);
      double[] x =
          List.of(Input.SIGNED, Input.SIGNED, Input.POSITIVE, Input.UNIT)
              .get(random.nextInt(4))
              .vector(n, seed);
      check(symbol(random, n), sides == 0 ? null : t, sides <= 1 ? t : null, x, worst);
    }
    worst.finish();
  }

  @Test
  void randomSymbolsAreMatchedEntryByEntry() {
    sweep("operators, n <= 2^14", 40, 65, 1 << 14);
  }

  @Test
  @Tag("deep")
  void randomSymbolsAreMatchedAtUpToAMillion() {
    sweep("operators, n from 2^14 to 2^20", 2, 1 << 14, 1 << 20);
  }

  @Test
  void slowExponentialsAndFarPolesAreMatched() {
    // The largest is 7.4e-16.
    Worst worst = new Worst("named symbols", 7e-15);
    for (LongToDoubleFunction h :
        List.<LongToDoubleFunction>of(
            s -> Math.exp(-s / 8192.0), s -> Math.pow(0.999, s), s -> 1 / (s + 1e5))) {
      check(
          new Symbol("h(1) = " + h.applyAsDouble(1), h),
          table(4096, q -> 1),
          null,
          Input.SIGNED.vector(4096, 1),
          worst);
    }
    worst.finish();
  }

  @Test
  @Tag("deep")
  void aTinyEntryOfASteepSymbolKeepsItsDigits() {
    int n = 1 << 17;
    ToeplitzHankelOperator operator =
        ToeplitzHankelOperator.builder(n, s -> Math.pow(s + 1, -20))
            .toeplitzRow(table(n, q -> 1))
            .build();
    double[] y = operator.apply(table(n, j -> j == n - 1 ? 1 : 0));
    for (int i = 0; i < n; i += 997) {
      // The largest error is 3.8e-15.
      assertEquals(1, y[i] / Math.pow(i + n, -20), 4e-14, "row " + i);
    }
  }

  /** A geometric or factorial run of any size, or a few of its entries. */
  private static double[] wild(SplittableRandom random, int n) {
    double first = random.nextBoolean() ? 0 : random.nextDouble(-1000, 1000);
    double last = random.nextBoolean() ? first : random.nextDouble(-1070, 1000);
    double share = random.nextInt(4) == 0 ? 0.1 : 1;
    return table(
        n,
        k ->
            random.nextDouble() > share
                ? 0
                : Math.scalb(random.nextDouble(0.5, 1), (int) (first + (last - first) * k / n)));
  }

  @Test
  void partsOfAnyRangeGiveTheRightResultOrAnOverflow() {
    Worst worst = new Worst("operators with parts of any range", BOUND);
    // In the first two, the errors gather at the edge of a block. The third has a steep h.
    for (int seed :
        IntStream.concat(IntStream.of(250, 2690, 7574), IntStream.range(0, 60 * Worst.SEEDS))
            .toArray()) {
      SplittableRandom random = new SplittableRandom(seed);
      int n = (int) new RandomBases(random).logUniform(1, 400);
      boolean fft = seed % 2 == 0;
      double[] h =
          fft
              ? LongStream.range(0, 2L * n - 1).mapToDouble(symbol(random, n).h).toArray()
              : wild(random, 2 * n - 1);
      double[] left = wild(random, n);
      double[] right = wild(random, n);
      double[] t = wild(random, n);
      double[] x = wild(random, n);
      boolean upper = random.nextBoolean();
      BigFloat[] exact = new BigFloat[n];
      for (int i = 0; i < n; i++) {
        exact[i] = BigFloat.of(0, 128);
        for (int j = upper ? i : 0; j < (upper ? n : i + 1); j++) {
          exact[i] =
              exact[i].plus(
                  BigFloat.of(left[i], 128)
                      .times(t[Math.abs(j - i)])
                      .times(h[i + j])
                      .times(right[j])
                      .times(x[j]));
        }
      }
      ToeplitzHankelOperator.Builder builder =
          ToeplitzHankelOperator.builder(n, s -> h[(int) s])
              .left(left)
              .right(right)
              .algorithm(fft ? Algorithm.TOEPLITZ_HANKEL : Algorithm.DIRECT);
      ToeplitzHankelOperator operator =
          (upper ? builder.toeplitzRow(t) : builder.toeplitzColumn(t)).build();
      int orders = Arrays.stream(exact).mapToInt(BigFloat::orders).max().orElseThrow();
      int at = seed;
      if (orders > 1025) {
        assertThrows(ArithmeticException.class, () -> operator.apply(x));
      } else if (Math.abs(orders) < 1020) {
        worst.add(
            Errors.relative(
                operator.apply(x), Arrays.stream(exact).mapToDouble(BigFloat::toDouble).toArray()),
            () -> "seed " + at + ", " + operator);
      }
    }
    worst.finish();
  }
}
