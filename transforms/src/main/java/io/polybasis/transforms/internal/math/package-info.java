/**
 * Sequences of gamma ratios and other elementary things, as formulas and as tables. Start at {@code
 * GammaSequence}.
 */
package io.polybasis.transforms.internal.math;
