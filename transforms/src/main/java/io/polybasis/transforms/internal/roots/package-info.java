/** Finds the roots of a series. Start at {@code RealRoots}. */
package io.polybasis.transforms.internal.roots;
