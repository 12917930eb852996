/** Finds the roots of a series, and of its derivative. Start at {@code RealRoots}. */
package io.polybasis.transforms.internal.roots;
