package io.polybasis.bench.timing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormat;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH time some jobs in turn, in a new JVM each time. */
final class JmhFork {
  /** A heap that starts small, so that the warm-up touches all the memory that is used. */
  private static final List<String> HEAP = List.of("-Xms600m", "-Xmx8g", "-Xmn64m");

  /** The time to measure for. Forks differ by more than rounds do, so longer gains little. */
  private static final double MEASURING_SECONDS = 0.6;

  private static final int MIN_ROUNDS = 2;

  private final List<String> flags = new ArrayList<>(HEAP);
  private final List<Job> jobs;

  /** Few at first, in case the calls take seconds. Each fork sets it for the next. */
  private int rounds = 5;

  private int unsteady;

  JmhFork(List<String> flags, List<Job> jobs) {
    this.flags.addAll(flags);
    this.jobs = jobs;
  }

  ForkTimes run() {
    BenchmarkResult result = fork();
    if (result.getSecondaryResults().get("unsteady").getScore() > 0) {
      unsteady++;
    }
    double[] turns =
        result.getIterationResults().stream()
            .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
            .toArray();
    ForkTimes times = new ForkTimes(jobs.size(), turns);
    double round = times.roundSeconds(InTurnBenchmark.TURN_MILLISECONDS / 1e3);
    rounds = Math.max(MIN_ROUNDS, (int) (MEASURING_SECONDS / round));
    return times;
  }

  /** The number of forks so far whose warm-up ran out of time. */
  int unsteady() {
    return unsteady;
  }

  /** Passes on what the JVM prints, but for the warning that every vector fork starts with. */
  private BenchmarkResult fork() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    OutputFormat format =
        OutputFormatFactory.createFormatInstance(
            new PrintStream(printed, true, UTF_8), VerboseMode.SILENT);
    try {
      return new Runner(options(), format).runSingle().getBenchmarkResults().iterator().next();
    } catch (RunnerException e) {
      throw new IllegalStateException(jobs + " failed with " + flags, e);
    } finally {
      printed
          .toString(UTF_8)
          .lines()
          .filter(line -> !line.contains("Using incubator modules"))
          .forEach(System.err::println);
    }
  }

  private Options options() {
    return new OptionsBuilder()
        .include(InTurnBenchmark.class.getName())
        .param(
            "jobs",
            jobs.stream().map(Job::toString).collect(Collectors.joining(InTurnBenchmark.SEPARATOR)))
        .timeUnit(TimeUnit.SECONDS)
        .forks(1)
        .jvmArgs(flags.toArray(String[]::new))
        .warmupIterations(0)
        .measurementIterations(rounds * jobs.size())
        .measurementTime(TimeValue.milliseconds(InTurnBenchmark.TURN_MILLISECONDS))
        // It lines up threads with untimed calls, and there is one thread.
        .syncIterations(false)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT)
        .build();
  }
}
