package io.polybasis.bench.suite;

import io.polybasis.bench.jmh.Family;
import io.polybasis.bench.jmh.PolynomialBenchmark;
import io.polybasis.bench.report.Table;
import io.polybasis.bench.timing.Job;
import io.polybasis.bench.timing.KernelSetting;
import io.polybasis.bench.timing.Timer;
import java.util.List;

/** Computing with a series. */
public final class PolynomialSuite {
  private static final int LONG = 1 << 18;

  private PolynomialSuite() {}

  public static List<Table> measure() {
    Timer timer = new Timer(KernelSetting.inherited());
    Table table =
        new Table("A random Legendre series, unless stated", "figure", List.of(timer.kernels()));
    Job values = job("values", LONG).with("points", LONG);
    table.add("2^18 terms at 2^18 points, DCTs", timer.dcts(values));
    table.add(
        "the same in Jacobi (1.9, 1.3), DCTs",
        timer.dcts(values.with("family", Family.JACOBI_NEAR_TWO)));
    for (int terms : new int[] {10, 100}) {
      table.add(
          terms + " terms at 2^18 points, nanoseconds a term and point",
          timer.seconds(job("values", terms).with("points", LONG)).times(1e9 / terms / LONG));
    }
    table.add(
        "1,000 terms at one point, microseconds", timer.seconds(job("onePoint", 1000)).times(1e6));
    table.add("the square of 2^18 terms, DCTs", timer.dcts(job("square", LONG)));
    table.add("the derivative of 2^18 terms, DCTs", timer.dcts(job("derivative", LONG)));
    table.add(
        "the roots of 3,301 Chebyshev terms, about 1,900, milliseconds",
        timer.seconds(job("roots", 3301).with("family", Family.CHEBYSHEV)).times(1e3));
    return List.of(table);
  }

  private static Job job(String method, int n) {
    return Job.of(PolynomialBenchmark.class, method, n);
  }
}
