package io.polybasis.transforms.internal.family;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;

class RecurrenceTest {
  private static DD value(Family family, int degree, double x) {
    DD previous = DD.ZERO;
    DD current = DD.ONE;
    for (int k = 0; k < degree; k++) {
      Recurrence terms = family.recurrence(k);
      DD next =
          terms
              .slope()
              .multiply(x)
              .add(terms.offset())
              .multiply(current)
              .subtract(terms.carry().multiply(previous));
      previous = current;
      current = next;
    }
    return current;
  }

  /** C(top, count). */
  private static DD binomial(DD top, int count) {
    DD value = DD.ONE;
    for (int k = 0; k < count; k++) {
      value = value.multiply(top.subtract(k)).divide(k + 1);
    }
    return value;
  }

  /** DLMF 18.5.8 and 18.5.12. The error is relative to the sum of their terms' magnitudes. */
  @Test
  void thePlainRecurrenceGivesTheExplicitSums() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 300; round++) {
      DD alpha = DD.of(round == 0 ? -0.5 : Math.pow(10_000, random.nextDouble()) - 2 + 1e-9);
      DD beta = DD.of(round == 0 ? -0.5 : Math.pow(10_000, random.nextDouble()) - 2 + 1e-9);
      int n = random.nextInt(1, 13);
      double x = random.nextDouble(-1, 1);
      DD jacobi = DD.ZERO;
      DD laguerre = DD.ZERO;
      double jacobiSize = 0;
      double laguerreSize = 0;
      DD power = DD.ONE;
      for (int m = 0; m <= n; m++) {
        DD term =
            binomial(alpha.add(n), n - m)
                .multiply(binomial(beta.add(n), m))
                .multiply(DD.ofSum(x, -1).pow(m))
                .multiply(DD.ofSum(x, 1).pow(n - m))
                .scalb(-n);
        jacobi = jacobi.add(term);
        jacobiSize += Math.abs(term.hi());
        term = binomial(alpha.add(n), n - m).multiply(power);
        laguerre = laguerre.add(term);
        laguerreSize += Math.abs(term.hi());
        power = power.multiply(-x).divide(m + 1);
      }
      assertEquals(
          0, value(new Jacobi(alpha, beta), n, x).subtract(jacobi).hi(), 1e-27 * jacobiSize);
      assertEquals(
          0, value(new Laguerre(alpha), n, x).subtract(laguerre).hi(), 1e-27 * laguerreSize);
    }
  }
}
