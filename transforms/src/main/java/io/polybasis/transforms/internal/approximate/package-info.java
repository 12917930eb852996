/** Finds the series of a function, to a tolerance. Start at {@code Approximation}. */
package io.polybasis.transforms.internal.approximate;
