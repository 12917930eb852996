package io.polybasis.bench.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class SteadinessTest {
  private static final double NEVER = -1;

  /** When a made-up job beside a constant one first counts as steady. Both depend on the clock. */
  private static double steadyAt(double round, DoubleUnaryOperator time, DoubleUnaryOperator jit) {
    Steadiness steadiness = new Steadiness();
    for (int k = 1; k * round < 20; k++) {
      double clock = k * round;
      steadiness.addRound(clock, jit.applyAsDouble(clock), 1, time.applyAsDouble(clock));
      if (steadiness.isSteady()) {
        return clock;
      }
    }
    return NEVER;
  }

  @Test
  void aConstantTimeIsSteadyAfterOneStretch() {
    assertEquals(0.625, steadyAt(0.125, clock -> 5, clock -> 0));
  }

  @Test
  void aFallingTimeIsNotSteady() {
    assertEquals(NEVER, steadyAt(0.125, clock -> Math.exp(-clock / 5), clock -> 0));
  }

  @Test
  void aPlateauIsNotSteadyWhileTheCompilerWorks() {
    assertEquals(2.5, steadyAt(0.125, clock -> clock < 2 ? 50 : 5, clock -> Math.min(clock, 2)));
  }

  @Test
  void slowTurnsAndATrickleOfCompilingDoNotProlongIt() {
    assertEquals(0.625, steadyAt(0.125, clock -> clock > 0.3 ? 9 : 5, clock -> clock / 50));
  }

  @Test
  void callsOfSecondsNeedOneRoundThatGainsNothing() {
    assertEquals(6, steadyAt(2, clock -> clock < 3 ? 2.5 : 2, clock -> 0));
  }
}
