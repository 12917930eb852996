package io.polybasis.hankel.internal.modes;

import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;
import io.polybasis.hankel.internal.sample.Average;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The step to which values have been rounded, whose errors need not look like noise. */
final class Quantum {
  /** Coarser steps than this share of the largest value are those of exact whole numbers. */
  private static final double MAX_SHARE = 0.1;

  /** Any double is a multiple of a step much finer than this share. */
  private static final double MIN_SHARE = 1e-12;

  private static final double MULTIPLE_TOLERANCE = 1e-3;

  private Quantum() {}

  /** A power of ten or the least gap, of which every single value is a multiple; or else 0. */
  static double of(AntiDiagonalSamples samples) {
    double[] values =
        samples.averages.stream()
            .filter(average -> average.count() == 1)
            .mapToDouble(Average::mean)
            .sorted()
            .distinct()
            .toArray();
    double largest = Math.max(-values[0], values[values.length - 1]);
    double leastGap =
        IntStream.range(1, values.length)
            .mapToDouble(k -> values[k] - values[k - 1])
            .min()
            .orElse(0);
    double top = Math.floor(Math.log10(largest * samples.unit));
    DoubleStream decimals =
        IntStream.range(0, 13).mapToDouble(d -> Math.pow(10, top - d) / samples.unit);
    double step =
        DoubleStream.concat(DoubleStream.of(leastGap), decimals)
            .filter(
                candidate ->
                    candidate > MIN_SHARE * largest
                        && candidate < 2 * leastGap
                        && dividesAll(candidate, values))
            .max()
            .orElse(0);
    return step <= MAX_SHARE * largest ? step : 0;
  }

  private static boolean dividesAll(double step, double[] values) {
    return Arrays.stream(values)
        .allMatch(value -> Math.abs(value / step - Math.rint(value / step)) < MULTIPLE_TOLERANCE);
  }
}
