/**
 * Takes a vector through many whole steps in double-double, or in more digits if it must. Start at
 * {@code BidiagonalEngine}.
 *
 * <p>It may use kernel, math, run and work.
 */
package io.polybasis.transforms.internal.engine.bidiagonal;
