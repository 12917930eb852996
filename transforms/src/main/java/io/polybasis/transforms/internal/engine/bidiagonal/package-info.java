/**
 * Takes a vector through many whole steps in double-double, or in more digits if it must. Start at
 * {@code BidiagonalEngine}.
 */
package io.polybasis.transforms.internal.engine.bidiagonal;
