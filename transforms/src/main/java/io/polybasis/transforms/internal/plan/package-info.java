/**
 * Turns a route into stages for one size, picks each dense step's engine, and keeps recent plans.
 * Start at {@code Conversions}.
 */
package io.polybasis.transforms.internal.plan;
