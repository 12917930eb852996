package io.polybasis.bench.timing;

import java.util.stream.IntStream;

/** What one fork measured: the seconds a call of each job, in each round of turns. */
final class ForkTimes {
  private final int jobs;
  private final double[] turns;

  /** The turns are in the order in which they ran. */
  ForkTimes(int jobs, double... turns) {
    this.jobs = jobs;
    this.turns = turns.clone();
  }

  double seconds(int job) {
    return Figure.median(roundStarts().mapToDouble(round -> turns[round + job]).toArray());
  }

  /** Divides within each round, where both jobs met the same machine. */
  double ratio(int job, int unit) {
    return Figure.median(
        roundStarts().mapToDouble(round -> turns[round + job] / turns[round + unit]).toArray());
  }

  /** How long a round lasts if no turn is shorter than the given seconds. */
  double roundSeconds(double shortestTurn) {
    return IntStream.range(0, jobs).mapToDouble(job -> Math.max(shortestTurn, seconds(job))).sum();
  }

  private IntStream roundStarts() {
    return IntStream.range(0, turns.length / jobs).map(round -> round * jobs);
  }
}
