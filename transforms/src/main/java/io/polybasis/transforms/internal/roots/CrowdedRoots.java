package io.polybasis.transforms.internal.roots;

import io.polybasis.transforms.internal.evaluate.TermSizes;
import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.recurrence.MatrixRecurrence;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;

/**
 * Parts roots that are far apart, though the values between them are too small for doubles to show,
 * as Wilkinson's are. It takes the signs between the eigenvalues in double-double.
 */
final class CrowdedRoots {
  /** Beyond this, no such roots survive the rounding of the coefficients. */
  private static final int MAX_DEGREE = 40;

  /** Of their size. Closer eigenvalues may be those of one multiple root. */
  private static final double MIN_GAP = 0.02;

  private final Expansion series;
  private final TermSizes sizes;

  private CrowdedRoots(Expansion series) {
    this.series = series;
    sizes = new TermSizes(series);
  }

  /** The roots that were found, or better ones if those leave a change of sign unexplained. */
  static double[] separated(Expansion series, double[] found) {
    int degree = series.size() - 1;
    if (found.length >= degree || degree > MAX_DEGREE) {
      return found;
    }
    CrowdedRoots crowd = new CrowdedRoots(series);
    double[] fences = crowd.fences();
    DoubleStream.Builder roots = DoubleStream.builder();
    boolean missed = false;
    for (int k = 0; k <= fences.length; k++) {
      double lower = k == 0 ? Double.NEGATIVE_INFINITY : fences[k - 1];
      double upper = k == fences.length ? Double.POSITIVE_INFINITY : fences[k];
      double[] inside = Arrays.stream(found).filter(t -> t > lower && t <= upper).toArray();
      if (inside.length <= 1
          && Double.isFinite(upper - lower)
          && crowd.sign(lower) != crowd.sign(upper)) {
        missed |= inside.length == 0;
        roots.add(crowd.bisected(lower, upper));
      } else {
        Arrays.stream(inside).forEach(roots);
      }
    }
    return missed ? roots.build().toArray() : found;
  }

  /** Points between the eigenvalues, where rounding the coefficients cannot change the sign. */
  private double[] fences() {
    double[] t =
        ComplexRoots.eigenvalues(series).stream()
            .flatMap(List::stream)
            .mapToDouble(Complex_F64::getReal)
            .sorted()
            .toArray();
    return IntStream.range(1, t.length)
        .filter(k -> t[k] - t[k - 1] > MIN_GAP * Math.abs(t[k]))
        .mapToDouble(k -> t[k - 1] / 2 + t[k] / 2)
        .filter(x -> value(x).log2Magnitudes() > sizes.at(x) - 53)
        .toArray();
  }

  private ExtendedVector value(double t) {
    ExtendedVector value = new ExtendedVector(1);
    MatrixRecurrence.at(series.family(), t)
        .sum(series.unscaled())
        .round(CompensatedVector.one(), value, 0);
    return value;
  }

  private double sign(double t) {
    return Math.signum(value(t).values[0]);
  }

  private double bisected(double from, double to) {
    double first = sign(from);
    double lower = from;
    double upper = to;
    while (upper - lower > Math.ulp(Math.max(Math.abs(from), Math.abs(to)))) {
      double middle = lower / 2 + upper / 2;
      if (sign(middle) == first) {
        lower = middle;
      } else {
        upper = middle;
      }
    }
    return upper;
  }
}
