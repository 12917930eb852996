package io.polybasis.bench.report;

import io.polybasis.bench.jmh.ConversionBenchmark;
import io.polybasis.bench.jmh.TextbookBenchmark;
import io.polybasis.bench.jmh.Timing;
import io.polybasis.bench.jmh.Timing.Effort;
import io.polybasis.transforms.Algorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Every engine beside the baselines, on Chebyshev → Legendre from n = 2^4 to 2^22. */
public final class Comparison {
  private static final int[] EXPONENTS = {4, 8, 12, 15, 18, 20, 22};
  static final int LARGEST_DIRECT = 1 << 15;

  /** The engines that can be asked for by name. */
  static final List<Algorithm> ENGINES =
      Arrays.stream(Algorithm.values()).filter(engine -> engine != Algorithm.AUTO).toList();

  private Comparison() {}

  /** Tables of apply, plan, and plan + apply. */
  public static List<Table> measure() {
    List<String> headings = new ArrayList<>(List.of("n"));
    ENGINES.forEach(engine -> headings.add(engine.name()));
    headings.addAll(List.of("textbook", "1 DCT"));
    List<String> methods = List.of("apply", "plan", "planAndApply");
    List<Table> tables =
        Stream.of("Apply", "Plan", "Plan + apply")
            .map(
                title ->
                    new Table(title + ", Chebyshev to Legendre, in microseconds", headings)
                        .plotted("microseconds"))
            .toList();
    for (int exponent : EXPONENTS) {
      int n = 1 << exponent;
      double dct = Timing.dct(n);
      for (int m = 0; m < methods.size(); m++) {
        List<Object> row = new ArrayList<>(List.of(n));
        for (Algorithm engine : ENGINES) {
          row.add(1e6 * engine(engine, methods.get(m), n));
        }
        Effort effort = exponent >= 20 ? Effort.ONCE : Effort.QUICK;
        row.add(
            1e6 * new Timing(TextbookBenchmark.class, methods.get(m), n).effort(effort).seconds());
        row.add(1e6 * dct);
        tables.get(m).add(row.toArray());
      }
    }
    return tables;
  }

  /** The two engines that AUTO chooses between, around the size at which it switches. */
  public static List<Table> crossover() {
    Table table =
        new Table("DIRECT's time over MULTIPOLE's", List.of("n", "apply", "plan + apply"));
    for (int n : new int[] {640, 704, 2048}) {
      table.add(n, ratio("apply", n), ratio("planAndApply", n));
    }
    return List.of(table);
  }

  private static double ratio(String method, int n) {
    return engine(Algorithm.DIRECT, method, n) / engine(Algorithm.MULTIPOLE, method, n);
  }

  private static double engine(Algorithm engine, String method, int n) {
    if (engine == Algorithm.DIRECT && n > LARGEST_DIRECT) {
      return Double.NaN;
    }
    return new Timing(ConversionBenchmark.class, method, n)
        .with("algorithm", engine)
        .effort(
            engine != Algorithm.TOEPLITZ_HANKEL
                ? Effort.COMPILED
                : n > 1 << 20 ? Effort.ONCE : Effort.QUICK)
        .seconds();
  }
}
