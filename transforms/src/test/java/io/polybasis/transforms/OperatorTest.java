package io.polybasis.transforms;

import static io.polybasis.transforms.Vectors.assertClose;
import static io.polybasis.transforms.Vectors.assertRefused;
import static io.polybasis.transforms.Vectors.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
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

  private static double[] filled(int n, double value) {
    return IntStream.range(0, n).mapToDouble(k -> value).toArray();
  }

  private static ToeplitzHankelOperator.Builder upperOnes(int n, LongToDoubleFunction h) {
    return ToeplitzHankelOperator.builder(n, h).toeplitzRow(filled(n, 1));
  }

  @Test
  void anOperatorSaysWhichKindOfErrorItMeets() {
    ToeplitzHankelOperator hilbert =
        upperOnes(600, s -> 1.0 / (s + 1)).algorithm(Algorithm.TOEPLITZ_HANKEL).build();
    assertTrue(
        hilbert.isEntrywise() && hilbert.toString().contains("each entry"), hilbert::toString);
    ToeplitzHankelOperator.Builder alternating = upperOnes(600, s -> Math.pow(-0.9, s));
    assertTrue(alternating.algorithm(Algorithm.DIRECT).build().isEntrywise());
    ToeplitzHankelOperator fft = alternating.algorithm(Algorithm.TOEPLITZ_HANKEL).build();
    assertTrue(!fft.isEntrywise() && fft.toString().contains("Frobenius"), fft::toString);
  }

  /** The size is past the crossover of every kernel, and no sample is likely to meet the spike. */
  @Test
  void autoAppliesASymbolThatIsNotPsdDirectly() {
    int n = 17_000;
    for (LongToDoubleFunction h :
        List.<LongToDoubleFunction>of(Math::cos, s -> s == 20_011 ? 1e-4 : 1.0 / (s + 1))) {
      assertArrayEquals(
          upperOnes(n, h).algorithm(Algorithm.DIRECT).build().apply(random(n, 1)),
          upperOnes(n, h).build().apply(random(n, 1)));
      assertRefused(upperOnes(n, h).algorithm(Algorithm.TOEPLITZ_HANKEL)::build, "semidefinite");
    }
    assertRefused(upperOnes((1 << 17) + 1, Math::cos)::build, "semidefinite", "DIRECT");
  }

  /** T's far entries are 10^60 times those that the input meets in the rows that D1 keeps. */
  @Test
  void aResultThatFftsCannotResolveIsSummedDirectlyOrRefused() {
    for (int n : new int[] {1000, 1 << 18}) {
      double[] left = new double[n];
      Arrays.fill(left, n - n / 10, n, 1);
      ToeplitzHankelOperator.Builder builder =
          ToeplitzHankelOperator.builder(n, s -> 1)
              .left(left)
              .toeplitzRow(IntStream.range(0, n).mapToDouble(q -> q < n / 10 ? 1 : 1e60).toArray());
      ToeplitzHankelOperator fft = builder.algorithm(Algorithm.TOEPLITZ_HANKEL).build();
      double[] x = random(n, 1);
      if (n == 1000) {
        assertClose(builder.algorithm(Algorithm.DIRECT).build().apply(x), fft.apply(x), 1e-14, fft);
      } else {
        assertThrows(ArithmeticException.class, () -> fft.apply(x, x));
        assertArrayEquals(random(n, 1), x);
      }
    }
  }

  @Test
  void aRoughLeftDiagonalMagnifiesNoErrorOfTheFfts() {
    int n = 2500;
    double[] left = new Random(1).doubles(n).map(u -> Math.pow(10, 40 * u - 20)).toArray();
    double[] identity = new double[n];
    identity[0] = 1;
    ToeplitzHankelOperator operator =
        ToeplitzHankelOperator.builder(n, s -> 1.0 / (s + 1))
            .toeplitzColumn(identity)
            .left(left)
            .algorithm(Algorithm.TOEPLITZ_HANKEL)
            .build();
    for (int j = 0; j < n; j += 7) {
      double[] x = new double[n];
      x[j] = 1;
      double[] exact = new double[n];
      exact[j] = left[j] / (2 * j + 1);
      assertClose(exact, operator.apply(x), 1e-13, operator);
    }
  }

  @Test
  void aResultThatFitsIsFoundThoughAStepTowardsItDoesNot() {
    double[] factorials = new double[150];
    Arrays.setAll(factorials, k -> k == 0 ? 1 : k * factorials[k - 1]);
    double[] reciprocals = Arrays.stream(factorials).map(f -> 1 / f).toArray();
    assertEquals(
        150, upperOnes(150, s -> 1).right(reciprocals).build().apply(factorials)[0], 1e-13);
    double[] tiny = {1e-200};
    assertEquals(
        1e-100,
        upperOnes(1, s -> 1).left(tiny).right(tiny).build().apply(new double[] {1e300})[0],
        1e-115);
    assertArrayEquals(
        new double[] {1e-300, 1e-300},
        upperOnes(2, s -> 1)
            .right(new double[] {0, 1})
            .build()
            .apply(new double[] {1e300, 1e-300}));
  }

  @Test
  void aSumThatFloatsCannotHoldIsRefused() {
    float[] x = {2e38f, 2e38f};
    assertThrows(
        ArithmeticException.class, () -> upperOnes(2, s -> 1).build().apply(x, x, Layout.vector()));
    assertArrayEquals(new float[] {2e38f, 2e38f}, x);
  }

  @Test
  void aBatchMatchesSingleVectors() {
    ToeplitzHankelOperator operator =
        upperOnes(90, s -> 1.0 / (s + 1)).left(random(90, 1)).right(random(90, 2)).build();
    double[][] x = IntStream.range(0, 70).mapToObj(v -> random(90, v)).toArray(double[][]::new);
    double[][] y = operator.apply(x);
    IntStream.range(0, 70).forEach(v -> assertClose(operator.apply(x[v]), y[v], 2e-15, operator));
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
