package io.polybasis.transforms;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.recurrence.DirectProduct;
import io.polybasis.transforms.internal.work.Team;

/** Two series to multiply, neither empty. The product has the basis of f. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Factors(Basis basis, double[] f, Basis basisOfG, double[] g) {
  /** The direct way takes a step for each term of g, so that is the shorter where both can be. */
  static Factors of(Basis basis, double[] f, Basis basisOfG, double[] g) {
    return basis.equals(basisOfG) && f.length < g.length
        ? new Factors(basis, g, basis, f)
        : new Factors(basis, f, basisOfG, g);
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
    return DirectProduct.of(
        basisOfG.polynomials, ExtendedVector.of(g), basis.polynomials, ExtendedVector.of(f));
  }

  ExtendedVector convertedG() {
    return converted(ExtendedVector.of(g), basisOfG, basis);
  }

  /** Converts in place. */
  static ExtendedVector converted(ExtendedVector c, Basis from, Basis to) {
    if (!from.equals(to)) {
      Transforms.pipeline(from, to, c.size).apply(c, Team.ALONE);
    }
    return c;
  }
}
