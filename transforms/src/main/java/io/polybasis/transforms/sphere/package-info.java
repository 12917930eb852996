/**
 * Spherical harmonic transforms of real fields. A {@link io.polybasis.transforms.sphere.SpherePlan}
 * goes between {@link io.polybasis.transforms.sphere.Harmonics} and the values on a {@link
 * io.polybasis.transforms.sphere.SphereGrid}.
 *
 * <p>θ is the colatitude, from 0 at the north pole to π, and φ is the longitude, eastwards. Both
 * are in radians. No argument may be null.
 */
package io.polybasis.transforms.sphere;
