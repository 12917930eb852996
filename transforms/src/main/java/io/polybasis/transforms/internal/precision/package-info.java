/**
 * Numbers and vectors with more range or more digits than doubles. Start at {@code ExtendedVector}.
 */
package io.polybasis.transforms.internal.precision;
