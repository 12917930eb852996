package io.polybasis.bench.suite;

import io.polybasis.bench.jmh.GridBenchmark;
import io.polybasis.bench.report.Table;
import io.polybasis.bench.timing.Job;
import io.polybasis.bench.timing.KernelSetting;
import io.polybasis.bench.timing.Timer;
import java.util.List;

/** A Legendre series' values on grids. */
public final class GridsSuite {
  private static final int N = 1 << 20;

  private GridsSuite() {}

  public static List<Table> measure() {
    Timer timer = new Timer(KernelSetting.inherited());
    Table table =
        new Table("Legendre series on grids of 2^20 points", "figure", List.of(timer.kernels()));
    Job toValues = Job.of(GridBenchmark.class, "toValues", N);
    table.add("toValues on first-kind points, DCTs", timer.dcts(toValues));
    table.add("that of a Chebyshev series, DCTs", timer.dcts(toValues.with("chebyshev", true)));
    table.add("toValues on Gauss nodes, DCTs", timer.dcts(toValues.with("gauss", true)));
    table.add(
        "building the Gauss grid, DCTs",
        timer.dcts(Job.of(GridBenchmark.class, "grid", N).with("gauss", true)));
    table.add(
        "the prime length 2^20 - 3, over 2^20", timer.ratio(toValues.with("n", N - 3), toValues));
    Job cosines = toValues.with("chebyshev", true);
    table.add(
        "a Chebyshev series at 10^5 over 2^17, a point",
        timer.ratio(cosines.with("n", 100_000), cosines.with("n", 1 << 17)).times((1 << 17) / 1e5));
    return List.of(table);
  }
}
