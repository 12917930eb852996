package io.polybasis.transforms.internal.evaluate;

/** How a transform on nodes will be used, which decides how large a matrix is worth storing. */
public enum Use {
  /** In the middle of a computation, with exponents. */
  IN_COMPUTATION(-1),

  /** On one vector at a time, which reads the whole matrix from the second-level cache. */
  ALONE(1 << 17),

  IN_BATCHES(600_000);

  final int maxEntries;

  Use(int maxEntries) {
    this.maxEntries = maxEntries;
  }
}
