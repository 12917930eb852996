package io.polybasis.transforms.internal.family;

import io.polybasis.transforms.internal.precision.ExtendedVector;

/**
 * A discrete measure: ascending points, and weights that are not negative. Nobody changes the
 * arrays.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Samples(double[] points, ExtendedVector weights) {}
