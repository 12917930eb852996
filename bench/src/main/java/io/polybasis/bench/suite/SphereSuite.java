package io.polybasis.bench.suite;

import io.polybasis.bench.jmh.SphereBenchmark;
import io.polybasis.bench.report.Table;
import io.polybasis.bench.timing.Forks;
import io.polybasis.bench.timing.Job;
import io.polybasis.bench.timing.KernelSetting;
import io.polybasis.bench.timing.Timer;
import java.util.List;

/** Spherical harmonic transforms of degree L, on a Gauss grid of (L + 1) × (2L + 2). */
public final class SphereSuite {
  private static final int BATCH = 8;

  private SphereSuite() {}

  public static List<Table> measure() {
    List<KernelSetting> columns = KernelSetting.columns();
    Timer typical = new Timer(KernelSetting.typical(columns));
    return List.of(
        inDcts(typical, 256, 1024, 2048),
        inDcts(new Timer(columns.get(0)), 256, 1024),
        speedUps(typical));
  }

  private static Job job(String method, int n) {
    return Job.of(SphereBenchmark.class, method, n);
  }

  private static Table inDcts(Timer timer, int... sizes) {
    Table table =
        new Table(
            "The sphere, " + timer.kernels() + ", in DCTs of the grid's size",
            "L",
            List.of("toValues", "toCoefficients", "1 DCT, ms"));
    for (int n : sizes) {
      Forks forks = timer.inTurn(Job.dct(2L * n * n), job("toValues", n), job("toCoefficients", n));
      table.add(n - 1, forks.ratio(1, 0), forks.ratio(2, 0), forks.seconds(0).times(1e3));
    }
    return table;
  }

  private static Table speedUps(Timer timer) {
    Table table = new Table("The sphere, speed-ups", "figure", List.of(timer.kernels()));
    for (String method : List.of("toValues", "toCoefficients")) {
      Job one = job(method, 1024);
      Forks forks = timer.inTurn(one, one.with("fields", BATCH), one.with("threads", 2));
      table.add(
          method + " at L = 1,023, for each field in a batch of eight",
          forks.ratio(0, 1).times(BATCH));
      table.add(method + " at L = 1,023, with two threads", forks.ratio(0, 2));
    }
    table.add(
        "toValues at L = 127, over the direct sum",
        timer.ratio(job("directSum", 128), job("toValues", 128)));
    return table;
  }
}
