package io.polybasis.transforms.internal.product;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.recurrence.DecimalConversion;
import io.polybasis.transforms.internal.recurrence.MatrixRecurrence;
import java.util.Optional;

/** The product of two series in any bases, in time proportional to the product of their lengths. */
final class DirectProduct {
  /** Lengths whose product is this take some seconds. */
  static final long MAX_WORK = 1L << 27;

  /**
   * Up to this product of the lengths, the direct way takes a few milliseconds, and more digits
   * under a second.
   */
  static final long SMALL_WORK = 1 << 15;

  /** Errors that grow before they cancel are themselves off by up to about 2^this ulp. */
  private static final int SPARE_BITS = 12;

  private DirectProduct() {}

  /** The coefficients of f·g, in the basis of g. Neither is empty. */
  static ExtendedVector of(
      ScaledFamily basisOfF, ExtendedVector f, ScaledFamily basisOfG, ExtendedVector g) {
    int size = f.size + g.size - 1;
    CompensatedVector product =
        new MatrixRecurrence(basisOfF.family(), basisOfG.family()::recurrence, size)
            .sum(
                CompensatedVector.of(f, f.size, basisOfF.scale().precise(f.size)),
                CompensatedVector.of(g, g.size, basisOfG.scale().precise(g.size)));
    ExtendedVector result = new ExtendedVector(size);
    int spareBits = (long) f.size * g.size <= SMALL_WORK ? SPARE_BITS : 0;
    if (!product.round(basisOfG.scale().reciprocal().precise(size), result, spareBits)) {
      return new DecimalConversion(basisOfF, basisOfG, false, Optional.of(g)).apply(f);
    }
    return result;
  }
}
