package io.polybasis.hankel.internal.relative;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A symbol's values at ascending offsets, which include both ends of its range. Immutable.
 *
 * <p>For a positive sum of exponentials, ln h is convex, and minus its slope is the mean rate of
 * the terms that matter there. Where that slope turns, one term takes over from another, and a fit
 * can go wrong within a short distance.
 */
final class SymbolSamples {
  /** Bounds the samples added at bends, which a rough symbol would ask for without end. */
  private static final int MAX_ADDED = 2048;

  /** The rounding error allowed in a difference of logarithms, which may be as large as 700. */
  private static final double LOG_ROUNDING = 0x1p-49;

  private final Symbol symbol;
  private final long[] offsets;
  private final double[] values;

  /** ln h(sₖ) − ln h(sₖ₊₁). */
  private final double[] falls;

  private SymbolSamples(Symbol symbol, long[] offsets, double[] values) {
    this.symbol = symbol;
    this.offsets = offsets;
    this.values = values;
    falls = new double[offsets.length - 1];
    Arrays.setAll(falls, k -> Math.log(values[k] / values[k + 1]));
  }

  /**
   * Both ends, and one random point from each of {@code count} strata. The strata are even in log
   * t, as the paper's leverage bounds ask, but for a crowding at the ends, where a fit is least
   * held.
   */
  static SymbolSamples stratified(Symbol symbol, int count, SplittableRandom random) {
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
  long gap(int k) {
    return offsets[k + 1] - offsets[k];
  }

  /** The rate of the exponential through sample k and the next. */
  double rate(int k) {
    return falls[k] / (double) gap(k);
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

  SymbolSamples withGapsHalved() {
    return with(IntStream.range(0, falls.length).mapToLong(k -> offsets[k] + gap(k) / 2).toArray());
  }

  /** Adds samples until no gap is more than {@code share} of its distance from the start. */
  SymbolSamples gradedFromStart(double share) {
    LongStream.Builder more = LongStream.builder();
    for (int k = 0; k < falls.length; k++) {
      long s = offsets[k];
      while ((s += Math.max(1, (long) (share * (double) s))) < offsets[k + 1]) {
        more.add(s);
      }
    }
    return with(more.build().toArray());
  }

  /**
   * Halves each gap whose length, times the change of rate at either of its ends, is above {@code
   * maxBend}. It stops early on a symbol that no positive sum can match.
   */
  SymbolSamples resolvingBends(double maxBend, double tolerance) {
    SymbolSamples samples = this;
    while (samples.size() < size() + MAX_ADDED && samples.allowPositiveSum(tolerance)) {
      long[] middles = samples.middlesOfBentGaps(maxBend);
      if (middles.length == 0) {
        break;
      }
      samples = samples.with(middles);
    }
    return samples;
  }

  private long[] middlesOfBentGaps(double maxBend) {
    LongStream.Builder middles = LongStream.builder();
    for (int k = 0; k < falls.length; k++) {
      double before = k > 0 ? rate(k - 1) - rate(k) : 0;
      double after = k + 1 < falls.length ? rate(k) - rate(k + 1) : 0;
      if (gap(k) > 1 && Math.max(before, after) * (double) gap(k) > maxBend) {
        middles.add(offsets[k] + gap(k) / 2);
      }
    }
    return middles.build().toArray();
  }

  /** False if the samples rise, or ln h is concave, by more than the tolerance can explain. */
  boolean allowPositiveSum(double tolerance) {
    double slack = Math.log1p(2 * tolerance / (1 - tolerance));
    double fallFromLowest = 0;
    for (int k = 0; k < falls.length; k++) {
      fallFromLowest = Math.min(fallFromLowest, 0) + falls[k];
      double allowed = slack + LOG_ROUNDING * (1 + Math.abs(falls[k]));
      double aboveChord =
          k == 0
              ? 0
              : (rate(k) - rate(k - 1)) / (1.0 / (double) gap(k) + 1.0 / (double) gap(k - 1));
      if (-fallFromLowest > allowed || aboveChord > allowed) {
        return false;
      }
    }
    return Double.isFinite(values[0] / values[falls.length]);
  }
}
