package io.polybasis.transforms.internal.product;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import java.util.function.Supplier;

/** A product, and its error as a share of its size. */
record Measured(ExtendedVector product, double error) {
  /** Worse than any other. */
  static final Measured NONE = new Measured(new ExtendedVector(0), Double.POSITIVE_INFINITY);

  /** {@link #NONE} if the way is refused, as a conversion that cancels too far is. */
  static Measured orNone(Supplier<Measured> way) {
    try {
      return way.get();
    } catch (ArithmeticException refusal) {
      return NONE;
    }
  }
}
