/**
 * Sets of points, their weights, and the way between values there and Chebyshev coefficients. Start
 * at {@code Nodes}.
 *
 * <p>It may use fft, math, run and work.
 */
package io.polybasis.transforms.internal.grid;
