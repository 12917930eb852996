package io.polybasis.bench.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The forks behind some figures, and the rule for how many to run. */
public final class Forks {
  private static final int MIN_FORKS = 3;

  /** More settles more figures on a noisy machine, and makes its runs longer still. */
  private static final int MAX_FORKS = 7;

  private static final double MAX_SPREAD = 0.10;

  private final List<ForkTimes> forks = new ArrayList<>();

  private Forks() {}

  /**
   * Runs three forks, and two more at a time while a wanted figure's spread is too wide. None is
   * thrown away, so a repeat cannot pick a lucky run.
   */
  static Forks gather(Supplier<ForkTimes> fork, Function<Forks, List<Figure>> wanted) {
    Forks gathered = new Forks();
    for (int count = MIN_FORKS; count <= MAX_FORKS; count += 2) {
      while (gathered.count() < count) {
        gathered.forks.add(fork.get());
      }
      if (wanted.apply(gathered).stream().allMatch(figure -> figure.spread() <= MAX_SPREAD)) {
        break;
      }
    }
    return gathered;
  }

  int count() {
    return forks.size();
  }

  /** The time of a call. Jobs are numbered in the order given, from 0. */
  public Figure seconds(int job) {
    return Figure.of(forks.stream().mapToDouble(fork -> fork.seconds(job)).toArray());
  }

  /** The time of one job over that of another. */
  public Figure ratio(int job, int unit) {
    return Figure.of(forks.stream().mapToDouble(fork -> fork.ratio(job, unit)).toArray());
  }
}
