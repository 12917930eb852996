package io.polybasis.transforms.internal.evaluate;

/** What the error of a value is measured against. */
enum Accuracy {
  /** The terms at that point. */
  POINTWISE,
  /** The largest value, after all are multiplied by the root of the weight. */
  WEIGHTED
}
