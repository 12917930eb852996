/**
 * Rank-one terms, the Hankel matrices that they add up to, and the buckets of their rates. The main
 * type is {@link Term}.
 *
 * <p>May use {@code linalg}.
 */
package io.polybasis.hankel.internal.model;
