package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.rule.Rule;

/** Sums that find each pₖ(xⱼ) on the way, in O(n) time for each node. */
interface DirectSums extends PointSums {
  static DirectSums of(ScaledFamily basis, int terms, Rule rule, Points points) {
    return rule.eigenvectors(basis.family()).isPresent()
        ? new EigenvectorSums(basis, terms, rule)
        : new RecurrenceSums(basis, terms, points);
  }

  /** Hands over nodeWeights(j)·pₖ(xⱼ)·termWeights(k), for as many first nodes as have weights. */
  void tabulate(
      ExtendedVector nodeWeights, ExtendedVector termWeights, RecurrenceSums.Entries entries);
}
