package io.polybasis.bench.suite;

import io.polybasis.bench.jmh.Family;
import io.polybasis.bench.jmh.PolynomialBenchmark;
import io.polybasis.bench.jmh.RuleBenchmark;
import io.polybasis.bench.report.Table;
import io.polybasis.bench.timing.Job;
import io.polybasis.bench.timing.KernelSetting;
import io.polybasis.bench.timing.Timer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Small jobs with no JVM flags, in DCTs of length 1,024. */
public final class EverydaySuite {
  private EverydaySuite() {}

  public static List<Table> measure() {
    Timer timer = new Timer(KernelSetting.columns().get(0));
    Map<String, Job> jobs = new LinkedHashMap<>();
    jobs.put("the derivative of 1,024 Legendre terms", job("derivative", 1024));
    jobs.put(
        "the antiderivative of 1,024 Jacobi terms",
        job("antiderivative", 1024).with("family", Family.JACOBI));
    for (int n : new int[] {16, 128}) {
      jobs.put("the square of " + n + " Legendre terms", job("square", n));
    }
    for (int n : new int[] {16, 100}) {
      jobs.put(
          "the roots of " + n + " Chebyshev terms",
          job("roots", n).with("family", Family.CHEBYSHEV));
    }
    for (int n : new int[] {10, 100}) {
      jobs.put("a fit to 10,000 points, degree " + n, job("fit", n).with("points", 10_000));
    }
    jobs.put(
        "a Gauss-Legendre rule of 20 nodes",
        Job.of(RuleBenchmark.class, "gauss", 20).with("family", Family.LEGENDRE));

    Table table =
        new Table("Everyday jobs, in DCTs of length 1,024", "job", List.of(timer.kernels()));
    jobs.forEach((name, job) -> table.add(name, timer.ratio(job, Job.dct(1024))));
    return List.of(table);
  }

  private static Job job(String method, int n) {
    return Job.of(PolynomialBenchmark.class, method, n);
  }
}
