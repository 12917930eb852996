package io.polybasis.bench.report;

import io.polybasis.bench.jmh.ConversionBenchmark;
import io.polybasis.bench.jmh.TextbookBenchmark;
import io.polybasis.bench.jmh.Timing;
import io.polybasis.bench.jmh.Timing.Effort;
import io.polybasis.transforms.Algorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Every engine beside the baselines, on Chebyshev → Legendre from n = 2^4 to 2^22. */
public final class Comparison {
  private static final int[] EXPONENTS = {4, 6, 8, 10, 12, 15, 18, 20, 22};
  private static final int LARGEST_DIRECT = 1 << 15;

  /** The engines that can be asked for by name. */
  static final List<Algorithm> ENGINES =
      Arrays.stream(Algorithm.values()).filter(engine -> engine != Algorithm.AUTO).toList();

  private Comparison() {}

  /** Tables of apply, plan, and plan + apply. */
  public static List<Table> measure() {
    List<String> headings = new ArrayList<>(List.of("n", "1 DCT, µs"));
    ENGINES.forEach(engine -> headings.add(engine.name()));
    headings.add("textbook");
    List<String> methods = List.of("apply", "plan", "planAndApply");
    List<Table> tables =
        List.of(
            new Table("Apply, in DCTs", headings),
            new Table("Plan, in DCTs", headings),
            new Table("Plan + apply, in DCTs", headings));
    for (int exponent : EXPONENTS) {
      int n = 1 << exponent;
      double dct = Timing.dct(n, Effort.QUICK);
      for (int m = 0; m < methods.size(); m++) {
        List<Object> row = new ArrayList<>(List.of(n, dct * 1e6));
        for (Algorithm engine : ENGINES) {
          row.add(engine(engine, methods.get(m), n) / dct);
        }
        Effort effort = exponent >= 20 ? Effort.ONCE : Effort.QUICK;
        row.add(
            new Timing(TextbookBenchmark.class, methods.get(m), n).effort(effort).seconds() / dct);
        tables.get(m).add(row.toArray());
      }
    }
    return tables;
  }

  private static double engine(Algorithm engine, String method, int n) {
    if (engine == Algorithm.DIRECT && n > LARGEST_DIRECT) {
      return Double.NaN;
    }
    return new Timing(ConversionBenchmark.class, method, n)
        .with("algorithm", engine)
        .effort(Effort.QUICK)
        .seconds();
  }
}
