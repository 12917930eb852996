package io.polybasis.bench.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import org.junit.jupiter.api.Test;

class ForksTest {
  private static Forks gather(double... ratios) {
    PrimitiveIterator.OfDouble next = Arrays.stream(ratios).iterator();
    return Forks.gather(
        () -> new ForkTimes(2, 1, next.nextDouble()), forks -> List.of(forks.ratio(1, 0)));
  }

  @Test
  void threeForksWithinTenPerCentAreEnough() {
    assertEquals(3, gather(100, 110, 90, 100, 100).count());
  }

  @Test
  void aWiderSpreadGetsTwoMoreForks() {
    Forks forks = gather(100, 112, 99, 101, 100, 100, 100);
    assertEquals(5, forks.count());
    assertEquals(new Figure(100, 0.01), forks.ratio(1, 0));
  }

  @Test
  void aFigureThatNeverSettlesKeepsItsSpreadAfterSevenForks() {
    Forks forks = gather(100, 150, 50, 140, 60, 130, 70, 100, 100);
    assertEquals(7, forks.count());
    assertEquals(new Figure(100, 0.4), forks.ratio(1, 0));
  }

  @Test
  void driftAndOneDisturbedTurnLeaveARatioAlone() {
    ForkTimes times = new ForkTimes(2, 1, 3, 2, 6, 4, 12, 8, 100, 16, 48);
    assertEquals(3, times.ratio(1, 0));
    assertEquals(4, times.seconds(0));
  }
}
