package io.polybasis.transforms.internal.family;

import io.polybasis.transforms.internal.math.GammaSequence;
import java.util.function.IntFunction;

/**
 * A family's {@link Recurrence} in the form that evaluation uses, for the polynomials rₖ =
 * pₖ/pₖ(end) that are 1 at one end of the domain. With no finite end, rₖ is pₖ itself.
 *
 * @param atEnd pₖ/rₖ
 * @param steps in double-double, since a rounded k + α errs the same way for many k in a row
 */
public record EndRecurrence(double end, GammaSequence atEnd, IntFunction<Recurrence> steps) {}
