/**
 * Linear algebra that knows nothing of Hankel matrices: least squares, a double-double eigenvalue
 * solver, and vector arithmetic. The main type is {@link RidgeRegression}.
 *
 * <p>Uses no other package of this module.
 */
package io.polybasis.hankel.internal.linalg;
