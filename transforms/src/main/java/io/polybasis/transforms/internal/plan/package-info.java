/**
 * Turns a route into stages for one size, and picks each dense step's engine. Start at {@code
 * Conversions}.
 *
 * <p>It may use the engines, kernel, math, recurrence, route and run.
 */
package io.polybasis.transforms.internal.plan;
