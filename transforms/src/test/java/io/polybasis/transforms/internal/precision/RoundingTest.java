package io.polybasis.transforms.internal.precision;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RoundingTest {
  @Test
  void theErrorOfAProductIsExactWithAndWithoutFma() {
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 2000; k++) {
      double b = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-300, 300));
      double product = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-300, 300));
      // A quotient times its divisor may round to a neighbour of the dividend.
      double a = product / b;
      double exact =
          new BigDecimal(a)
              .multiply(new BigDecimal(b))
              .subtract(new BigDecimal(product))
              .doubleValue();
      assertEquals(exact, Rounding.bySplitting(a, b, product));
      assertEquals(exact, Rounding.ofProduct(a, b, product));
    }
  }
}
