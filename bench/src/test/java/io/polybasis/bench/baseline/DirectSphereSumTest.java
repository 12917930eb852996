package io.polybasis.bench.baseline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.polybasis.bench.jmh.SphereBenchmark;
import org.junit.jupiter.api.Test;

class DirectSphereSumTest {
  /** The values are about 20, and both sides are right to 1e-13 of that. */
  @Test
  void itGivesTheValuesOfThePlanThatItIsTimedAgainst() {
    SphereBenchmark benchmark = new SphereBenchmark();
    benchmark.n = 20;
    benchmark.fields = 1;
    benchmark.threads = 1;
    benchmark.allocate();
    assertArrayEquals(benchmark.toValues()[0], benchmark.directSum(), 2e-12);
  }
}
