/** Applies a matrix entry by entry, in O(n²) time. Start at {@code DirectEngine}. */
package io.polybasis.transforms.internal.engine.direct;
