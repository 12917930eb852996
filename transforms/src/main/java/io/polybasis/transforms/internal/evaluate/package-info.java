/**
 * Goes between coefficients and values. Start at {@code Evaluation} for any points, and at {@code
 * NodalPlanner} for the nodes of a rule. {@code Way} chooses the method for both.
 */
package io.polybasis.transforms.internal.evaluate;
