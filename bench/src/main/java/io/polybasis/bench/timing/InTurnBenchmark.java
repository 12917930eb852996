package io.polybasis.bench.timing;

import io.polybasis.bench.jmh.Defaults;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Gives each of JMH's iterations to the next of several jobs, so that a drift in the machine's
 * speed cancels in their ratio. With more than one job, only the single iterations mean anything.
 */
public class InTurnBenchmark extends Defaults {
  static final String SEPARATOR = ";";

  /** An iteration's length. Shorter cancels faster drift, but holds fewer calls. */
  static final int TURN_MILLISECONDS = 25;

  @Param("Dct.apply")
  public String jobs;

  private final List<MethodHandle> calls = new ArrayList<>();
  private WarmUp warmUp;
  private MethodHandle current;
  private int turn;

  /** Carries the warm-up's verdict out of the fork. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Verdict {
    private boolean steady;

    public int unsteady() {
      return steady ? 0 : 1;
    }
  }

  /** JMH's own warm-up has a fixed length, so this one runs in the set-up. */
  @Setup(Level.Trial)
  public void warmUp(Verdict verdict) throws Throwable {
    for (String job : jobs.split(SEPARATOR, -1)) {
      calls.add(Job.parse(job).prepare());
    }
    warmUp = new WarmUp(calls);
    verdict.steady = warmUp.untilSteady();
  }

  @Setup(Level.Iteration)
  public void nextTurn() throws Throwable {
    int job = turn++ % calls.size();
    current = calls.get(job);
    warmUp.refillCaches(job);
  }

  @Benchmark
  public Object call() throws Throwable {
    return (Object) current.invokeExact();
  }
}
