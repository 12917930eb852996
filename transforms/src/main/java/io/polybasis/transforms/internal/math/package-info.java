/**
 * Sequences of gamma ratios as formulas and as tables, and numbers of extended range. Start at
 * {@code GammaSequence}.
 *
 * <p>It may use no other package.
 */
package io.polybasis.transforms.internal.math;
