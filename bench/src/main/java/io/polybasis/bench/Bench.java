package io.polybasis.bench;

import io.polybasis.bench.report.Comparison;
import io.polybasis.bench.report.HankelScaling;
import io.polybasis.bench.report.Headlines;
import io.polybasis.bench.report.Table;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Runs the suites named on the command line, and prints their tables. */
public final class Bench {
  private static final Map<String, Supplier<List<Table>>> SUITES =
      Map.of(
          "compare",
          Comparison::measure,
          "toeplitz-hankel",
          Headlines::toeplitzHankel,
          "hankel",
          HankelScaling::measure);

  private Bench() {}

  public static void main(String[] args) {
    for (String suite : args) {
      SUITES.get(suite).get().forEach(table -> System.out.println(table.markdown()));
    }
  }
}
