package io.polybasis.transforms;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.recurrence.DirectProduct;

/** Two series to multiply, neither empty. The product has the basis of f. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Factors(Basis basis, double[] f, Basis basisOfG, double[] g) {
  private static final String OTHER_ORDER = "; the other order may lose less";

  /** The direct way takes a step for each term of g, so that is the shorter where both can be. */
  static Factors of(Basis basis, double[] f, Basis basisOfG, double[] g) {
    return basis.equals(basisOfG) && f.length < g.length
        ? new Factors(basis, g, basis, f)
        : new Factors(basis, f, basisOfG, g);
  }

  boolean inOneBasis() {
    return basis.equals(basisOfG);
  }

  int productSize() {
    return f.length + g.length - 1;
  }

  /** What the direct way's time is proportional to. */
  long work() {
    return (long) g.length * Math.max(f.length, g.length);
  }

  /** It does not convert g first, whose rounding f could magnify beyond any bound. */
  ExtendedVector directProduct() {
    try {
      return DirectProduct.of(
          basisOfG.polynomials, ExtendedVector.of(g), basis.polynomials, ExtendedVector.of(f));
    } catch (ArithmeticException cancellation) {
      throw inOneBasis()
          ? cancellation
          : new ArithmeticException(cancellation.getMessage() + OTHER_ORDER);
    }
  }

  /** Converts from the basis of g, in place. */
  ExtendedVector toBasis(ExtendedVector c) {
    return Transforms.convertInPlace(c, basisOfG, basis);
  }

  /** For a product that is too long to be direct, and would otherwise suffer this loss. */
  ArithmeticException refusal(String loss) {
    if (!inOneBasis()) {
      return new ArithmeticException(
          "a product this long of series in %s and %s would %s in the first basis%s"
              .formatted(basis, basisOfG, loss, OTHER_ORDER));
    }
    return new ArithmeticException(
        "the polynomials of %s differ so much in size that a product this long would %s; Chebyshev's basis has no such limit%s"
            .formatted(
                basis,
                loss,
                basis.isOrthonormal() ? "" : ", and the orthonormal form may lose less"));
  }
}
