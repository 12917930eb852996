/**
 * Applies a pipeline to many vectors, wherever they are stored. Start at {@code Batch}.
 *
 * <p>It may use run and work.
 */
package io.polybasis.transforms.internal.batch;
