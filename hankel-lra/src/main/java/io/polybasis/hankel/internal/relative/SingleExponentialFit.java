package io.polybasis.hankel.internal.relative;

import io.polybasis.hankel.internal.linalg.RidgeRegression;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/** Fits a symbol that is one exponential, to within the tolerance, by one term or two. */
final class SingleExponentialFit {
  /** How far, in tolerances, the samples may lie from the exponential through their ends. */
  private static final double MAX_DEVIATION = 4;

  /** The relative error that rounding its rate can cause, over the steepest possible fall. */
  private static final double RATE_ROUNDING = 3e-13;

  private SingleExponentialFit() {}

  /** The fits worth checking, shortest first; none if ln h is not nearly straight. */
  static List<DecayingSum> fits(SymbolSamples samples, double tolerance) {
    int count = samples.size();
    double first = samples.value(0);
    if (count == 1) {
      return List.of(single(0, first));
    }
    double span = (double) samples.lastOffset();
    double rate = Math.max(0, Math.log(first / samples.value(count - 1)) / span);
    double[][] line = new double[2][count];
    double[] deviations = new double[count];
    for (int k = 0; k < count; k++) {
      double decay = DecayingSum.decay(rate, samples.offset(k));
      deviations[k] = Math.log1p((samples.value(k) / first - decay) / decay);
      if (!(Math.abs(deviations[k]) <= MAX_DEVIATION * tolerance + RATE_ROUNDING)) {
        return List.of();
      }
      line[0][k] = 1;
      line[1][k] = -(double) samples.offset(k);
    }

    // A line through all the deviations averages out the noise of the two ends.
    double[] correction = RidgeRegression.solve(line, deviations, RelativeRegression.RIDGE);
    double weight = first + first * Math.expm1(correction[0]);
    double nearest = rate + correction[1];
    if (nearest <= 0) {
      return List.of(single(0, weight));
    }

    // Half an ulp of the rate can exceed the tolerance. So also split the weight between the
    // two doubles on either side of the rate.
    double rest = DD.ofSum(rate, correction[1]).lo();
    double neighbour = rest > 0 ? Math.nextUp(nearest) : Math.nextDown(nearest);
    double part = weight * (rest / (neighbour - nearest));
    return List.of(
        single(nearest, weight),
        DecayingSum.of(new double[] {nearest, neighbour}, new double[] {weight - part, part}));
  }

  private static DecayingSum single(double rate, double weight) {
    return new DecayingSum(new double[] {rate}, new double[] {weight});
  }
}
