/**
 * Step 3: replaces many fixed nodes by a few free ones with positive weights. The main type is
 * {@link Compression}.
 *
 * <p>May use {@code sample}, {@code model} and {@code linalg}.
 */
package io.polybasis.hankel.internal.compress;
