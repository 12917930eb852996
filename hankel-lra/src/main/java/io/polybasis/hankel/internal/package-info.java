/**
 * Runs the four steps in order: sample, fit, compress, check. Noisy data goes on to {@code modes}.
 * The main type is {@link Pipeline}.
 *
 * <p>May use the packages of those steps, {@code modes} and {@code model}. Nothing here or below is
 * exported.
 */
package io.polybasis.hankel.internal;
