/**
 * The way between coefficients in any basis and values at a grid's or a rule's nodes. Start at
 * {@code NodalPlanner}.
 *
 * <p>It may use engine, grid, kernel, math, plan, route, rule, run and work.
 */
package io.polybasis.transforms.internal.nodal;
