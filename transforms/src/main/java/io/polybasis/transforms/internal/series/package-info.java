/** The value that all jobs work on: a basis with coefficients. It is {@code Expansion}. */
package io.polybasis.transforms.internal.series;
