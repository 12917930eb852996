/** Differentiates and integrates a series. Start at {@code Calculus}. */
package io.polybasis.transforms.internal.calculus;
