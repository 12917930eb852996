/**
 * Step 4: measures the error of an approximation. The main type is {@link FrobeniusError}.
 *
 * <p>May use {@code sample}, {@code model} and {@code linalg}.
 */
package io.polybasis.hankel.internal.check;
