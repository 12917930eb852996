/**
 * Fits a sum of exponentials with a relative error in every entry. It has its own sampling and
 * check. The main type is {@link RelativeFit}.
 *
 * <p>May use {@code model} and {@code linalg}.
 */
package io.polybasis.hankel.internal.relative;
