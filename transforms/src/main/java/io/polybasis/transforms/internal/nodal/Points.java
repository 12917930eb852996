package io.polybasis.transforms.internal.nodal;

import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;

/** Points in double-double. Rounded nodes would cost a transform of n terms n ulp. */
public final class Points {
  private final double[] highs;

  /** Null for points that are doubles. */
  private final double[] lows;

  /** Shares the array. */
  public Points(double[] exact) {
    highs = exact;
    lows = null;
  }

  Points(int count, IntFunction<DD> points) {
    highs = new double[count];
    lows = new double[count];
    for (int j = 0; j < count; j++) {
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
}
