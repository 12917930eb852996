/**
 * Step 2: finds weights of either sign on fixed nodes, by regression on the samples or by
 * interpolation of known nodes. The main type is {@link FixedNodeFit}.
 *
 * <p>May use {@code sample}, {@code model} and {@code linalg}.
 */
package io.polybasis.hankel.internal.fit;
