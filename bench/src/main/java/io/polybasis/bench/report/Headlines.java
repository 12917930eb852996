package io.polybasis.bench.report;

import io.polybasis.bench.jmh.BatchBenchmark;
import io.polybasis.bench.jmh.ConversionBenchmark;
import io.polybasis.bench.jmh.FactorsBenchmark;
import io.polybasis.bench.jmh.GridBenchmark;
import io.polybasis.bench.jmh.Pair;
import io.polybasis.bench.jmh.TextbookBenchmark;
import io.polybasis.bench.jmh.Timing;
import io.polybasis.bench.jmh.Timing.Effort;
import io.polybasis.transforms.Algorithm;
import java.util.List;

/** Single figures, measured for longer than a sweep can afford. */
public final class Headlines {
  private static final int LARGE = 1 << 20;
  private static final List<String> FIGURE = List.of("figure", "value");

  private Headlines() {}

  private static Timing apply(int n) {
    return new Timing(ConversionBenchmark.class, "apply", n);
  }

  public static List<Table> multipole() {
    Table speeds =
        new Table(
            "AUTO, in DCTs", List.of("n", "to Legendre", "to Chebyshev", "no JVM flags", "Jacobi"));
    Table more = new Table("AUTO, other figures", FIGURE);
    for (int n : new int[] {1 << 10, 1 << 14, LARGE}) {
      speeds.add(
          n,
          apply(n).dcts(),
          apply(n).with("pair", Pair.TO_CHEBYSHEV).dcts(),
          apply(n).withoutFlags().dcts(),
          apply(n).with("pair", Pair.JACOBI).dcts());
      if (n == LARGE) {
        more.add(
            "plan + apply at 2^20, DCTs",
            new Timing(ConversionBenchmark.class, "planAndApply", n).dcts());
        more.add("apply at 2^20 and tolerance 1e-8, DCTs", apply(n).with("tolerance", 1e-8).dcts());
        more.add("a whole gap of one at 2^20, DCTs", apply(n).with("pair", Pair.WHOLE_GAP).dcts());
        double forward = apply(n).seconds();
        more.add(
            "speed-up with two threads at 2^20", forward / apply(n).with("threads", 2).seconds());
        for (int size : new int[] {n + 1, 16 * n}) {
          more.add(
              "time a coefficient at " + size + ", over that at 2^20",
              apply(size).seconds() / size / (forward / n));
        }
      }
    }
    more.add(
        "speed-up of a batch of 4,096 x 256 over a loop",
        new Timing(BatchBenchmark.class, "loop", 256).seconds()
            / new Timing(BatchBenchmark.class, "batch", 256).seconds());
    return List.of(speeds, more);
  }

  public static List<Table> toeplitzHankel() {
    Table table = new Table("TOEPLITZ_HANKEL at n = 2^20", FIGURE);
    table.add("apply to Legendre, DCTs", fft("apply").dcts());
    table.add("apply to Chebyshev, DCTs", fft("apply").with("pair", Pair.TO_CHEBYSHEV).dcts());
    table.add("apply to Legendre with no JVM flags, DCTs", fft("apply").withoutFlags().dcts());
    table.add("plan + apply to Legendre, DCTs", fft("planAndApply").dcts());
    table.add("apply at tolerance 1e-8, DCTs", fft("apply").with("tolerance", 1e-8).dcts());
    double apply = fft("apply").seconds();
    table.add("speed-up with two threads", apply / fft("apply").with("threads", 2).seconds());
    table.add(
        "speed-up of apply over the textbook method",
        new Timing(TextbookBenchmark.class, "apply", LARGE).effort(Effort.QUICK).seconds() / apply);
    table.add(
        "speed-up of finding the factors over pivoted Cholesky",
        new Timing(FactorsBenchmark.class, "cholesky", LARGE).effort(Effort.QUICK).seconds()
            / new Timing(FactorsBenchmark.class, "sampled", LARGE).seconds());
    return List.of(table);
  }

  private static Timing fft(String method) {
    return new Timing(ConversionBenchmark.class, method, LARGE)
        .with("algorithm", Algorithm.TOEPLITZ_HANKEL);
  }

  public static List<Table> grids() {
    Table table = new Table("Legendre series on grids of 2^20 points", FIGURE);
    Timing firstKind = new Timing(GridBenchmark.class, "toValues", LARGE);
    table.add("toValues on first-kind points, DCTs", firstKind.dcts());
    table.add(
        "toValues on Gauss nodes, DCTs",
        new Timing(GridBenchmark.class, "toValues", LARGE).with("gauss", true).dcts());
    table.add(
        "building the Gauss grid, DCTs",
        new Timing(GridBenchmark.class, "grid", LARGE).with("gauss", true).dcts());
    table.add(
        "the prime length 2^20 - 3, over 2^20",
        new Timing(GridBenchmark.class, "toValues", LARGE - 3).seconds() / firstKind.seconds());
    return List.of(table);
  }
}
