package io.polybasis.bench.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Measures figures on one kernel setting, and reports its progress on standard error. */
public final class Timer {
  private final KernelSetting setting;

  public Timer(KernelSetting setting) {
    this.setting = setting;
  }

  /** The name of the setting, for a heading. */
  public String kernels() {
    return setting.name();
  }

  public Figure dcts(Job job) {
    return ratio(job, Job.dct(job.size()));
  }

  public Figure ratio(Job job, Job unit) {
    return inTurn(unit, job).ratio(1, 0);
  }

  public Figure seconds(Job job) {
    return measure(List.of(job), forks -> List.of(forks.seconds(0))).seconds(0);
  }

  /** Times jobs in the same forks as their unit, which is job 0 of the result. */
  public Forks inTurn(Job unit, Job... others) {
    List<Job> jobs = new ArrayList<>(List.of(unit));
    jobs.addAll(List.of(others));
    return measure(
        jobs,
        forks -> IntStream.range(1, jobs.size()).mapToObj(job -> forks.ratio(job, 0)).toList());
  }

  private Forks measure(List<Job> jobs, Function<Forks, List<Figure>> wanted) {
    System.err.print(jobs + ", " + kernels() + ": ");
    long start = System.nanoTime();
    JmhFork fork = new JmhFork(setting.flags(), jobs);
    Forks forks = Forks.gather(fork::run, wanted);
    System.err.printf(
        "%s from %d forks in %.0f s%s%n",
        wanted.apply(forks),
        forks.count(),
        (System.nanoTime() - start) / 1e9,
        fork.unsteady() == 0 ? "" : "; the warm-up ran out of time in " + fork.unsteady());
    return forks;
  }
}
