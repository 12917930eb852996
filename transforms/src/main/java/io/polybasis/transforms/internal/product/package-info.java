/** Multiplies and divides series. Start at {@code Product}. */
package io.polybasis.transforms.internal.product;
