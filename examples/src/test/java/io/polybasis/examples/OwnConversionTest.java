package io.polybasis.examples;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.Accuracy;
import io.polybasis.transforms.Basis;
import org.junit.jupiter.api.Test;

/** An accuracy regression of your own, with the artifact {@code io.polybasis:accuracy}. */
class OwnConversionTest {
  /** The code under test: Tₖ = (Uₖ − Uₖ₋₂)/2, except that T₀ = U₀. */
  private static double[] firstToSecondKind(double[] c) {
    double[] u = new double[c.length];
    for (int k = 0; k < c.length; k++) {
      u[k] = (k == 0 ? c[k] : c[k] / 2) - (k + 2 < c.length ? c[k + 2] / 2 : 0);
    }
    return u;
  }

  @Test
  void myConversionIsRightToRounding() {
    Accuracy.Report errors =
        Accuracy.measure(
            OwnConversionTest::firstToSecondKind, Basis.chebyshev(), Basis.chebyshevU(), 200);
    assertTrue(errors.largest() < 1e-15 && errors.rms() < 2e-16, errors.toString());
  }
}
