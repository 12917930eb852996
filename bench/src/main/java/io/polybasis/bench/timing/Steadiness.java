package io.polybasis.bench.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rule that ends a warm-up: over the latest stretch, no job beat its earlier best time and the
 * JIT compiler was all but idle. Times alone would not do, since they stand still while C2 works.
 * Best times are compared because noise only adds.
 */
final class Steadiness {
  /** Longer sees slower gains, and adds its length to every fork. */
  private static final double STRETCH_SECONDS = 0.4;

  /** A gain that counts as none. Less mistakes noise for progress. */
  private static final double MAX_GAIN = 0.03;

  /** Not zero, since code that is seldom run trickles into the compiler long after it matters. */
  private static final double MAX_COMPILING_SHARE = 0.1;

  private static final class Round {
    private final double clock;
    private final double compiling;
    private final double[] secondsPerCall;

    Round(double clock, double compiling, double[] secondsPerCall) {
      this.clock = clock;
      this.compiling = compiling;
      this.secondsPerCall = secondsPerCall.clone();
    }
  }

  private final List<Round> rounds = new ArrayList<>();

  /** Records a turn of each job. The clock and the time spent compiling are running totals. */
  void addRound(double clock, double compiling, double... secondsPerCall) {
    rounds.add(new Round(clock, compiling, secondsPerCall));
  }

  boolean isSteady() {
    Round last = rounds.get(rounds.size() - 1);
    List<Round> earlier =
        rounds.stream().filter(round -> round.clock <= last.clock - STRETCH_SECONDS).toList();
    if (earlier.isEmpty()) {
      return false;
    }
    Round start = earlier.get(earlier.size() - 1);
    return last.compiling - start.compiling <= MAX_COMPILING_SHARE * (last.clock - start.clock)
        && IntStream.range(0, last.secondsPerCall.length)
            .allMatch(job -> best(rounds, job) >= (1 - MAX_GAIN) * best(earlier, job));
  }

  private static double best(List<Round> rounds, int job) {
    return rounds.stream().mapToDouble(round -> round.secondsPerCall[job]).min().orElseThrow();
  }
}
