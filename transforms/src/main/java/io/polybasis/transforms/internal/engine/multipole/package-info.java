/**
 * Applies a smooth matrix in O(n) time, by a fast multipole method. Start at {@code
 * MultipoleEngine}.
 *
 * <p>It may use engine, fft, kernel and work.
 */
package io.polybasis.transforms.internal.engine.multipole;
