/**
 * Short programs that each check their result against a closed form. Start at {@code
 * ChebyshevToLegendre}.
 *
 * <p>It may use the public API only, and JTransforms for the demo's DCT.
 */
package io.polybasis.examples;
