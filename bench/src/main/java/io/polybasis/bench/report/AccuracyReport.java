package io.polybasis.bench.report;

import io.polybasis.accuracy.Conversion;
import io.polybasis.accuracy.Family;
import io.polybasis.accuracy.Input;
import io.polybasis.accuracy.SampledRows;
import io.polybasis.transforms.Algorithm;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Errors of every engine against the references. A table fails if an error is above its bound. */
public final class AccuracyReport {
  private static final int LARGEST_BY_RECURRENCE = 4096;
  private static final int RANDOM_CASES = 20;

  private AccuracyReport() {}

  public static List<Table> measure() {
    List<Table> tables = new ArrayList<>();
    for (Input input : List.of(Input.SIGNED, Input.POSITIVE)) {
      Table table =
          table("Error of Chebyshev to and from Legendre, " + input + " input", "n")
              .plotted("error");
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
        cases.parallelStream().map(AccuracyReport::familyErrors).toList();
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
        engine == Algorithm.DIRECT && n > Comparison.LARGEST_DIRECT
            ? -1
            : Math.max(
                toLegendre.error(x, there.plan(n, engine).apply(x)),
                toChebyshev.error(x, back.plan(n, engine).apply(x)));
  }

  private static Table table(String title, String first) {
    List<String> headings = new ArrayList<>(List.of(first));
    Comparison.ENGINES.forEach(engine -> headings.add(engine.name()));
    return new Table(title, headings);
  }

  static void addRow(Table table, Object label, ToDoubleFunction<Algorithm> errors, double bound) {
    List<Object> row = new ArrayList<>(List.of(label));
    for (Algorithm engine : Comparison.ENGINES) {
      double error = errors.applyAsDouble(engine);
      if (!(error <= bound)) {
        table.fail(engine + " at " + label + ": error " + error + " is above " + bound);
      }
      row.add(error < 0 ? Double.NaN : error);
    }
    table.add(row.toArray());
  }
}
