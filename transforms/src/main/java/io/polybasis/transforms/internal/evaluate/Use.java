package io.polybasis.transforms.internal.evaluate;

/** How a transform on nodes will be used, which decides how large a matrix is worth storing. */
public enum Use {
  /** In the middle of a computation, with exponents. */
  IN_COMPUTATION(-1, -1),

  /** On one vector at a time, which reads the whole matrix from the second-level cache. */
  ALONE(1 << 17, 5000),

  IN_BATCHES(600_000, 400);

  final int maxEntries;

  /** With more entries, a DCT of a length with no prime factor over 5 beats its matrix. */
  final int maxCosines;

  Use(int maxEntries, int maxCosines) {
    this.maxEntries = maxEntries;
    this.maxCosines = maxCosines;
  }
}
