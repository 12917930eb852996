package io.polybasis.bench;

import io.polybasis.bench.report.AccuracyReport;
import io.polybasis.bench.report.Comparison;
import io.polybasis.bench.report.HankelScaling;
import io.polybasis.bench.report.Headlines;
import io.polybasis.bench.report.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Runs the suites named on the command line, or "all". It prints their tables, writes them with CSV
 * files and plots under target/report, and exits with 1 if an error is above its bound.
 */
public final class Bench {
  private static final Path REPORT = Path.of("target", "report");

  private static final SortedMap<String, Supplier<List<Table>>> SUITES =
      new TreeMap<>(
          Map.of(
              "accuracy", AccuracyReport::measure,
              "compare", Comparison::measure,
              "crossover", Comparison::crossover,
              "grids", Headlines::grids,
              "hankel", HankelScaling::measure,
              "multipole", Headlines::multipole,
              "toeplitz-hankel", Headlines::toeplitzHankel));

  private Bench() {}

  public static void main(String[] args) throws IOException {
    List<String> suites =
        List.of(args).contains("all") ? List.copyOf(SUITES.keySet()) : List.of(args);
    if (suites.isEmpty() || !SUITES.keySet().containsAll(suites)) {
      System.err.println("suite must be all, or some of " + SUITES.keySet() + ", but is " + suites);
      System.exit(2);
    }
    List<String> failures = new ArrayList<>();
    for (String suite : suites) {
      System.err.printf("Suite %d of %d: %s%n", suites.indexOf(suite) + 1, suites.size(), suite);
      List<Table> tables = SUITES.get(suite).get();
      for (int k = 0; k < tables.size(); k++) {
        System.out.println(tables.get(k).markdown());
        tables.get(k).write(REPORT, suite + "-" + (k + 1));
        failures.addAll(tables.get(k).failures());
      }
    }
    System.err.println("Written to " + REPORT);
    failures.forEach(failure -> System.err.println("Regression: " + failure));
    System.exit(failures.isEmpty() ? 0 : 1);
  }
}
