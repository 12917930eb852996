/**
 * Linear algebra on coefficients by the families' recurrences alone, in double-double and any
 * range. It converts between bases that have no fast route, multiplies, differentiates and
 * integrates. Start at {@code MatrixRecurrence}.
 *
 * <p>It may use kernel, math, route, run and work.
 */
package io.polybasis.transforms.internal.recurrence;
