package io.polybasis.transforms.internal.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;

/** Ratios of gamma functions and their tables, against products of rational numbers. */
class GammaTest {
  private static final MathContext DIGITS = new MathContext(40);
  private static final int SEEDS = Integer.getInteger("seeds", 1);

  private static BigDecimal shifted(double a, int k) {
    return new BigDecimal(a).add(BigDecimal.valueOf(k));
  }

  private static double ulps(BigDecimal exact, BigDecimal found) {
    return found.subtract(exact).divide(exact, DIGITS).abs().doubleValue() / 0x1p-52;
  }

  /** Γ(x + 1) = x Γ(x) and the limit 1 of the ratio over x^(a − b) fix it; this checks both. */
  @Test
  void aRatioKeepsItsRecurrenceAndItsLimit() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 100 * SEEDS; round++) {
      double a = Math.pow(10_000, random.nextDouble()) - 2;
      double b = Math.max(-0.999, a + random.nextDouble(-2, 2));
      GammaRatio ratio = new GammaRatio(DD.of(a), DD.of(b));
      BigDecimal exact = new BigDecimal(ratio.at(GammaRatio.MIN_ARGUMENT));
      for (int k = GammaRatio.MIN_ARGUMENT; k < 600; k++) {
        exact = exact.multiply(shifted(a, k)).divide(shifted(b, k), DIGITS);
        // An ulp and a half at each end.
        assertEquals(0, ulps(exact, new BigDecimal(ratio.at(k + 1))), 3, a + ", " + b);
      }
      double gap = random.nextInt(-16, 17) / 8.0;
      assertEquals(
          1, new GammaRatio(DD.ofSum(a, gap), DD.of(a)).at(0x1p80) / Math.pow(2, 80 * gap), 3e-16);
    }
  }

  @Test
  void aTaylorSeriesSumsToTheRatioOnBothSides() {
    SplittableRandom random = new SplittableRandom(3);
    double[] series = new double[44];
    for (int round = 0; round < 500 * SEEDS; round++) {
      double a = Math.pow(10_000, random.nextDouble()) - 2;
      double b = Math.max(-0.999, a + random.nextDouble(-2, 2));
      GammaRatio ratio = new GammaRatio(DD.of(a), DD.of(b));
      double radius = Math.scalb(32.0, random.nextInt(20));
      double x = radius * Math.round(3 * Math.pow(1000, random.nextDouble())) - 0.5;
      double u = random.nextInt(-64, 65) / 64.0;
      ratio.relativeTaylor(x, radius, series, series.length);
      double sum = 0;
      for (int m = series.length - 1; m >= 0; m--) {
        sum = sum * u + series[m];
      }
      // An ulp and a half for each of the two values, and two for the series.
      assertEquals(1, sum * ratio.at(x) / ratio.at(x + radius * u), 5 * 0x1p-52, a + ", " + b);
    }
  }

  @Test
  void theGammaFunctionHasItsValuesAtWholeAndHalfNumbers() {
    double rootOfPi = Math.sqrt(Math.PI);
    assertEquals(rootOfPi, GammaRatio.gamma(DD.of(0.5)).scalb(0), 1e-15);
    assertEquals(1, GammaRatio.gamma(DD.of(1e-300)).scalb(0) * 1e-300, 1e-15);
    BigDecimal factorial = BigDecimal.ONE;
    for (int k = 1; k <= 3000; k++) {
      factorial = factorial.multiply(BigDecimal.valueOf(k), DIGITS);
      if (k < 30 || k == 3000) {
        ScaledDoubleDouble gamma = GammaRatio.gamma(DD.of(k + 1));
        assertEquals(0, ulps(factorial, times(gamma.mantissa().hi(), gamma.exponent())), 2);
      }
    }
  }

  private static BigDecimal times(double value, int exponent) {
    return new BigDecimal(value).multiply(BigDecimal.valueOf(2).pow(exponent, DIGITS));
  }

  /** The sequence is ±Γ(k + a)/Γ(k + b) · √(Γ(k + c)/Γ(k + d)), so its square is rational. */
  @Test
  void tablesOfAnySequenceAreRightToAnUlp() {
    SplittableRandom random = new SplittableRandom(2);
    for (int round = 0; round < 25 * SEEDS; round++) {
      double reach = Math.pow(10_000, random.nextDouble());
      double[] p = random.doubles(4, -1, reach).toArray();
      boolean alternating = random.nextBoolean();
      GammaSequence sequence =
          GammaSequence.ratio(DD.of(p[0]), DD.of(p[1]))
              .times(GammaSequence.ratio(DD.of(p[2]), DD.of(p[3])).sqrt())
              .times(alternating ? GammaSequence.SIGNS : GammaSequence.ONE);
      int size = (int) Math.pow(20_000, random.nextDouble()) + 1;
      ExtendedVector table = new Tabulation(sequence, size).extended(size);
      CompensatedVector precise = sequence.precise(size);
      BigDecimal square = BigDecimal.ONE;
      for (int k = 1; k < size; k++) {
        if (k < 40 || k % 97 == 0) {
          BigDecimal unit = times(1, ExtendedVector.TIER * table.tiers[k]);
          String context = Arrays.toString(p) + " at " + k;
          assertEquals(
              0,
              ulps(square, unit.multiply(new BigDecimal(table.values[k])).pow(2)) / 2,
              1,
              context);
          assertEquals(alternating && k % 2 == 1, table.values[k] < 0, context);
          assertEquals(table.exponent(k), sequence.log2().applyAsDouble(k) - 0.5, 0.6, context);
          BigDecimal both = DD.ofSum(precise.values[k], precise.errors[k]).bigDecimalValue();
          assertEquals(
              0,
              ulps(square, both.multiply(times(1, ExtendedVector.TIER * precise.tiers[k])).pow(2)),
              1e-11,
              context);
        }
        square =
            square
                .multiply(shifted(p[0], k).pow(2).multiply(shifted(p[2], k)))
                .divide(shifted(p[1], k).pow(2).multiply(shifted(p[3], k)), DIGITS);
      }
    }
  }

  @Test
  void anyStretchOfATableIsThatOfTheWhole() {
    Tabulation table =
        new Tabulation(GammaSequence.ratio(DD.of(0.5), DD.ONE).times(GammaSequence.SIGNS), 3000);
    double[] whole = new double[3000];
    table.fill(0, 3000, 0, whole, 0);
    double[] part = new double[1003];
    table.fill(1001, 2001, 1, part, 3);
    for (int k = 0; k < 1000; k++) {
      assertEquals(2 * whole[1001 + k], part[3 + k], Math.ulp(part[3 + k]));
    }
  }
}
