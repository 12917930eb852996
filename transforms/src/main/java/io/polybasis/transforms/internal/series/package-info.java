/**
 * Sums a series at points, and finds a series for a function. Start at {@code Clenshaw}.
 *
 * <p>It may use grid, kernel, math, nodal, plan, route, run and work.
 */
package io.polybasis.transforms.internal.series;
