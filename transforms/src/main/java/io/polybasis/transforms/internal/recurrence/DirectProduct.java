package io.polybasis.transforms.internal.recurrence;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.PreciseDiagonal;
import io.polybasis.transforms.internal.route.ScaledFamily;
import java.util.Optional;

/** The product of two series in any bases, in time proportional to the product of their lengths. */
public final class DirectProduct {
  /** Lengths whose product is this take some seconds. */
  public static final long MAX_WORK = 1L << 27;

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
    if (!product.round(new PreciseDiagonal(basisOfG.scale().reciprocal(), size), result)) {
      return new DecimalConversion(basisOfF, basisOfG, false, Optional.of(g)).apply(f);
    }
    return result;
  }
}
