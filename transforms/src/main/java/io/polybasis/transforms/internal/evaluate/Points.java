package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.fft.Cosines;
import io.polybasis.transforms.internal.fft.GriddedCosines;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.rule.Rule;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;

/** Points in double-double. Rounded nodes would cost a transform of n terms n ulp. */
final class Points {
  private final double[] highs;

  /** Null for points that are doubles. */
  private final double[] lows;

  private final IntFunction<Cosines> cosines;

  /** Shares the array. */
  Points(double[] exact) {
    highs = exact;
    lows = null;
    cosines =
        terms -> new GriddedCosines(terms, exact.length, j -> Elementary.acosPi(DD.of(exact[j])));
  }

  Points(Rule rule) {
    this(rule.size(), rule::precisePoint, rule::cosines);
  }

  Points(DD[] points) {
    this(
        points.length,
        j -> points[j],
        terms -> new GriddedCosines(terms, points.length, j -> Elementary.acosPi(points[j])));
  }

  private Points(int size, IntFunction<DD> points, IntFunction<Cosines> cosines) {
    highs = new double[size];
    lows = new double[size];
    this.cosines = cosines;
    for (int j = 0; j < size; j++) {
      DD point = points.apply(j);
      highs[j] = point.hi();
      lows[j] = point.lo();
    }
  }

  int size() {
    return highs.length;
  }

  double rounded(int j) {
    return highs[j];
  }

  DD get(int j) {
    return lows == null ? DD.of(highs[j]) : DD.ofSum(highs[j], lows[j]);
  }

  /** Plans sums of up to so many Chebyshev polynomials, for points of [−1, 1]. */
  Cosines cosines(int terms) {
    return cosines.apply(terms);
  }
}
