package io.polybasis.transforms.internal.fit;

import io.polybasis.transforms.internal.evaluate.Conditioning;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Arrays;

/** A least-squares polynomial, on the interval of its points. It is found in Chebyshev's basis. */
public record Fit(Expansion series, Interval interval) {
  /** The triangle and a block of the QR factorisation then take about 500 MB. */
  public static final int MAX_DEGREE = 4095;

  /** For finite data. The weights may be null. */
  public static Fit of(ScaledFamily basis, double[] x, double[] y, double[] weights, int degree) {
    Interval interval = x.length == 0 ? Interval.UNIT : span(x);
    Observations data =
        Observations.of(j -> interval.toUnit(x[j]), y, j -> weights == null ? 1 : weights[j]);
    long distinct = data.count();
    if (distinct <= degree) {
      throw new IllegalArgumentException(
          "degree %s needs %s distinct points%s, but x has %s; those within an ulp of the range count as one"
              .formatted(
                  degree,
                  degree + 1,
                  weights == null
                      ? ""
                      : " of positive weight, over " + Observations.MIN_WEIGHT + " of the largest",
                  distinct));
    }
    Expansion fit = Expansion.chebyshev(LeastSquares.fit(data, degree));
    // Between sparse points the fit can be far larger than the data, which its rounding must spare.
    double size = Math.min(fit.magnitude(), data.largestValue());
    double share = data.typicalResidual(fit) / size;
    double allowed = Double.isFinite(share) ? share / 10 : 0;
    double loss = Conditioning.loss(fit, size);
    if (loss > Math.max(Conditioning.HARMLESS, allowed)) {
      throw new ArithmeticException(
          "the points leave gaps too wide for degree %s: the fit is so large in them that rounding would cost %.1e of the data"
              .formatted(degree, loss));
    }
    return new Fit(Conditioning.convert(fit, basis, size, allowed), interval);
  }

  /** Points that are all one get an interval around them. */
  private static Interval span(double[] x) {
    double lowest = Arrays.stream(x).min().orElseThrow();
    double highest = Arrays.stream(x).max().orElseThrow();
    double margin = lowest == highest ? Math.max(1, Math.ulp(lowest)) : 0;
    return Interval.of(lowest - margin, highest + margin);
  }
}
