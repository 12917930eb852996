package io.polybasis.accuracy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.transforms.Basis;
import io.polybasis.transforms.ConversionPlan;
import io.polybasis.transforms.Transforms;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Conversions between any two bases that have no fast route, against {@link BigReference}. */
class RecurrenceConversionSweepTest {
  @Test
  void anyPairConvertsUnlessDoublesCannotHoldTheResult() {
    Worst worst = new Worst("conversions by recurrence", 6e-15);

    for (int seed = 0; seed < Worst.cases(50, 150); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      RandomBases bases = new RandomBases(random);
      BigFamily from = bases.any();
      BigFamily to = bases.any();
      int n = (int) bases.logUniform(1, 140);
      ConversionPlan plan = ConversionPlan.of(from.basis(), to.basis(), n);
      if (!plan.toString().contains("recurrence") && from.kind() != BigFamily.Kind.HERMITE) {
        continue;
      }
      BigReference reference = new BigReference(from, to, n, 16 * n);
      for (int round = 0; round < 6; round++) {
        boolean transposed = round % 2 == 1;
        double[] x = round < 2 ? random.doubles(n, -1, 1).toArray() : new double[n];
        Arrays.fill(x, round < 4 ? 0 : n - 1, round < 2 ? 0 : n, 1);
        double[] exact =
            Arrays.stream(reference.multiply(x, transposed))
                .mapToDouble(BigFloat::toDouble)
                .toArray();
        double largest = Arrays.stream(exact).map(Math::abs).max().orElseThrow();
        String name = (transposed ? plan.transpose() : plan) + ", input " + round / 2;

        try {
          double[] y = (transposed ? plan.transpose() : plan).apply(x);
          worst.add(largest < 1e-300 ? 0 : Errors.relative(y, exact), () -> name);
        } catch (ArithmeticException refusal) {
          assertTrue(largest > 1e308 || largest < 1e-300, name + ": " + refusal);
        }
      }
    }
    worst.finish();
  }

  /** These coefficients are exact as doubles, and cancel by 30 digits. */
  @Test
  void theMonomialsOfAChebyshevPolynomialGiveItBack() {
    double[] unit = new double[81];
    unit[80] = 1;
    double[] powers = Transforms.convert(unit, Basis.chebyshev(), Basis.monomial());
    assertEquals(0x1p79, powers[80]);
    assertArrayEquals(unit, Transforms.convert(powers, Basis.monomial(), Basis.chebyshev()), 1e-16);
  }

  /** The table of the accuracy page. */
  @Test
  void aRoundTripThroughMonomialsLosesDigitsInProportionToTheDegree() {
    for (Basis basis :
        List.of(
            Basis.chebyshev(),
            Basis.legendre(),
            Basis.hermite().orthonormal(),
            Basis.laguerre(0))) {
      StringBuilder row = new StringBuilder("digits lost from " + basis + ":");
      for (int degree : new int[] {5, 10, 20, 30, 40}) {
        double worst = 0;
        for (int seed = 0; seed < 20; seed++) {
          double[] c = new SplittableRandom(seed).doubles(degree + 1, -1, 1).toArray();
          double[] powers = Transforms.convert(c, basis, Basis.monomial());
          worst =
              Math.max(
                  worst, Errors.relative(Transforms.convert(powers, Basis.monomial(), basis), c));
        }
        double digits = Math.log10(worst / 0x1p-53);
        row.append(String.format(Locale.ROOT, " %.0f", digits));
        // The condition numbers grow as 3ⁿ at most.
        assertTrue(digits <= degree * Math.log10(3), row::toString);
      }
      System.out.println(row);
    }
  }
}
