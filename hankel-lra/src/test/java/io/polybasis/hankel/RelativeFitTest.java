package io.polybasis.hankel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelativeFitTest {
  private static final LongToDoubleFunction HILBERT = t -> 1.0 / (t + 1);

  private static double worstError(ExponentialSum sum, long from, long to, LongToDoubleFunction h) {
    double worst = Math.abs(sum.value(to) / h.applyAsDouble(to) - 1);
    for (long t = from; t < to; t += 1 + t / 500) {
      worst = Math.max(worst, Math.abs(sum.value(t) / h.applyAsDouble(t) - 1));
    }
    return worst;
  }

  private static LongToDoubleFunction counting(LongToDoubleFunction h, AtomicLong calls) {
    return t -> {
      calls.incrementAndGet();
      return h.applyAsDouble(t);
    };
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-6, 1e-10, 1e-14})
  void everyEntryMeetsTheTolerance(double tolerance) {
    for (double power : new double[] {1e-9, 0.5, 1, 1.5, 2}) {
      for (long from : new long[] {0, 32, 1 << 19}) {
        LongToDoubleFunction h = t -> Math.pow(t + 1.0, -power);
        ExponentialSum sum = HankelLra.withTolerance(tolerance).fitRelative(from, 1 << 21, h);
        double error = worstError(sum, from, 1 << 21, h);
        assertTrue(error <= tolerance, "power " + power + " from " + from + ": " + error);
      }
    }
  }

  @Test
  void rankAndEntriesReadGrowWithTheLogarithmOfTheSize() {
    for (int log = 10; log <= 40; log += 10) {
      AtomicLong calls = new AtomicLong();
      LongToDoubleFunction counted = counting(HILBERT, calls);
      ExponentialSum sum = HankelLra.withTolerance(1e-13).fitRelative(32, 2L << log, counted);
      assertEquals(calls.get(), sum.entriesRead());
      assertTrue(sum.rank() <= 6 * log, "rank " + sum.rank() + " at 2^" + log);
      assertTrue(sum.entriesRead() <= 100 * log, sum.entriesRead() + " reads at 2^" + log);
      assertTrue(worstError(sum, 32, 2L << log, HILBERT) <= 1e-13);
    }
  }

  @Test
  void aNodeOffTheGridIsFittedByRefining() {
    LongToDoubleFunction h = t -> Math.exp(-0.00123 * t);
    ExponentialSum sum = HankelLra.withTolerance(1e-12).fitRelative(100, 2000, h);
    assertTrue(worstError(sum, 100, 2000, h) <= 1e-12);
  }

  @Test
  void shortRangesAreFitted() {
    for (int to = 0; to < 40; to++) {
      ExponentialSum sum = HankelLra.withTolerance(1e-14).fitRelative(0, to, HILBERT);
      assertTrue(worstError(sum, 0, to, HILBERT) <= 1e-14);
    }
  }

  @Test
  void aSeedRepeatsTheFit() {
    HankelLra lra = HankelLra.withTolerance(1e-10).seed(7);
    assertArrayEquals(
        lra.fitRelative(5, 9999, HILBERT).weights(), lra.fitRelative(5, 9999, HILBERT).weights());
  }

  @Test
  void aSymbolThatIsNoMomentSequenceIsRefused() {
    HankelLra lra = HankelLra.withTolerance(1e-8);
    assertThrows(ArithmeticException.class, () -> lra.fitRelative(0, 999, t -> 2 + Math.sin(t)));
    Exception e =
        assertThrows(IllegalArgumentException.class, () -> lra.fitRelative(3, 9, t -> -1));
    assertTrue(e.getMessage().contains("t = 3"));
    assertThrows(IllegalArgumentException.class, () -> lra.fitRelative(9, 3, HILBERT));
  }

  @Test
  void growthAndNoiseAreRefusedAfterFewReads() {
    List<LongToDoubleFunction> symbols =
        List.of(
            t -> 2 + Math.sin(t),
            t -> Math.exp(t / 500.0),
            t -> (1 + 1e-6 * new SplittableRandom(t).nextDouble(-1, 1)) / (t + 1),
            t -> (1 + 1.2e-12 * new SplittableRandom(t).nextDouble(-1, 1)) / (t + 1));
    for (LongToDoubleFunction h : symbols) {
      AtomicLong calls = new AtomicLong();
      LongToDoubleFunction counted = counting(h, calls);
      assertThrows(
          ArithmeticException.class,
          () -> HankelLra.withTolerance(1e-12).fitRelative(4096, 16_000, counted));
      // The two fits on fixed rates and their checks take about 800.
      assertTrue(calls.get() <= 1500, calls + " reads");
    }
  }

  @Test
  void aFallBeyondTheRangeOfADoubleIsRefused() {
    HankelLra lra = HankelLra.withTolerance(1e-6);
    assertThrows(ArithmeticException.class, () -> lra.fitRelative(0, 1300, t -> Math.exp(650 - t)));
  }

  @Test
  void aSymbolWithNoPositiveSumGetsSignedWeights() {
    LongToDoubleFunction h = t -> 1 / (t + 1.0) - 0.9 / ((t + 1.0) * (t + 1.0));
    ExponentialSum sum = HankelLra.withTolerance(1e-10).fitRelative(0, 5000, h);
    assertTrue(Arrays.stream(sum.weights()).anyMatch(w -> w < 0));
    assertTrue(worstError(sum, 0, 5000, h) <= 1e-10);
  }

  @Test
  void anExceptionFromTheSymbolPassesThroughAtEveryStage() {
    LongToDoubleFunction h = t -> Math.pow(0.9, t) + Math.pow(0.99, t);
    HankelLra lra = HankelLra.withTolerance(1e-10);
    ArithmeticException thrown = new ArithmeticException("from the symbol");
    for (long allowed = lra.fitRelative(0, 3000, h).entriesRead() - 1;
        allowed >= 0;
        allowed -= 50) {
      AtomicLong left = new AtomicLong(allowed);
      LongToDoubleFunction failing =
          t -> {
            if (left.getAndDecrement() == 0) {
              throw thrown;
            }
            return h.applyAsDouble(t);
          };
      assertSame(thrown, assertThrows(Exception.class, () -> lra.fitRelative(0, 3000, failing)));
    }
  }
}
