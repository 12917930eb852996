package io.polybasis.bench.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobTest {
  @Test
  void aJobSurvivesItsTripToAFork() {
    String text = "Conversion.apply algorithm=DIRECT n=64 tolerance=1e-8";
    assertEquals(text, Job.parse(text).toString());
  }

  @Test
  void everyBenchmarkCanBeSetUpAndCalled() throws Throwable {
    for (BenchmarkMethod method : BenchmarkMethod.all()) {
      assertNotNull(Job.parse(method + " n=16").prepare().invoke(), method.toString());
    }
  }

  @Test
  void theUnitHasAPowerOfTwoLength() {
    assertEquals(1024, Job.dct(1021).size());
    assertEquals(1024, Job.dct(1024).size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Dct.plan",
        "Dct.apply 8",
        "Dct.apply m=8",
        "Dct.apply n=x",
        "Grid.grid gauss=1"
      })
  void aMistypedJobIsRefused(String text) {
    assertThrows(IllegalArgumentException.class, () -> Job.parse(text));
  }
}
