package io.polybasis.transforms.internal.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.polybasis.transforms.internal.run.Magnitudes;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TeamTest {
  @Test
  void aTeamWhoseSecondHelperCannotStartWorksAndLetsTheFirstGo() throws InterruptedException {
    List<Thread> started = new ArrayList<>();
    Executor onlyOne =
        task -> {
          if (!started.isEmpty()) {
            throw new OutOfMemoryError("unable to create native thread");
          }
          started.add(new Thread(task));
          started.get(0).setDaemon(true);
          started.get(0).start();
        };
    AtomicInteger sum = new AtomicInteger();
    try (Team team = Team.start(3, onlyOne)) {
      team.forEach(100, sum::addAndGet);
    }
    assertEquals(4950, sum.get());
    started.get(0).join(60_000);
    assertFalse(started.get(0).isAlive());
  }

  /** The bound decides whether data is scaled, and so the last bits. */
  @Test
  void theBoundOnAVectorIsTheSameForAnyTeam() {
    double[] x = new SplittableRandom(1).doubles(100_001, -1, 1).toArray();
    for (int size = 2; size <= 5; size++) {
      try (Team team = Team.start(size, task -> {})) {
        assertEquals(Magnitudes.of(x, x.length, Team.ALONE), Magnitudes.of(x, x.length, team));
      }
    }
  }
}
