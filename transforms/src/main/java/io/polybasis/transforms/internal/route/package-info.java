/**
 * Finds the steps from one basis to another, as formulas. A family is a recipe for steps, and knows
 * no engine. Start at {@code Route}.
 *
 * <p>It may use math.
 */
package io.polybasis.transforms.internal.route;
