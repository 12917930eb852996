package io.polybasis.transforms;

import static io.polybasis.transforms.Vectors.assertClose;
import static io.polybasis.transforms.Vectors.assertRefused;
import static io.polybasis.transforms.Vectors.random;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What every engine promises, whatever its method. */
@ParameterizedClass
@EnumSource(Algorithm.class)
class EngineContractTest {
  @Parameter Algorithm algorithm;

  private ConversionPlan.Builder builder(int n) {
    return ConversionPlan.builder(Basis.chebyshev(), Basis.legendre(), n).algorithm(algorithm);
  }

  private static IntStream randomSizes() {
    return new SplittableRandom(5).ints(6, 1, 6000);
  }

  @Test
  void emptyInGivesEmptyOut() {
    ConversionPlan plan = builder(0).build();
    assertEquals(0, plan.apply(new double[0]).length);
    assertEquals(0, plan.inverse().transpose().apply(new double[0]).length);
  }

  @Test
  void theNamedEngineRunsInEveryDerivedPlan() {
    ConversionPlan plan = builder(500).build();
    for (ConversionPlan derived : new ConversionPlan[] {plan, plan.inverse(), plan.transpose()}) {
      assertEquals(algorithm != Algorithm.AUTO, derived.toString().contains(algorithm.name()));
    }
  }

  @Test
  void theMapIsLinear() {
    for (int n : randomSizes().toArray()) {
      ConversionPlan plan = builder(n).build();
      double[] x = random(n, 1);
      double[] z = random(n, 2);
      double[] mx = plan.apply(x);
      double[] mz = plan.apply(z);
      assertClose(
          IntStream.range(0, n).mapToDouble(i -> 3 * mx[i] - mz[i]).toArray(),
          plan.apply(IntStream.range(0, n).mapToDouble(i -> 3 * x[i] - z[i]).toArray()),
          4e-15,
          plan);
    }
  }

  @Test
  void theInverseUndoesThePlan() {
    for (int n : randomSizes().toArray()) {
      ConversionPlan plan = builder(n).build();
      double[] x = random(n, 3);
      // The matrix's condition number is about √n.
      double bound = 1e-15 * Math.sqrt(n);
      assertClose(x, plan.inverse().apply(plan.apply(x)), bound, plan);
      assertClose(x, plan.transpose().inverse().apply(plan.transpose().apply(x)), bound, plan);
    }
  }

  @Test
  void theTransposeIsTheAdjoint() {
    for (int n : randomSizes().toArray()) {
      ConversionPlan plan = builder(n).build();
      double[] x = random(n, 4);
      double[] z = random(n, 5);
      double[] mx = plan.apply(x);
      double[] mtz = plan.transpose().apply(z);
      double difference =
          IntStream.range(0, n).mapToDouble(i -> z[i] * mx[i] - mtz[i] * x[i]).sum();
      // n terms of size √n, whose errors add as a random walk.
      assertEquals(0, difference, 2e-15 * n);
    }
  }

  @Test
  void theInputIsLeftAloneUnlessItIsTheOutput() {
    ConversionPlan plan = builder(9001).build();
    for (ConversionPlan variant : new ConversionPlan[] {plan, plan.transpose()}) {
      double[] x = random(9001, 6);
      double[] y = variant.apply(x);
      assertArrayEquals(random(9001, 6), x);
      variant.apply(x, x);
      assertArrayEquals(y, x);
    }
  }

  @Test
  void aPolynomialKeepsItsDegreeAndParity() {
    double[] x = Arrays.copyOf(random(1501, 7), 3000);
    Arrays.setAll(x, k -> k % 2 == 0 ? x[k] : 0);
    double[] y = builder(3000).build().apply(x);
    assertNotEquals(0, y[1500]);
    assertTrue(IntStream.range(0, 3000).allMatch(k -> (k <= 1500 && k % 2 == 0) || y[k] == 0));
  }

  @Test
  void aLooseToleranceIsMet() {
    for (ConversionPlan exact :
        new ConversionPlan[] {builder(9000).build(), builder(9000).build().inverse()}) {
      double[] x = Arrays.stream(random(9000, 8)).map(Math::abs).toArray();
      for (double tolerance : new double[] {0.5, 1e-2, 1e-5, 1e-8, 1e-12}) {
        ConversionPlan loose = builder(9000).tolerance(tolerance).build();
        loose = exact.toString().startsWith("legendre") ? loose.inverse() : loose;
        assertClose(exact.apply(x), loose.apply(x), tolerance, loose);
      }
    }
  }

  @Test
  void threadsAndInterruptsChangeNoBit() {
    // Several chunks of the multipole sweep for each thread, where time allows.
    int n = algorithm == Algorithm.DIRECT ? 33_001 : 150_001;
    double[] x = random(n, 9);
    ConversionPlan alone = builder(n).build();
    ConversionPlan shared = builder(n).threads(3).build();
    Thread.currentThread().interrupt();
    double[] y = shared.apply(x);
    double[] inPlace = x.clone();
    shared.transpose().apply(inPlace, inPlace);
    assertTrue(Thread.interrupted());
    assertArrayEquals(alone.apply(x), y);
    assertArrayEquals(alone.transpose().apply(x), inPlace);
  }

  @Test
  void badInputIsRefusedAndTheOutputIsUntouched() {
    ConversionPlan plan = builder(300).build();
    double[] y = random(300, 10);
    assertRefused(() -> plan.apply(new double[299], y), "x", "299", "300");
    assertRefused(() -> plan.apply(y, new double[301]), "y", "301", "300");
    for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
      double[] x = random(300, 11);
      x[217] = bad;
      assertRefused(() -> plan.apply(x, y), "x[217]", Double.toString(bad));
    }
    assertArrayEquals(random(300, 10), y);
  }

  @Test
  void badOptionsAreRefusedAtOnce() {
    for (double tolerance : new double[] {0, -1e-8, 1, 1e-17, Double.NaN}) {
      assertRefused(() -> builder(8).tolerance(tolerance), "tolerance", Double.toString(tolerance));
    }
    assertRefused(() -> builder(8).threads(0), "threads", "0");
    assertRefused(() -> builder(-1), "n must", "-1");
    assertRefused(() -> builder((1 << 28) + 1), "n must", "268435457");
  }
}
