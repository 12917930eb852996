/** Applies a pipeline to many vectors, wherever they are stored. Start at {@code Batch}. */
package io.polybasis.transforms.internal.batch;
