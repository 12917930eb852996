/**
 * Runs a family's recurrence with a matrix in place of x, which converts between any two bases.
 * Start at {@code MatrixRecurrence}.
 */
package io.polybasis.transforms.internal.recurrence;
