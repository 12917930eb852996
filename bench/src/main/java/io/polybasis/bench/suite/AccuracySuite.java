package io.polybasis.bench.suite;

import io.polybasis.accuracy.internal.Conversion;
import io.polybasis.accuracy.internal.Family;
import io.polybasis.accuracy.internal.Input;
import io.polybasis.accuracy.internal.SampledRows;
import io.polybasis.bench.report.Table;
import io.polybasis.transforms.Algorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Errors of every engine against the references. A table fails if an error is above its bound. */
public final class AccuracySuite {
  private static final int LARGEST_BY_RECURRENCE = 4096;
  private static final int RANDOM_CASES = 20;
  private static final int LARGEST_DIRECT = 1 << 15;

  /** The engines that can be asked for by name. */
  private static final List<Algorithm> ENGINES =
      Arrays.stream(Algorithm.values()).filter(engine -> engine != Algorithm.AUTO).toList();

  private AccuracySuite() {}

  public static List<Table> measure() {
    List<Table> tables = new ArrayList<>();
    for (Input input : List.of(Input.SIGNED, Input.POSITIVE)) {
      Table table = table("Error of Chebyshev to and from Legendre, " + input + " input", "n");
      for (int n = 16; n <= 1 << 20; n *= 4) {
        System.err.println(input + " input, n = " + n);
        addRow(table, n, mainErrors(input.vector(n, n)), input.bound());
      }
      tables.add(table);
    }
    Table families =
        table("Error of other conversions at n = " + LARGEST_BY_RECURRENCE, "conversion");
    List<Conversion> cases = new ArrayList<>(Conversion.hardCases());
    IntStream.range(0, RANDOM_CASES).mapToObj(Conversion::random).forEach(cases::add);
    List<Map<Algorithm, Double>> errors =
        cases.parallelStream().map(AccuracySuite::familyErrors).toList();
    for (int k = 0; k < cases.size(); k++) {
      addRow(families, cases.get(k), errors.get(k)::get, Conversion.BOUND);
    }
    tables.add(families);
    return tables;
  }

  private static Map<Algorithm, Double> familyErrors(Conversion conversion) {
    System.err.println(conversion);
    return conversion.errors(Input.all(LARGEST_BY_RECURRENCE, 1));
  }

  /** The larger error of the two directions, or −1 where the engine would take too long. */
  private static ToDoubleFunction<Algorithm> mainErrors(double[] x) {
    Conversion there = new Conversion(Family.chebyshev(), Family.legendre());
    Conversion back = new Conversion(Family.legendre(), Family.chebyshev());
    int n = x.length;
    if (n <= LARGEST_BY_RECURRENCE) {
      Map<Algorithm, Double> first = there.errors(x);
      Map<Algorithm, Double> second = back.errors(x);
      return engine -> Math.max(first.get(engine), second.get(engine));
    }
    SampledRows toLegendre = new SampledRows(n, true);
    SampledRows toChebyshev = new SampledRows(n, false);
    return engine ->
        engine == Algorithm.DIRECT && n > LARGEST_DIRECT
            ? -1
            : Math.max(
                toLegendre.error(x, there.plan(n, engine).apply(x)),
                toChebyshev.error(x, back.plan(n, engine).apply(x)));
  }

  private static Table table(String title, String first) {
    return new Table(title, first, ENGINES.stream().map(Algorithm::name).toList());
  }

  static void addRow(Table table, Object label, ToDoubleFunction<Algorithm> errors, double bound) {
    List<Object> row = new ArrayList<>();
    for (Algorithm engine : ENGINES) {
      double error = errors.applyAsDouble(engine);
      if (!(error <= bound)) {
        table.fail(engine + " at " + label + ": error " + error + " is above " + bound);
      }
      row.add(error < 0 ? Table.BLANK : error);
    }
    table.add(label, row.toArray());
  }
}
