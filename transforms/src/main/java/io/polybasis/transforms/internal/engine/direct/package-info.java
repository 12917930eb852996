/**
 * Applies a matrix entry by entry, in O(n²) time. Start at {@code DirectEngine}.
 *
 * <p>It may use engine, kernel, run and work.
 */
package io.polybasis.transforms.internal.engine.direct;
