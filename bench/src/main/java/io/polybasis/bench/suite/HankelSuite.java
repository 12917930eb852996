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
    return List.of(sizes(), times(new Timer(KernelSetting.inherited())));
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
          milliseconds(timer, "sublinear", n),
          n > LARGEST_CHOLESKY ? Table.BLANK : milliseconds(timer, "cholesky", n),
          n > LARGEST_DENSE ? Table.BLANK : milliseconds(timer, "eigendecomposition", n));
    }
    return table;
  }

  private static Figure milliseconds(Timer timer, String method, long n) {
    return timer.seconds(Job.of(HankelBenchmark.class, method, n)).times(1e3);
  }
}
