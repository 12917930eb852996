/**
 * Applies a matrix by FFTs, through low-rank factors of H from hankel-lra. Start at {@code
 * ToeplitzHankelEngine}.
 *
 * <p>It may use engine, engine.direct, fft, kernel, math and work.
 */
package io.polybasis.transforms.internal.engine.hankel;
