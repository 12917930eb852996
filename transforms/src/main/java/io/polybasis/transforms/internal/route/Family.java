package io.polybasis.transforms.internal.route;

import io.polybasis.transforms.internal.math.GammaSequence;
import java.math.MathContext;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;

/** Polynomials with fixed parameters and a three-term recurrence, with p₀ = 1. */
public interface Family {
  /** The recurrence from degree k to k + 1. Its carry is 0 at k = 0. */
  Recurrence recurrence(int k);

  Recurrence.Decimal recurrence(int k, MathContext precision);

  /** By default, that of a family in which p′ₖ₊₁ is a multiple of pₖ. */
  default Primitive primitive(int k) {
    return new Primitive(recurrence(k).slope().multiply(k + 1.0).reciprocal(), DD.ZERO, DD.ZERO);
  }

  /** The end of the domain from which to sum a series at x; infinite, as by default, for none. */
  default double nearerEnd(double x) {
    return Double.POSITIVE_INFINITY;
  }

  default EndRecurrence recurrenceFrom(double end) {
    return new EndRecurrence(Double.POSITIVE_INFINITY, GammaSequence.ONE, this::recurrence);
  }

  /** The weight under which they are orthogonal, which the monomials lack. */
  Optional<Weight> weight();

  /** These polynomials with unit norm under their weight, and with the signs of a scale. */
  ScaledFamily orthonormal(GammaSequence scale);

  default Domain domain() {
    return weight().isPresent() ? weight().get().domain() : Domain.INTERVAL;
  }
}
