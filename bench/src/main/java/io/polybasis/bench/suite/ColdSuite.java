package io.polybasis.bench.suite;

import io.polybasis.bench.report.Table;
import io.polybasis.bench.timing.FirstCalls;
import io.polybasis.bench.timing.KernelSetting;
import java.util.List;

/** What a script or a test waits for: the first calls in a new JVM. */
public final class ColdSuite {
  private ColdSuite() {}

  public static List<Table> measure() {
    Table table =
        new Table(
            "Chebyshev to Legendre at n = " + FirstCalls.SIZE + " in a new JVM, in milliseconds",
            "kernels",
            List.of("the first call", FirstCalls.CALLS + " calls"));
    for (KernelSetting setting : KernelSetting.columns()) {
      table.add(setting.name(), FirstCalls.measure(setting).toArray());
    }
    return List.of(table);
  }
}
