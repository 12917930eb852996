/**
 * The short sum for data with noise or bad values: every term that stands above the noise, and no
 * other. The main type is {@link Modes}.
 *
 * <p>May use {@code compress}, {@code sample}, {@code model} and {@code linalg}.
 */
package io.polybasis.hankel.internal.modes;
