package io.polybasis.transforms.internal.rule;

/** A rule on [−1, 1] whose nodes also serve to integrate against dx. */
public interface GridRule extends Rule {
  /** A new array of the interpolatory weights for ∫ dx, which are exactly symmetric. */
  double[] integrationWeights();
}
