/** Projects a piecewise smooth function on a basis. Start at {@code PiecewiseProjection}. */
package io.polybasis.transforms.internal.project;
