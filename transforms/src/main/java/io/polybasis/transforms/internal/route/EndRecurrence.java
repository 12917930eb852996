package io.polybasis.transforms.internal.route;

import io.polybasis.transforms.internal.math.GammaSequence;
import java.util.function.IntToDoubleFunction;

/**
 * A family's {@link Recurrence} in the form that evaluation uses, for the polynomials rₖ =
 * pₖ/pₖ(end) that are 1 at one end of the interval: rₖ₊₁ = (slope·x + offset) rₖ − carry·rₖ₋₁.
 *
 * @param atEnd pₖ(end)
 */
public record EndRecurrence(
    double end,
    GammaSequence atEnd,
    IntToDoubleFunction slope,
    IntToDoubleFunction offset,
    IntToDoubleFunction carry) {}
