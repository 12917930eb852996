package io.polybasis.bench.jmh;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One JMH measurement, in a JVM of its own. */
public final class Timing {
  private final String name;
  private final Map<String, String> parameters = new TreeMap<>();

  /**
   * This JVM's own flags, and a heap that fits the textbook method at 2^22. It starts small, so
   * that the warm-up touches all the memory that is used.
   */
  private final List<String> flags =
      new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());

  private Effort effort = Effort.CAREFUL;

  /** How long to measure. An iteration always completes at least one call. */
  public enum Effort {
    /** For single figures. */
    CAREFUL(11, 9, 200),

    /** For sweeps through the vector kernels, which C2 takes two seconds to compile. */
    COMPILED(15, 4, 130),
    /** For sweeps over many sizes. */
    QUICK(3, 3, 130),
    /** For calls that take seconds, and so warm up as they go. */
    ONCE(0, 1, 100);

    private final int warmups;
    private final int iterations;
    private final int milliseconds;

    Effort(int warmups, int iterations, int milliseconds) {
      this.warmups = warmups;
      this.iterations = iterations;
      this.milliseconds = milliseconds;
    }
  }

  public Timing(Class<?> benchmark, String method, long n) {
    name = benchmark.getSimpleName() + "." + method;
    parameters.put("n", Long.toString(n));
    flags.addAll(List.of("-Xms600m", "-Xmx8g", "-Xmn64m"));
  }

  /** The time of one DCT of the least power-of-two length from n up. */
  public static double dct(int n) {
    return new Timing(DctBenchmark.class, "apply", Integer.highestOneBit(2 * n - 1))
        .effort(Effort.QUICK)
        .seconds();
  }

  public Timing with(String parameter, Object value) {
    parameters.put(parameter, value.toString());
    return this;
  }

  /** Leaves the vector module out, as most users do. */
  public Timing withoutFlags() {
    flags.removeIf(flag -> flag.contains("jdk.incubator.vector"));
    return this;
  }

  public Timing effort(Effort effort) {
    this.effort = effort;
    return this;
  }

  /**
   * The time in DCTs. The DCT is timed just before and just after, since a machine's speed drifts.
   */
  public double dcts() {
    int n = Integer.parseInt(parameters.get("n"));
    double before = dct(n);
    return seconds() / Math.min(before, dct(n));
  }

  /**
   * Runs, reports progress on standard error, and returns the fastest iteration's time a call: on a
   * shared machine, noise only ever adds.
   */
  public double seconds() {
    TimeValue iteration = TimeValue.milliseconds(effort.milliseconds);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include("\\." + name + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .jvmArgs(flags.toArray(String[]::new))
            .warmupIterations(effort.warmups)
            .warmupTime(iteration)
            .measurementIterations(effort.iterations)
            .measurementTime(iteration)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach(options::param);
    try {
      double seconds =
          new Runner(options.build()).runSingle().getPrimaryResult().getStatistics().getMin();
      System.err.printf("%s %s: %.3g s%n", name, parameters, seconds);
      return seconds;
    } catch (RunnerException e) {
      throw new IllegalStateException(name + " " + parameters + " failed", e);
    }
  }
}
