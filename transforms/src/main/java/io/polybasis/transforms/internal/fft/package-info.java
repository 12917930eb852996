/**
 * Fourier and cosine transforms of any length. Start at {@code Fft}.
 *
 * <p>It may use kernel and work.
 */
package io.polybasis.transforms.internal.fft;
