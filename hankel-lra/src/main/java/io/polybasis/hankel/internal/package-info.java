/**
 * Runs the four steps in order: sample, fit, compress, check. The main type is {@link Pipeline}.
 *
 * <p>May use the packages of those steps, and {@code model}. Nothing here or below is exported.
 */
package io.polybasis.hankel.internal;
