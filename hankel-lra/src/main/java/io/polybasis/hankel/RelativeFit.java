package io.polybasis.hankel;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Fits a positive symbol by exponentials at fixed rates, with each sampled row of the regression
 * divided by h(t) so that the error is relative in every entry.
 *
 * <p>Non-negative weights come first: they are few, and their sum cannot cancel. They need a smooth
 * measure, so the last attempt allows signs.
 */
final class RelativeFit {
  /** Rates in a bucket at each non-negative attempt. More fit rougher measures, in cubic time. */
  private static final int[] POINTS = {8, 12, 18};

  private static final int SIGNED_POINTS = 8;

  /** Samples for each rate. Fewer let the fit stray between them. */
  private static final double OVERSAMPLING = 2;

  /** A term with y·t beyond this has decayed below the last bit. */
  private static final double DECAYED = 44;

  /** The share of the tolerance that the RMS residual may take; the largest is a few times it. */
  private static final double RMS_SHARE = 0.1;

  private static final double RIDGE = 0x1p-52;

  private final long from;
  private final long to;
  private final LongToDoubleFunction symbol;
  private final SplittableRandom random;
  private long entriesRead;

  RelativeFit(long from, long to, LongToDoubleFunction symbol, long seed) {
    this.from = from;
    this.to = to;
    this.symbol = symbol;
    this.random = new SplittableRandom(seed);
  }

  ExponentialSum run(double tolerance) {
    double best = Double.POSITIVE_INFINITY;
    for (int attempt = 0; attempt <= POINTS.length; attempt++) {
      boolean signed = attempt == POINTS.length;
      Buckets buckets = buckets(signed ? SIGNED_POINTS : POINTS[attempt]);
      ExponentialSum sum = fit(buckets, signed, tolerance);
      if (sum.errorEstimate() <= tolerance) {
        return sum;
      }
      best = sum.errorEstimate() < best ? sum.errorEstimate() : best;
    }
    throw new ArithmeticException(
        ("no sum of decaying exponentials matches the symbol on [%s, %s] to the relative tolerance"
                + " %s; the best error was %s")
            .formatted(from, to, tolerance, best));
  }

  private Buckets buckets(int points) {
    return Buckets.covering(2.0 / (double) (to + 1), DECAYED / (double) Math.max(from, 1), points);
  }

  private ExponentialSum fit(Buckets buckets, boolean signed, double tolerance) {
    double[] rates =
        DoubleStream.concat(DoubleStream.of(0), Arrays.stream(buckets.rates())).toArray();
    int count = (int) ((signed ? 2 : 1) * OVERSAMPLING * rates.length);
    long[] points = samplePoints(count);
    double[] values = Arrays.stream(points).mapToDouble(this::read).toArray();
    double[][] columns = new double[rates.length][points.length];
    for (int r = 0; r < rates.length; r++) {
      for (int k = 0; k < points.length; k++) {
        double decay = Math.exp(-rates[r] * (double) (points[k] - from));
        columns[r][k] = decay * (values[0] / values[k]);
      }
    }
    double[] ones = new double[points.length];
    Arrays.fill(ones, 1);
    double goal = RMS_SHARE * tolerance * Math.sqrt(points.length);
    double[] solution =
        signed
            ? RidgeRegression.solve(columns, ones, RIDGE)
            : NonNegativeLeastSquares.solve(columns, ones, goal);

    // The active-set exchanges leave some ulp of error, which one correction on the support
    // removes.
    int[] support = IntStream.range(0, rates.length).filter(r -> solution[r] != 0).toArray();
    double[] correction =
        RidgeRegression.solve(
            Arrays.stream(support).mapToObj(r -> columns[r]).toArray(double[][]::new),
            Vectors.residual(columns, solution, ones),
            RIDGE);
    double[] weights = new double[support.length];
    Arrays.setAll(weights, k -> (solution[support[k]] + correction[k]) * values[0]);
    return checked(Arrays.stream(support).mapToDouble(r -> rates[r]).toArray(), weights, count);
  }

  private ExponentialSum checked(double[] rates, double[] weights, int count) {
    ExponentialSum sum = new ExponentialSum(from, to, rates, weights, 0, 0);
    double error = 0;
    for (long t : samplePoints(count)) {
      double exact = read(t);
      error = Math.max(error, Math.abs(sum.value(t) - exact) / exact);
    }
    return new ExponentialSum(from, to, rates, weights, entriesRead, error);
  }

  /**
   * Both ends, and one random point from each of {@code count} strata. The strata are even in log
   * t, as the paper's leverage bounds ask, but for a crowding at the ends, where a fit is least
   * held.
   */
  private long[] samplePoints(int count) {
    if (to - from <= count) {
      return LongStream.rangeClosed(from, to).toArray();
    }
    double start = (double) (from + 1);
    double span = Math.log1p((double) (to - from) / start);
    long[] points = new long[count + 2];
    points[0] = from;
    for (int k = 0; k < count; k++) {
      double u = (1 - Math.cos(Math.PI * (k + random.nextDouble()) / count)) / 2;
      points[k + 1] = Math.min(to, from + Math.round(start * Math.expm1(u * span)));
    }
    points[count + 1] = to;
    return Arrays.stream(points).distinct().toArray();
  }

  private double read(long t) {
    entriesRead++;
    double value = symbol.applyAsDouble(t);
    if (!(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          "symbol must be positive and finite, but at t = " + t + " it is " + value);
    }
    return value;
  }
}
