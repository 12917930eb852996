package io.polybasis.accuracy;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Where a series is zero or turns in [−1, 1] and a little beyond. It is monotonic between the zeros
 * of its derivative, so bisection misses none.
 */
record BigRoots(double[] zeros, double[] turns) {
  private static final double REACH = 1.125;
  private static final int HALVINGS = 200;

  static BigRoots of(BigSeries p, int degree) {
    double[] turns = degree > 1 ? of(p.derivative(1), degree - 1).zeros : new double[0];
    double[] fences =
        DoubleStream.concat(DoubleStream.of(-REACH, 0, REACH), Arrays.stream(turns))
            .sorted()
            .toArray();
    DoubleStream.Builder zeros = DoubleStream.builder();
    for (int j = 0; j < fences.length; j++) {
      if (sign(p, fences[j]) == 0) {
        zeros.add(fences[j]);
      } else if (j > 0 && sign(p, fences[j - 1]) == -sign(p, fences[j])) {
        zeros.add(bisected(p, fences[j - 1], fences[j]));
      }
    }
    return new BigRoots(zeros.build().toArray(), turns);
  }

  private static int sign(BigSeries p, double t) {
    return p.at(t).mantissa().signum();
  }

  private static double bisected(BigSeries p, double from, double to) {
    int first = sign(p, from);
    double lower = from;
    double upper = to;
    for (int step = 0; step < HALVINGS && Math.nextUp(lower) < upper; step++) {
      double middle = (lower + upper) / 2;
      if (sign(p, middle) == first) {
        lower = middle;
      } else {
        upper = middle;
      }
    }
    return upper;
  }

  /** The points of a stretch at which the series may be largest or least: its ends and turns. */
  DoubleStream extremes(double from, double to) {
    return DoubleStream.concat(
        DoubleStream.of(from, to), Arrays.stream(turns).filter(t -> (t - from) * (t - to) < 0));
  }
}
