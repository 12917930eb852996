/** Finds the orthonormal polynomials of a caller's weight. Start at {@code Measures}. */
package io.polybasis.transforms.internal.measure;
