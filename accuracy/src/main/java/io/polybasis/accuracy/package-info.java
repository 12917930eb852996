/**
 * Exact conversions for your own accuracy tests; see {@link io.polybasis.accuracy.Accuracy}. They
 * share no formula with the library, and may use only its public API.
 */
package io.polybasis.accuracy;
