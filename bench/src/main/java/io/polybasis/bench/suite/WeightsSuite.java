package io.polybasis.bench.suite;

import io.polybasis.bench.jmh.WeightBenchmark;
import io.polybasis.bench.report.Table;
import io.polybasis.bench.timing.Figure;
import io.polybasis.bench.timing.Forks;
import io.polybasis.bench.timing.Job;
import io.polybasis.bench.timing.KernelSetting;
import io.polybasis.bench.timing.Timer;
import java.util.List;

/** Bases for a weight of one's own, and projections. */
public final class WeightsSuite {
  private static final int LONG = 1 << 16;

  private WeightsSuite() {}

  public static List<Table> measure() {
    List<KernelSetting> settings = KernelSetting.columns();
    Table conversions =
        new Table(
            "Banded conversions at 2^16, in DCTs",
            "g, kernels",
            List.of("from Chebyshev", "to Chebyshev"));
    for (boolean steep : new boolean[] {false, true}) {
      for (KernelSetting setting : settings) {
        Forks forks =
            new Timer(setting)
                .inTurn(
                    Job.dct(LONG),
                    job("fromChebyshev", LONG).with("steep", steep),
                    job("toChebyshev", LONG).with("steep", steep));
        conversions.add(
            (steep ? "exp(10t), " : "1/(1.78 - t), ") + setting.name(),
            forks.ratio(1, 0),
            forks.ratio(2, 0));
      }
    }
    Timer timer = new Timer(settings.get(0));
    Table jobs = new Table("Any weight, in milliseconds", "job", List.of(timer.kernels()));
    jobs.add("withWeight, n = 20", milliseconds(timer, "withWeight", 20));
    jobs.add("withWeight, n = 2^16", milliseconds(timer, "withWeight", LONG));
    jobs.add("its Gauss rule of 20 nodes", milliseconds(timer, "gauss", 20));
    jobs.add("its Gauss rule of 1,000 nodes", milliseconds(timer, "gauss", 1000));
    jobs.add("ofSamples, 10^6 points and n = 10", milliseconds(timer, "ofSamples", 1_000_000));
    jobs.add("project, 1,000 pieces at degree 2,000", milliseconds(timer, "project", 2000));
    return List.of(conversions, jobs);
  }

  private static Figure milliseconds(Timer timer, String method, int n) {
    return timer.seconds(job(method, n)).times(1e3);
  }

  private static Job job(String method, int n) {
    return Job.of(WeightBenchmark.class, method, n);
  }
}
