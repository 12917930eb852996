/**
 * The published methods that the library is measured against. Start at {@code Textbook}.
 *
 * <p>It may use JTransforms and Commons Numbers, and nothing of the library.
 */
package io.polybasis.bench.baseline;
