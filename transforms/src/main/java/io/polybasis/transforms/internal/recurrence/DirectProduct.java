package io.polybasis.transforms.internal.recurrence;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.PreciseDiagonal;
import io.polybasis.transforms.internal.route.ScaledFamily;
import java.util.Optional;

/** The product of two series in any bases, in time proportional to the product of their lengths. */
public final class DirectProduct {
  /** Lengths whose product is this take some seconds. */
  public static final long MAX_WORK = 1L << 27;

  /**
   * Up to this product of the lengths, the direct way takes a few milliseconds, and more digits
   * under a second.
   */
  public static final long SMALL_WORK = 1 << 15;

  /** Errors that grow before they cancel are themselves off by up to about 2^this ulp. */
  private static final int SPARE_BITS = 12;

  private DirectProduct() {}

  /** The coefficients of f·g, in the basis of g. Neither is empty. */
  public static ExtendedVector of(
      ScaledFamily basisOfF, ExtendedVector f, ScaledFamily basisOfG, ExtendedVector g) {
    int size = f.size + g.size - 1;
    CompensatedVector product =
        new MatrixRecurrence(basisOfF.family(), f.size, basisOfG.family(), size)
            .sum(
                CompensatedVector.of(f, basisOfF.scale()),
                CompensatedVector.of(g, basisOfG.scale()));
    ExtendedVector result = new ExtendedVector(size);
    int spareBits = (long) f.size * g.size <= SMALL_WORK ? SPARE_BITS : 0;
    if (!product.round(
        new PreciseDiagonal(basisOfG.scale().reciprocal(), size), result, spareBits)) {
      return new DecimalConversion(basisOfF, basisOfG, false, Optional.of(g)).apply(f);
    }
    return result;
  }
}
