package io.polybasis.bench.timing;

import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.List;

/** Calls jobs in turn until they are steady. Its clock decides only that, and gives no figure. */
final class WarmUp {
  private static final double TURN_SECONDS = InTurnBenchmark.TURN_MILLISECONDS / 1e3;

  private static final double MAX_TURN_SECONDS = 0.5;

  /** When to give up. Longer suits a busy machine, and bounds a suite's time less tightly. */
  private static final double MAX_SECONDS = 10;

  private final List<MethodHandle> calls;
  private final double[] secondsPerCall;

  /** Keeps results alive, so that the JIT cannot drop the work behind them. */
  volatile Object result;

  WarmUp(List<MethodHandle> calls) {
    this.calls = calls;
    secondsPerCall = new double[calls.size()];
  }

  /** Returns whether the jobs became steady before the time ran out. */
  boolean untilSteady() throws Throwable {
    Steadiness steadiness = new Steadiness();
    JitCompiler compiler = new JitCompiler();
    long start = System.nanoTime();
    do {
      for (int job = 0; job < calls.size(); job++) {
        secondsPerCall[job] = takeTurn(calls.get(job), turnSeconds());
      }
      steadiness.addRound(secondsSince(start), compiler.secondsSpent(), secondsPerCall);
      if (steadiness.isSteady() && !compiler.hasWork()) {
        return true;
      }
    } while (secondsSince(start) < MAX_SECONDS);
    return false;
  }

  /** Undoes the last job's evictions. A call that outlasts a turn hardly notices them. */
  void refillCaches(int job) throws Throwable {
    if (secondsPerCall[job] < TURN_SECONDS) {
      result = (Object) calls.get(job).invokeExact();
    }
  }

  /**
   * As long as the slowest call. Otherwise a quick job beside a slow one is hardly called, and
   * looks steady before the JIT has had a reason to compile it.
   */
  private double turnSeconds() {
    double slowest = Arrays.stream(secondsPerCall).max().orElseThrow();
    return Math.max(TURN_SECONDS, Math.min(MAX_TURN_SECONDS, slowest));
  }

  private double takeTurn(MethodHandle call, double seconds) throws Throwable {
    long start = System.nanoTime();
    int count = 0;
    do {
      result = (Object) call.invokeExact();
      count++;
    } while (secondsSince(start) < seconds);
    return secondsSince(start) / count;
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
