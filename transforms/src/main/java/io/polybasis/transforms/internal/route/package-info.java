/**
 * Finds the steps from one classical basis to another, as formulas. It knows no engine. Start at
 * {@code Route}.
 */
package io.polybasis.transforms.internal.route;
