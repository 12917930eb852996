package io.polybasis.bench.suite;

import io.polybasis.bench.jmh.BatchBenchmark;
import io.polybasis.bench.jmh.Pair;
import io.polybasis.bench.report.Table;
import io.polybasis.bench.timing.Job;
import io.polybasis.bench.timing.Timer;
import io.polybasis.transforms.Algorithm;
import java.util.List;
import java.util.Set;

/** The default engine, and batches. */
public final class MultipoleSuite {
  private MultipoleSuite() {}

  public static List<Table> measure() {
    KernelColumns columns = new KernelColumns();
    return List.of(
        columns.measure(Algorithm.AUTO, List.of(10, 14, 20), Set.of(14, 20)),
        otherFigures(columns.typical()));
  }

  private static Table otherFigures(Timer timer) {
    Table table = new Table("AUTO, other figures", "figure", List.of(timer.kernels()));
    Job apply = Jobs.conversion(Algorithm.AUTO, Jobs.APPLY, 1 << 20);
    table.add("to Chebyshev at 2^20, DCTs", timer.dcts(apply.with("pair", Pair.TO_CHEBYSHEV)));
    table.add("the Jacobi pair at 2^20, DCTs", timer.dcts(apply.with("pair", Pair.JACOBI)));
    table.add("a whole gap of one at 2^20, DCTs", timer.dcts(apply.with("pair", Pair.WHOLE_GAP)));
    table.add("speed-up with two threads at 2^20", timer.ratio(apply, apply.with("threads", 2)));
    table.add(
        "speed-up of a batch of 4,096 x 256 over a loop",
        timer.ratio(batch("loop", 256, 4096), batch("batch", 256, 4096)));
    table.add(
        "speed-up of that batch with two threads",
        timer.ratio(batch("batch", 256, 4096), batch("batch", 256, 4096).with("threads", 2)));
    table.add(
        "time along axis 0 of 64 x 4,096, over the same vectors as rows",
        timer.ratio(batch("columns", 64, 4096), batch("rows", 64, 4096)));
    table.add(
        "time along axis 0 of 512 x 512, over the same vectors as rows",
        timer.ratio(batch("columns", 512, 512), batch("rows", 512, 512)));
    return table;
  }

  private static Job batch(String method, int n, int vectors) {
    return Job.of(BatchBenchmark.class, method, n).with("vectors", vectors);
  }
}
