/** Fits a series to points by least squares. Start at {@code Fit}. */
package io.polybasis.transforms.internal.fit;
