/**
 * Applies a matrix by FFTs, through low-rank factors of H from hankel-lra. Start at {@code
 * ToeplitzHankelEngine}.
 */
package io.polybasis.transforms.internal.engine.hankel;
