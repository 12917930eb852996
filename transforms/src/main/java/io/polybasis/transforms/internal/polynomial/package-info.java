/**
 * What {@code Polynomial} needs beyond the plans: Chebyshev products, least squares and roots.
 *
 * <p>It may use fft, math, route, series and work.
 */
package io.polybasis.transforms.internal.polynomial;
