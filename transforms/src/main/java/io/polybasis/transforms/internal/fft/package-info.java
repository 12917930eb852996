/** Fourier and cosine transforms of any length. Start at {@code Fft}. */
package io.polybasis.transforms.internal.fft;
