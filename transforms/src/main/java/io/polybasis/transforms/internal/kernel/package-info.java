/**
 * The inner loops, in plain Java or on the Vector API, and the choice between the two. Start at
 * {@code Kernels}.
 */
package io.polybasis.transforms.internal.kernel;
