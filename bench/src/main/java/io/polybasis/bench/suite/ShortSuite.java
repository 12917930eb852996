package io.polybasis.bench.suite;

import io.polybasis.bench.jmh.ShortBenchmark;
import io.polybasis.bench.jmh.ShortBenchmark.Nodes;
import io.polybasis.bench.report.Table;
import io.polybasis.bench.timing.Forks;
import io.polybasis.bench.timing.Job;
import io.polybasis.bench.timing.KernelSetting;
import io.polybasis.bench.timing.Timer;
import java.util.List;

/** Transforms at the sizes that spectral codes use. */
public final class ShortSuite {
  private static final int BATCH = 256;

  private ShortSuite() {}

  public static List<Table> measure() {
    List<KernelSetting> columns = KernelSetting.columns();
    Timer typical = new Timer(KernelSetting.typical(columns));
    return List.of(againstSize(typical), inDcts(typical), inDcts(new Timer(columns.get(0))));
  }

  private static Job job(Nodes nodes, int n) {
    return Job.of(ShortBenchmark.class, "apply", n).with("nodes", nodes);
  }

  private static Table againstSize(Timer timer) {
    Table table =
        new Table(
            "Legendre values on Gauss nodes, " + timer.kernels() + ", in microseconds a vector",
            "n",
            List.of("matrix loop", "one vector", "in a batch", "1 DCT"));
    for (int n = 8; n <= 4096; n *= 2) {
      Job alone = job(Nodes.GAUSS, n);
      Forks forks =
          timer.inTurn(
              Job.dct(n),
              Job.of(ShortBenchmark.class, "matrixLoop", n),
              alone,
              alone.with("vectors", BATCH));
      table.add(
          n,
          forks.seconds(1).times(1e6),
          forks.seconds(2).times(1e6),
          forks.seconds(3).times(1e6 / BATCH),
          forks.seconds(0).times(1e6));
    }
    return table;
  }

  private static Table inDcts(Timer timer) {
    Table table =
        new Table(
            "Short transforms, " + timer.kernels() + ", in DCTs a vector",
            "nodes",
            List.of(
                "values, batch", "coefficients, batch", "values, alone", "coefficients, alone"));
    addRows(table, timer, Nodes.GAUSS, 16, 64, 256, 1024);
    addRows(table, timer, Nodes.LOBATTO, 64);
    addRows(table, timer, Nodes.FIRST_KIND, 32, 96, 256, 360, 1000, 1024);
    addRows(table, timer, Nodes.SECOND_KIND, 256);
    return table;
  }

  private static void addRows(Table table, Timer timer, Nodes nodes, int... sizes) {
    for (int n : sizes) {
      Job values = job(nodes, n);
      Job coefficients = values.with("analysis", true);
      Job dct = Job.dct(n);
      Forks forks =
          timer.inTurn(
              dct,
              values.with("vectors", BATCH),
              coefficients.with("vectors", BATCH),
              values,
              coefficients);
      // The unit is the next power of two's time, scaled down to n.
      double scale = (double) dct.size() / n;
      table.add(
          nodes + " " + n,
          forks.ratio(1, 0).times(scale / BATCH),
          forks.ratio(2, 0).times(scale / BATCH),
          forks.ratio(3, 0).times(scale),
          forks.ratio(4, 0).times(scale));
    }
  }
}
