package io.polybasis.hankel.internal.relative;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A symbol's values at ascending offsets, which include both ends of its range. An <i>interval</i>
 * lies between two neighbouring samples. Immutable.
 *
 * <p>For a positive sum of exponentials, ln h is convex, and minus its slope is the mean rate of
 * the terms that matter there. Where that slope turns, one term takes over from another, and a fit
 * can go wrong within a short distance.
 */
final class SymbolSamples {
  /** Bounds the samples added at bends, which a rough symbol would ask for without end. */
  private static final int MAX_ADDED_SAMPLES = 2048;

  /** The rounding error allowed in a difference of logarithms, which may be as large as 700. */
  private static final double LOG_ROUNDING = 0x1p-49;

  private final CountingSymbol symbol;
  private final long[] offsets;
  private final double[] values;

  /** ln h(sₖ) − ln h(sₖ₊₁). */
  private final double[] logFalls;

  private SymbolSamples(CountingSymbol symbol, long[] offsets, double[] values) {
    this.symbol = symbol;
    this.offsets = offsets;
    this.values = values;
    logFalls = new double[offsets.length - 1];
    Arrays.setAll(logFalls, k -> Math.log(values[k] / values[k + 1]));
  }

  /**
   * Both ends, and one random point from each of {@code count} strata. The strata are even in log
   * t, as the paper's leverage bounds ask, but denser at both ends, where a fit is least
   * constrained.
   */
  static SymbolSamples stratified(CountingSymbol symbol, int count, SplittableRandom random) {
    long last = symbol.to() - symbol.from();
    long[] offsets;
    if (last <= count) {
      offsets = LongStream.rangeClosed(0, last).toArray();
    } else {
      double start = (double) (symbol.from() + 1);
      double span = Math.log1p((double) last / start);
      long[] drawn = new long[count + 2];
      for (int k = 0; k < count; k++) {
        double u = (1 - Math.cos(Math.PI * (k + random.nextDouble()) / count)) / 2;
        drawn[k + 1] = Math.min(last, Math.round(start * Math.expm1(u * span)));
      }
      drawn[count + 1] = last;
      offsets = Arrays.stream(drawn).distinct().toArray();
    }
    return new SymbolSamples(
        symbol, offsets, Arrays.stream(offsets).mapToDouble(symbol::read).toArray());
  }

  int size() {
    return offsets.length;
  }

  long offset(int k) {
    return offsets[k];
  }

  double value(int k) {
    return values[k];
  }

  long lastOffset() {
    return offsets[offsets.length - 1];
  }

  /** The distance from sample k to the next. */
  long intervalLength(int k) {
    return offsets[k + 1] - offsets[k];
  }

  /** The rate of the exponential through sample k and the next. */
  double localRate(int k) {
    return logFalls[k] / (double) intervalLength(k);
  }

  /** These samples and those at some more offsets, in any order. */
  SymbolSamples with(long[] more) {
    long[] merged =
        LongStream.concat(Arrays.stream(offsets), Arrays.stream(more))
            .sorted()
            .distinct()
            .toArray();
    double[] read = new double[merged.length];
    for (int k = 0, known = 0; k < merged.length; k++) {
      read[k] = merged[k] == offsets[known] ? values[known++] : symbol.read(merged[k]);
    }
    return new SymbolSamples(symbol, merged, read);
  }

  /** Half of these, with both ends, unless the range is so short that they are all of it. */
  SymbolSamples everyOther() {
    if (size() > lastOffset()) {
      return this;
    }
    long[] keptOffsets = new long[size() / 2 + 1];
    double[] keptValues = new double[keptOffsets.length];
    Arrays.setAll(keptOffsets, k -> offsets[Math.min(2 * k, size() - 1)]);
    Arrays.setAll(keptValues, k -> values[Math.min(2 * k, size() - 1)]);
    return new SymbolSamples(symbol, keptOffsets, keptValues);
  }

  SymbolSamples withIntervalsHalved() {
    return with(
        IntStream.range(0, logFalls.length)
            .mapToLong(k -> offsets[k] + intervalLength(k) / 2)
            .toArray());
  }

  /** Adds samples until no interval is more than {@code share} of its distance from the start. */
  SymbolSamples gradedFromStart(double share) {
    LongStream.Builder more = LongStream.builder();
    for (int k = 0; k < logFalls.length; k++) {
      long s = offsets[k];
      while ((s += Math.max(1, (long) (share * (double) s))) < offsets[k + 1]) {
        more.add(s);
      }
    }
    return with(more.build().toArray());
  }

  /**
   * Halves each interval whose length, times the change of rate at either of its ends, is above
   * {@code maxBend}. It stops early on a symbol that no positive sum can match.
   */
  SymbolSamples resolvingBends(double maxBend, double tolerance) {
    SymbolSamples samples = this;
    while (samples.size() < size() + MAX_ADDED_SAMPLES && samples.mayBePositiveSum(tolerance)) {
      long[] middles = samples.middlesOfBentIntervals(maxBend);
      if (middles.length == 0) {
        break;
      }
      samples = samples.with(middles);
    }
    return samples;
  }

  private long[] middlesOfBentIntervals(double maxBend) {
    LongStream.Builder middles = LongStream.builder();
    for (int k = 0; k < logFalls.length; k++) {
      double before = k > 0 ? localRate(k - 1) - localRate(k) : 0;
      double after = k + 1 < logFalls.length ? localRate(k) - localRate(k + 1) : 0;
      if (intervalLength(k) > 1 && Math.max(before, after) * (double) intervalLength(k) > maxBend) {
        middles.add(offsets[k] + intervalLength(k) / 2);
      }
    }
    return middles.build().toArray();
  }

  /** False if the samples rise, or ln h is concave, by more than the tolerance can explain. */
  boolean mayBePositiveSum(double tolerance) {
    double logTolerance = Math.log1p(2 * tolerance / (1 - tolerance));
    double fallFromLowest = 0;
    for (int k = 0; k < logFalls.length; k++) {
      fallFromLowest = Math.min(fallFromLowest, 0) + logFalls[k];
      double allowed = logTolerance + LOG_ROUNDING * (1 + Math.abs(logFalls[k]));
      double aboveChord =
          k == 0
              ? 0
              : (localRate(k) - localRate(k - 1))
                  / (1.0 / (double) intervalLength(k) + 1.0 / (double) intervalLength(k - 1));
      if (-fallFromLowest > allowed || aboveChord > allowed) {
        return false;
      }
    }
    return Double.isFinite(values[0] / values[logFalls.length]);
  }
}
