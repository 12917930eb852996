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
  public static double[] of(ScaledFamily basisOfF, double[] f, ScaledFamily basisOfG, double[] g) {
    int size = f.length + g.length - 1;
    CompensatedVector product =
        new MatrixRecurrence(basisOfF.family(), f.length, basisOfG.family(), size)
            .sum(
                CompensatedVector.of(f, basisOfF.scale()),
                CompensatedVector.of(g, basisOfG.scale()));
    ExtendedVector result = new ExtendedVector(size);
    if (!product.round(new PreciseDiagonal(basisOfG.scale().reciprocal(), size), result)) {
      result =
          new DecimalConversion(basisOfF, basisOfG, false, Optional.of(ExtendedVector.of(g)))
              .apply(ExtendedVector.of(f));
    }
    return result.toFiniteDoubles();
  }
}
