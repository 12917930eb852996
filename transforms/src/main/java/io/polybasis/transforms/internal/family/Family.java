package io.polybasis.transforms.internal.family;

import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Polynomials with a three-term recurrence, and p₀ = 1. A family needs only that recurrence, a mass
 * and a domain. What else it knows of itself makes its series faster or more accurate.
 */
public interface Family {
  /** The recurrence from degree k to k + 1. Its carry is 0 at k = 0. */
  Recurrence recurrence(int k);

  /** The integral of the weight under which they are orthogonal. The monomials have none. */
  Optional<ScaledDoubleDouble> mass();

  Domain domain();

  /** How many polynomials there are, if they end. */
  default int size() {
    return Integer.MAX_VALUE;
  }

  /** About how much memory the family holds. */
  default long bytes() {
    return 0;
  }

  /** The recurrence in more digits, for results that cancel beyond double-double. */
  default Recurrence.Decimal recurrence(int k, MathContext precision) {
    return recurrence(k).exactly();
  }

  /** The entry of the symmetric Jacobi matrix between degrees k and k + 1. */
  default double coupling(int k) {
    return Math.sqrt(recurrence(k).up().multiply(recurrence(k + 1).down()).hi());
  }

  /** ∫ pₖ² w over the mass, if a formula gives it. By default the recurrence keeps it at 1. */
  default Optional<GammaSequence> squaredNorms() {
    return Optional.of(GammaSequence.ONE);
  }

  /** The same polynomials, rescaled if need be so that they have {@link #squaredNorms}. */
  default Family withKnownNorms() {
    return this;
  }

  /** The weight, if it is classical. Fast routes and Gauss rules follow from that. */
  default Optional<Weight> weight() {
    return Optional.empty();
  }

  /** The weight, if it is a known function. */
  default Optional<Density> density() {
    return weight().map(classical -> new Density(classical, Optional.empty()));
  }

  /** The weight, if it is known to be discrete. Such a family belongs to the caller's own x. */
  default Optional<Samples> samples() {
    return Optional.empty();
  }

  /** The way from Jacobi polynomials, if the weight is theirs times a smooth, positive function. */
  default Optional<Modification> modification() {
    return Optional.empty();
  }

  /** Those Jacobi polynomials, if work can pass through them at little loss. */
  default Optional<ScaledFamily> nearParent() {
    return modification().filter(Modification::isMild).map(Modification::parent);
  }

  default EndGrowth endGrowth() {
    return EndGrowth.UNBOUNDED;
  }

  /** The antiderivative of each pₖ, if it has only three terms. */
  default Optional<IntFunction<Primitive>> primitives() {
    return Optional.empty();
  }

  /** The end of the domain from which to sum a series at x; infinite for none. */
  default double nearerEnd(double x) {
    return Double.POSITIVE_INFINITY;
  }

  /** By default it is from no end, and whoever needs one divides by the values there. */
  default EndRecurrence recurrenceFrom(double end) {
    return new EndRecurrence(Double.POSITIVE_INFINITY, GammaSequence.ONE, this::recurrence);
  }
}
