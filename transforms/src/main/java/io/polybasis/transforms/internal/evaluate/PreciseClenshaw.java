package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.Recurrence;
import io.polybasis.transforms.internal.precision.Register;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.numbers.core.Norm;

/**
 * Clenshaw's recurrence in double-double, for a series whose weight may be discrete. Its
 * polynomials can be huge between the points that have weight, and small only at them, where their
 * values count.
 */
final class PreciseClenshaw {
  /** Where doubles err by this many times the result, double-double may err by 1e-10 of it. */
  private static final double MAX_LOSS = 1e4;

  private final Expansion series;
  private final double[] slopes;
  private final double[] offsets;
  private final double[] minusCarries;
  private final double constant;
  private final double largest;

  /** For orthonormal polynomials. */
  PreciseClenshaw(Expansion untrimmed) {
    series = untrimmed.trimmed();
    int size = series.size();
    Recurrence[] steps = new Recurrence[size + 1];
    Arrays.setAll(steps, series.family()::recurrence);
    slopes = Register.table(size, k -> steps[k].slope());
    offsets = Register.table(size, k -> steps[k].offset());
    minusCarries = Register.table(size, k -> steps[k + 1].carry().negate());
    constant = series.family().mass().orElseThrow().sqrt().reciprocal().scalb(0);
    largest = Norm.MAXIMUM.of(series.c);
  }

  /** It is not finite if the terms leave the range of doubles. */
  double at(double x) {
    Register point = new Register(DD.of(x));
    Register current = new Register();
    Register older = new Register();
    Register next = new Register();
    double plain = 0;
    double plainOlder = 0;
    for (int k = series.size() - 1; k >= 0; k--) {
      next.load(offsets, k);
      next.addProduct(point, slopes, k);
      next.setProduct(next, current);
      next.addProduct(older, minusCarries, k);
      next.add(series.c[k], 0);
      older.set(current);
      current.set(next);
      double plainNext =
          (slopes[2 * k] * x + offsets[2 * k]) * plain
              + minusCarries[2 * k] * plainOlder
              + series.c[k];
      plainOlder = plain;
      plain = plainNext;
    }
    if (Math.abs(plain - current.high) > MAX_LOSS * Math.max(Math.abs(current.high), largest)) {
      throw new ArithmeticException(
          "the polynomials of %s up to degree %s are too steep at x = %s to evaluate; a GridPlan on the basis's own Gauss rule has no such limit"
              .formatted(series.basis, series.size() - 1, x));
    }
    return current.high * constant;
  }
}
