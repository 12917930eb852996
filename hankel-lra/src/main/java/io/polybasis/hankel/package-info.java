/**
 * Low-rank approximation of a positive semidefinite (PSD) Hankel matrix from polylog(n) of its
 * entries, after Kapralov, Musco and Sheth, "Sublinear Time Low-Rank Approximation of Hankel
 * Matrices". Start at {@link io.polybasis.hankel.HankelLra}.
 */
package io.polybasis.hankel;
