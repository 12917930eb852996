/**
 * The work arrays and helper threads of one call. Start at {@code Scratch}.
 *
 * <p>It may use math.
 */
package io.polybasis.transforms.internal.work;
