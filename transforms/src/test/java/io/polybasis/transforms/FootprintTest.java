package io.polybasis.transforms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What the library takes from its host, and what it leaves behind. */
class FootprintTest {
  @Test
  void fourMillionCoefficientsConvertSilentlyInHalfAGigabyte() throws Exception {
    assertEquals("", Fork.run(LargeConversion.class, "-Xmx512m"));
  }

  static final class LargeConversion {
    private LargeConversion() {}

    public static void main(String[] args) {
      int n = 1 << 22;
      double[] x = Vectors.random(n, 1);
      double[] y =
          ConversionPlan.builder(Basis.legendre(), Basis.chebyshev(), n)
              .algorithm(Algorithm.TOEPLITZ_HANKEL)
              .threads(2)
              .build()
              .apply(x);
      // Every polynomial of both bases is 1 at x = 1.
      assertEquals(Arrays.stream(x).sum(), Arrays.stream(y).sum(), 1e-10);
      assertTrue(
          Thread.getAllStackTraces().keySet().stream()
              .allMatch(thread -> thread.isDaemon() || thread == Thread.currentThread()));
    }
  }
}
