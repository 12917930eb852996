/**
 * Low-rank approximation of a positive semidefinite (PSD) Hankel matrix from polylog(n) of its
 * entries, after Kapralov, Musco and Sheth, "Sublinear Time Low-Rank Approximation of Hankel
 * Matrices". Start at {@link io.polybasis.hankel.HankelLra}.
 *
 * <p>This is the whole API. It checks arguments and presents results. It may use any of the
 * internal packages, which do the work and never use it.
 */
package io.polybasis.hankel;
