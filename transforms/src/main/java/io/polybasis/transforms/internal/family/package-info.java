/** The families of polynomials, and what each knows of itself. Start at {@code Family}. */
package io.polybasis.transforms.internal.family;
