/**
 * Step 1: chooses the entries to read, and averages them along anti-diagonals. The main type is
 * {@link AntiDiagonalSamples}.
 *
 * <p>May use {@code model} and {@code linalg}.
 */
package io.polybasis.hankel.internal.sample;
