package io.polybasis.bench.baseline;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.accuracy.internal.Family;
import io.polybasis.accuracy.internal.Input;
import io.polybasis.accuracy.internal.Reference;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextbookTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 16, 2048})
  void theBaselineComputesTheSameConversion(int n) {
    double[] x = Input.SIGNED.vector(n, 1);
    double[] y = new double[n];
    new Textbook(n).apply(x, y);
    double error = Errors.relative(y, Reference.convert(x, Family.chebyshev(), Family.legendre()));
    // A few times the tolerance of its Cholesky factors.
    assertTrue(error <= 2e-14, "error " + error);
  }
}
