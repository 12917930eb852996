/**
 * Spherical harmonic transforms: a Legendre stage for each order, and an FFT for each pair of
 * rings. Coefficients are orthonormal, and lie as {@code Packing} says. Start at {@code
 * SphereTransform}.
 */
package io.polybasis.transforms.internal.harmonics;
