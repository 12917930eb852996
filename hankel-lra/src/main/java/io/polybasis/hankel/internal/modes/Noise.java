package io.polybasis.hankel.internal.modes;

import io.polybasis.hankel.internal.linalg.OrderStatistics;
import io.polybasis.hankel.internal.linalg.VectorArithmetic;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a fit's residual says of the noise: its size on each row, which rows are bad, and whether it
 * looks like noise at all.
 *
 * <p>The variance is a constant, as from a sensor or from rounding to decimals. Or else it has a
 * part that grows with the signal, as in counts, or with its square, as from rounding to digits.
 */
final class Noise {
  /** The gain in log-likelihood at which a growing variance is believed. */
  private static final double GROWTH_EVIDENCE = 5;

  /** A variance grows over at most so many doublings of the signal. */
  private static final int MAX_DOUBLINGS = 50;

  /** With fewer degrees of freedom than this, the residual tells nothing. */
  private static final int MIN_FREEDOM = 4;

  /**
   * A larger share of bad rows is a misfit of the model. Rows are dense at the ends, where a run of
   * bad values fills many.
   */
  private static final double MAX_BAD_SHARE = 0.2;

  /** Above this correlation between neighbours, the residual has a shape. */
  private static final double MAX_WHITE_CORRELATION = 0.55;

  private static final double MAX_CORRELATION = 0.9;

  /** The rows by ascending i + j. */
  private final int[] order;

  /** The root of each row's readings, which makes its noise that of one value. */
  private final double[] roots;

  private final double[] residual;
  private final int freedom;
  private final double quantum;

  /** The standard deviation of one value on each row. */
  private final double[] deviations;

  /**
   * Judges the residual of some terms.
   *
   * @param even the samples, scaled by {@link #evenScales}
   * @param floors for each row, a deviation too small to matter
   */
  Noise(AntiDiagonalSamples even, List<Term> terms, double[] floors) {
    roots = even.scales;
    quantum = Quantum.of(even);
    residual = even.residual(terms);
    order =
        IntStream.range(0, roots.length)
            .boxed()
            .sorted(Comparator.comparingLong(k -> even.averages.get(k).sum()))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] signal = new double[roots.length];
    for (Term term : terms) {
      double[] column = even.column(term);
      Arrays.setAll(signal, k -> signal[k] + term.weight() * Math.abs(column[k]) / roots[k]);
    }
    int[] telling = tellingRows(even, floors);
    freedom = telling.length - 2 * terms.size();
    deviations = new double[roots.length];
    double largest = VectorArithmetic.maxNorm(residual);
    Arrays.setAll(deviations, k -> Math.max(floors[k], largest));
    if (freedom >= MIN_FREEDOM) {
      double[] shape = likeliestShape(telling, signal);
      double level = level(telling, shape) * Math.sqrt(telling.length / (double) freedom);
      Arrays.setAll(
          deviations,
          k -> Math.max(Math.max(floors[k], quantum / Math.sqrt(12)), level * shape[k]));
    }
  }

  /** The scales under which noise of one variance is the same on every row. */
  static double[] evenScales(AntiDiagonalSamples samples) {
    return samples.averages.stream().mapToDouble(a -> Math.sqrt((double) a.readings())).toArray();
  }

  /** A value that has been rounded to its neighbour's, or has died away, hides its noise. */
  private int[] tellingRows(AntiDiagonalSamples even, double[] floors) {
    double[] means = Arrays.stream(order).mapToDouble(k -> even.averages.get(k).mean()).toArray();
    int[] telling =
        IntStream.range(0, order.length)
            .filter(
                p -> p == 0 || (means[p] != means[p - 1] && Math.abs(means[p]) > floors[order[p]]))
            .map(p -> order[p])
            .toArray();
    return telling.length >= 2 * MIN_FREEDOM ? telling : order;
  }

  private double[] likeliestShape(int[] rows, double[] signal) {
    double[] best = new double[signal.length];
    Arrays.fill(best, 1);
    double leastLoss = loss(rows, best) - GROWTH_EVIDENCE;
    double peak = VectorArithmetic.maxNorm(signal);
    double faintest = Arrays.stream(rows).mapToDouble(k -> signal[k]).min().orElseThrow();
    for (int power = 1; power <= 2; power++) {
      for (int d = 0; d <= MAX_DOUBLINGS && Math.scalb(peak, 3 - d) > faintest; d++) {
        double knee = Math.scalb(peak, -d);
        double[] shape = new double[signal.length];
        for (int k = 0; k < shape.length; k++) {
          double ratio = signal[k] / knee;
          shape[k] = Math.sqrt(1 + (power == 1 ? ratio : ratio * ratio));
        }
        double loss = loss(rows, shape);
        if (loss < leastLoss) {
          leastLoss = loss;
          best = shape;
        }
      }
    }
    return best;
  }

  private double level(int[] rows, double[] shape) {
    double[] sizes =
        Arrays.stream(rows).mapToDouble(k -> Math.abs(residual[k]) / shape[k]).toArray();
    return Math.max(
        Double.MIN_NORMAL, OrderStatistics.median(sizes) / OrderStatistics.NORMAL_QUARTILE);
  }

  /** Minus the log-likelihood under Student's t with four degrees, which bad values barely move. */
  private double loss(int[] rows, double[] shape) {
    double level = level(rows, shape);
    double loss = 0;
    for (int k : rows) {
      double deviation = level * shape[k];
      loss += Math.log(deviation) + 2.5 * Math.log(1 + Math.pow(residual[k] / deviation, 2) / 4);
    }
    return loss;
  }

  /** A row's residual over the largest that noise explains. */
  private double excess(int k) {
    return Math.abs(residual[k])
        / (deviations[k] * OrderStatistics.outlierRatio(Math.max(1, freedom)));
  }

  boolean isBorderline(int k) {
    return excess(k) > 1 && excess(k) < 10;
  }

  /** Scales for the next fit, under which a suspect row counts as just one large error. */
  double[] robustScales() {
    double[] scales = new double[roots.length];
    Arrays.setAll(scales, k -> roots[k] / deviations[k] / Math.max(1, excess(k)));
    return scales;
  }

  /** The scales that make the noise 1 on each row. */
  double[] scales() {
    double[] scales = new double[roots.length];
    Arrays.setAll(scales, k -> roots[k] / deviations[k]);
    return scales;
  }

  private boolean hasFewSuspects() {
    return IntStream.range(0, roots.length).filter(k -> excess(k) > 1).count()
        <= Math.max(1, MAX_BAD_SHARE * roots.length);
  }

  /** 0 for each bad row, and 1 for the others. */
  double[] kept() {
    boolean few = hasFewSuspects();
    return IntStream.range(0, roots.length)
        .mapToDouble(k -> few && excess(k) > 1 ? 0 : 1)
        .toArray();
  }

  /** Whether the residual is white, or else no more than the rounding of the values. */
  boolean isNoise() {
    if (!hasFewSuspects()) {
      return false;
    }
    double[] kept = kept();
    double[] everywhere = new double[roots.length];
    Arrays.fill(everywhere, 1);
    return IntStream.range(0, roots.length)
            .allMatch(k -> kept[k] * Math.abs(residual[k]) < quantum * roots[k])
        || (freedom >= MIN_FREEDOM
            && correlation(1, everywhere) < MAX_WHITE_CORRELATION
            && Math.abs(correlation(2, everywhere)) < MAX_WHITE_CORRELATION);
  }

  /**
   * The factor by which correlation raises the variance of a sum over the rows, with these weights.
   */
  double inflation(double[] column) {
    double[] window = VectorArithmetic.scaled(column, 1 / VectorArithmetic.maxNorm(column));
    Arrays.setAll(window, k -> Math.abs(window[k]));
    double strongest = Math.max(correlation(1, window), correlation(2, window));
    // Less than the sampling error is no correlation.
    double samplingError = VectorArithmetic.norm(window) / Arrays.stream(window).sum();
    double correlation = Math.min(MAX_CORRELATION, strongest - samplingError);
    return correlation > 0 ? (1 + correlation) / (1 - correlation) : 1;
  }

  private double correlation(int lag, double[] window) {
    double[] kept = kept();
    double[] z =
        Arrays.stream(order)
            .mapToDouble(k -> kept[k] * Math.sqrt(window[k]) * residual[k] / deviations[k])
            .toArray();
    double sum = 0;
    for (int p = lag; p < z.length; p++) {
      sum += z[p] * z[p - lag];
    }
    return sum == 0 ? 0 : sum / VectorArithmetic.dot(z, z, 0);
  }
}
