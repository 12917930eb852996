/**
 * Fast conversions between orthogonal polynomial bases. {@link io.polybasis.transforms.Transforms}
 * converts in one call, and a {@link io.polybasis.transforms.ConversionPlan} many times.
 *
 * <p>Coefficients run from degree 0 upwards. An error is max|y − exact| / max|exact|. A null
 * argument gets a {@link java.lang.NullPointerException} that names it.
 *
 * <p>This is the only exported package. It may use every internal one, and none of those uses it.
 */
package io.polybasis.transforms;
