package io.polybasis.bench.suite;

import io.polybasis.bench.jmh.HankelBenchmark;
import io.polybasis.bench.report.Table;
import io.polybasis.bench.timing.Figure;
import io.polybasis.bench.timing.Job;
import io.polybasis.bench.timing.KernelSetting;
import io.polybasis.bench.timing.Timer;
import io.polybasis.hankel.HankelApproximation;
import java.util.List;

/** How hankel-lra grows with n, beside pivoted Cholesky and a dense eigendecomposition. */
public final class HankelSuite {
  private static final long LARGEST_DENSE = 1 << 10;
  private static final long LARGEST_CHOLESKY = 1 << 20;

  private HankelSuite() {}

  public static List<Table> measure() {
    Timer timer = new Timer(KernelSetting.inherited());
    return List.of(sizes(), times(timer), ratios(timer));
  }

  private static Table sizes() {
    Table table =
        new Table("The Hilbert matrix at tolerance 1e-12", "n", List.of("rank", "entries read"));
    for (int exponent = 10; exponent <= 40; exponent += 5) {
      HankelBenchmark benchmark = new HankelBenchmark();
      benchmark.n = 1L << exponent;
      HankelApproximation result = benchmark.sublinear();
      table.add(benchmark.n, result.rank(), result.entriesRead());
    }
    return table;
  }

  /** In milliseconds, since no DCT has 2^40 points. */
  private static Table times(Timer timer) {
    Table table =
        new Table(
            "Its factorisation, in milliseconds",
            "n",
            List.of("hankel-lra", "pivoted Cholesky", "eigendecomposition"));
    for (long n : new long[] {1L << 10, 1L << 20, 1L << 40}) {
      table.add(
          n,
          milliseconds(timer, "symbol", n),
          n > LARGEST_CHOLESKY ? Table.BLANK : milliseconds(timer, "cholesky", n),
          n > LARGEST_DENSE ? Table.BLANK : milliseconds(timer, "eigendecomposition", n));
    }
    return table;
  }

  private static Table ratios(Timer timer) {
    Table table = new Table("approximateSymbol, other figures", "figure", List.of("value"));
    table.add("at 2^20, DCTs", timer.dcts(Job.of(HankelBenchmark.class, "symbol", 1 << 20)));
    table.add(
        "speed-up over pivoted Cholesky at 2^15",
        timer.ratio(
            Job.of(HankelBenchmark.class, "cholesky", 1 << 15),
            Job.of(HankelBenchmark.class, "symbol", 1 << 15)));
    table.add(
        "nodes on both sides of 1 and -1 at 2^40, milliseconds",
        milliseconds(timer, "fourSides", 1L << 40));
    return table;
  }

  private static Figure milliseconds(Timer timer, String method, long n) {
    return timer.seconds(Job.of(HankelBenchmark.class, method, n)).times(1e3);
  }
}
