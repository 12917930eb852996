package io.polybasis.transforms;

import static io.polybasis.transforms.Vectors.assertClose;
import static io.polybasis.transforms.Vectors.assertRefused;
import static io.polybasis.transforms.Vectors.random;

import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorTest {
  private static void assertMatchesItsEntries(
      int n, LongToDoubleFunction h, int sides, double bound) {
    double[] left = random(n, 1);
    double[] right = random(n, 2);
    double[] row = sides == 1 ? new double[n] : random(n, 3);
    double[] column = sides == 0 ? new double[n] : random(n, 4);
    IntStream.range(0, Math.min(n, 1)).forEach(k -> row[k] = column[k] = 0.7);
    double[] x = random(n, 5);
    double[] y = new double[n];
    double[] transposed = new double[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        double entry =
            left[i] * (j >= i ? row[j - i] : column[i - j]) * h.applyAsDouble(i + j) * right[j];
        y[i] += entry * x[j];
        transposed[j] += entry * x[i];
      }
    }
    for (Algorithm algorithm :
        new Algorithm[] {Algorithm.AUTO, Algorithm.DIRECT, Algorithm.TOEPLITZ_HANKEL}) {
      ToeplitzHankelOperator.Builder builder =
          ToeplitzHankelOperator.builder(n, h).algorithm(algorithm);
      builder = sides == 1 ? builder : builder.toeplitzRow(row);
      builder = sides == 0 ? builder : builder.toeplitzColumn(column);
      ToeplitzHankelOperator operator = builder.left(left).right(right).build();
      assertClose(y, operator.apply(x), bound, operator);
      assertClose(transposed, operator.transpose().apply(x), bound, operator);
    }
  }

  /** The bound allows for the plain sums that it is checked against. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 65, 1100})
  void upperLowerAndFullToeplitzPartsAreApplied(int n) {
    IntStream.range(0, 3)
        .forEach(sides -> assertMatchesItsEntries(n, t -> 1.0 / (t + 1), sides, 1e-14));
  }

  @Test
  void anyPsdSymbolIsAccepted() {
    assertMatchesItsEntries(600, t -> t % 2 == 0 ? 1.0 / (t + 1) : 0, 2, 1e-12);
    assertMatchesItsEntries(600, t -> Math.pow(-0.99, t) + Math.pow(1.001, t), 2, 1e-12);
    assertMatchesItsEntries(600, t -> Math.pow(0.3, t), 2, 1e-12);
    assertMatchesItsEntries(600, t -> 0, 2, 0);
  }

  @Test
  void badPartsAreRefused() {
    assertRefused(
        () -> ToeplitzHankelOperator.builder(0, t -> 1).algorithm(Algorithm.MULTIPOLE).build(),
        "MULTIPOLE");
    assertRefused(() -> ToeplitzHankelOperator.builder(3, t -> 1.0 / t), "hankel[0]");
    assertRefused(
        () -> ToeplitzHankelOperator.builder(3, t -> 1).left(new double[2]), "diagonal", "3");
    assertRefused(() -> ToeplitzHankelOperator.builder(3, t -> 1).build(), "toeplitzRow");
    assertRefused(
        () ->
            ToeplitzHankelOperator.builder(3, t -> 1)
                .toeplitzRow(random(3, 1))
                .toeplitzColumn(random(3, 2))
                .build(),
        "must be equal");
    assertRefused(
        () ->
            ToeplitzHankelOperator.builder(300, Math::cos)
                .toeplitzRow(random(300, 1))
                .algorithm(Algorithm.TOEPLITZ_HANKEL)
                .build(),
        "positive semidefinite");
  }
}
