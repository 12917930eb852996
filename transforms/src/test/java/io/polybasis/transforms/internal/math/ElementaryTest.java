package io.polybasis.transforms.internal.math;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;

/** Against Taylor series in 60 digits. */
class ElementaryTest {
  private static final MathContext DIGITS = new MathContext(60);
  private static final BigDecimal PI =
      new BigDecimal("3.14159265358979323846264338327950288419716939937510582");

  /** e^x, or cos x. */
  private static BigDecimal series(BigDecimal x, boolean cosine) {
    BigDecimal term = BigDecimal.ONE;
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 0; k < 120; k++) {
      sum =
          cosine && k % 2 == 1 ? sum : sum.add(cosine && k % 4 == 2 ? term.negate() : term, DIGITS);
      term = term.multiply(x).divide(BigDecimal.valueOf(k + 1), DIGITS);
    }
    return sum;
  }

  @Test
  void eachFunctionHasItsStatedDigits() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 1000; round++) {
      DD turns =
          DD.fromQuotient(
              round % 2 == 0 ? random.nextDouble(3) : Math.pow(1e-6, random.nextDouble()), 3);
      DD cosine = DD.from(series(turns.bigDecimalValue().multiply(PI), true));
      assertEquals(0, Elementary.acosPi(cosine).subtract(turns).hi(), 1e-23);
      if (turns.hi() <= 0.5) {
        assertEquals(0, Elementary.cosPi(turns).subtract(cosine).hi(), 1e-23);
      }
      DD x = DD.fromQuotient(random.nextDouble(-30, 30), 3);
      DD power = DD.from(series(x.bigDecimalValue(), false));
      assertEquals(0, Elementary.log(power).subtract(x).hi(), 1e-22);
      assertEquals(1, Elementary.exp(x).scalb(0) / power.hi(), 5e-16);
    }
  }
}
