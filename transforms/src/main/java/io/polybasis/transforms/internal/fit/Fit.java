package io.polybasis.transforms.internal.fit;

import io.polybasis.transforms.internal.evaluate.Conditioning;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.Interval;
import io.polybasis.transforms.internal.series.Expansion;

/** A least-squares polynomial, on the interval of its points. It is found in Chebyshev's basis. */
public record Fit(Expansion series, Interval interval) {
  /** The triangle and a block of the QR factorisation then take about 500 MB. */
  public static final int MAX_DEGREE = 4095;

  /** For finite data. The weights may be null. */
  public static Fit of(ScaledFamily basis, double[] x, double[] y, double[] weights, int degree) {
    Interval interval = x.length == 0 ? Interval.UNIT : span(x);
    Observations data = Observations.of(x, interval, y, weights);
    Expansion fit =
        NormalEquations.fit(data, degree + 1)
            .orElseGet(() -> byQr(data.merged(), degree, weights != null));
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
    return new Fit(Conditioning.convert(fit, interval, basis, size, allowed), interval);
  }

  private static Expansion byQr(Observations data, int degree, boolean hasWeights) {
    long distinct = data.count();
    if (distinct <= degree) {
      throw new IllegalArgumentException(
          "degree %s needs %s distinct points%s, but x has %s; points that differ only by rounding count as one"
              .formatted(
                  degree,
                  degree + 1,
                  !hasWeights
                      ? ""
                      : " of positive weight, over " + Observations.MIN_WEIGHT + " of the largest",
                  distinct));
    }
    return LeastSquares.fit(data, degree + 1);
  }

  /** Points that are all one get an interval around them. */
  private static Interval span(double[] x) {
    double lowest = x[0];
    double highest = x[0];
    for (double point : x) {
      lowest = Math.min(lowest, point);
      highest = Math.max(highest, point);
    }
    double margin = lowest == highest ? Math.max(1, Math.ulp(lowest)) : 0;
    return Interval.of(lowest - margin, highest + margin);
  }
}
