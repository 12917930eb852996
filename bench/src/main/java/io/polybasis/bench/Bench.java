package io.polybasis.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.polybasis.bench.report.Plots;
import io.polybasis.bench.report.Table;
import io.polybasis.bench.suite.AccuracySuite;
import io.polybasis.bench.suite.ColdSuite;
import io.polybasis.bench.suite.CompareSuite;
import io.polybasis.bench.suite.CrossoverSuite;
import io.polybasis.bench.suite.EverydaySuite;
import io.polybasis.bench.suite.GridsSuite;
import io.polybasis.bench.suite.HankelSuite;
import io.polybasis.bench.suite.MultipoleSuite;
import io.polybasis.bench.suite.PolynomialSuite;
import io.polybasis.bench.suite.RulesSuite;
import io.polybasis.bench.suite.ShortSuite;
import io.polybasis.bench.suite.SphereSuite;
import io.polybasis.bench.suite.ToeplitzHankelSuite;
import io.polybasis.bench.suite.WeightsSuite;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Runs the suites named on the command line, or "all". It prints their tables, writes them with CSV
 * files and plots under target/report, and exits with 1 if an error is above its bound. It also
 * times a single figure, or redraws the plots.
 */
public final class Bench {
  private static final Path REPORT = Path.of("target", "report");

  private static final SortedMap<String, Supplier<List<Table>>> SUITES =
      new TreeMap<>(
          Map.<String, Supplier<List<Table>>>ofEntries(
              Map.entry("accuracy", AccuracySuite::measure),
              Map.entry("cold", ColdSuite::measure),
              Map.entry("compare", CompareSuite::measure),
              Map.entry("crossover", CrossoverSuite::measure),
              Map.entry("everyday", EverydaySuite::measure),
              Map.entry("grids", GridsSuite::measure),
              Map.entry("hankel", HankelSuite::measure),
              Map.entry("multipole", MultipoleSuite::measure),
              Map.entry("polynomial", PolynomialSuite::measure),
              Map.entry("rules", RulesSuite::measure),
              Map.entry("short", ShortSuite::measure),
              Map.entry("sphere", SphereSuite::measure),
              Map.entry("toeplitz-hankel", ToeplitzHankelSuite::measure),
              Map.entry("weights", WeightsSuite::measure)));

  private static final String USAGE =
      """
      The arguments, or Maven's -Dsuite, are one of:
        all, or some of %s
        plots, to redraw them from the CSV files in %s
        %s, where a JOB is like Conversion.apply n=16384 threads=2
      """
          .formatted(SUITES.keySet(), REPORT, SingleFigure.USAGE);

  private Bench() {}

  public static void main(String[] args) throws IOException {
    // In an ASCII locale, JDK 17 would print each ± as a question mark.
    System.setOut(new PrintStream(System.out, true, UTF_8));
    System.setErr(new PrintStream(System.err, true, UTF_8));
    List<String> words = List.of(args);
    if (words.equals(List.of("plots"))) {
      System.err.println("Drawn: " + Plots.draw(REPORT));
    } else if (words.indexOf("time") == 0) {
      time(words.subList(1, words.size()));
    } else {
      run(words.contains("all") ? List.copyOf(SUITES.keySet()) : words);
    }
  }

  private static void time(List<String> words) {
    try {
      System.out.println(SingleFigure.parse(words).measure());
    } catch (IllegalArgumentException e) {
      refuse(e.getMessage());
    }
  }

  private static void run(List<String> suites) throws IOException {
    if (suites.isEmpty() || !SUITES.keySet().containsAll(suites)) {
      refuse("no such suites: " + suites);
    }
    List<String> failures = new ArrayList<>();
    for (String suite : suites) {
      System.err.printf("Suite %d of %d: %s%n", suites.indexOf(suite) + 1, suites.size(), suite);
      long start = System.nanoTime();
      List<Table> tables = SUITES.get(suite).get();
      for (int k = 0; k < tables.size(); k++) {
        System.out.println(tables.get(k).markdown());
        tables.get(k).write(REPORT, suite + "-" + (k + 1));
        failures.addAll(tables.get(k).failures());
      }
      Plots.draw(REPORT, suite);
      System.err.printf("Suite %s took %.0f s%n", suite, (System.nanoTime() - start) / 1e9);
    }
    System.err.println("Written to " + REPORT);
    failures.forEach(failure -> System.err.println("Regression: " + failure));
    System.exit(failures.isEmpty() ? 0 : 1);
  }

  private static void refuse(String reason) {
    System.err.println(reason);
    System.err.print(USAGE);
    System.exit(2);
  }
}
