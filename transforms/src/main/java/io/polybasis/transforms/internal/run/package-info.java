/**
 * Runs stages in turn, behind the checks and the scaling that every transform shares. Start at
 * {@code Pipeline}.
 *
 * <p>It may use kernel, math and work.
 */
package io.polybasis.transforms.internal.run;
