package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.series.Expansion;
import java.util.Arrays;

/** What it costs a polynomial on [−1, 1] that its coefficients are rounded. */
public final class Conditioning {
  /** Rounding may always cost a polynomial this share of its size. */
  public static final double HARMLESS = 1e-8;

  private Conditioning() {}

  /** That cost, as a share of a size. */
  public static double loss(Expansion series, double size) {
    if (size == 0) {
      return 0;
    }
    // A coefficient that underflowed is off by an ulp of the least normal number.
    double[] bounds =
        Arrays.stream(series.c).map(c -> Math.max(Math.abs(c), Double.MIN_NORMAL)).toArray();
    TermSizes terms = new TermSizes(new Expansion(series.basis, bounds));
    double largest = Math.max(terms.at(0), Math.max(terms.at(-1), terms.at(1)));
    return Math.ulp(1.0)
        * Math.pow(2, largest - Elementary.log2(Math.max(size, Double.MIN_NORMAL)));
  }

  /**
   * Converts, but refuses a basis that would cost both a harmless and the allowed share of a size.
   */
  public static Expansion convert(
      Expansion series, ScaledFamily basis, double size, double allowed) {
    if (basis.equals(series.basis)) {
      return series;
    }
    Expansion result = series.to(basis);
    double loss = loss(result, size);
    if (loss > Math.max(HARMLESS, allowed)) {
      throw new ArithmeticException(
          "%s is too ill-conditioned for this polynomial of degree %s: rounding would cost %.1e of its size"
              .formatted(basis, series.length() - 1, loss));
    }
    return result;
  }
}
