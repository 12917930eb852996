package io.polybasis.hankel;

import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.model.TermsAndCorners;
import io.polybasis.hankel.internal.sample.MatrixEntries;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Turns the arguments of {@link HankelLra#sparsify} into the matrix that they describe. */
final class KnownNodes {
  private KnownNodes() {}

  /** Checks the caller's nodes and weights, and writes them as terms. */
  static TermsAndCorners toMatrix(long n, double[] nodes, double[] weights) {
    Arguments.requireVector("nodes", nodes, Objects.requireNonNull(nodes, "nodes").length);
    Arguments.requireVector("weights", weights, nodes.length);
    List<Term> terms = new ArrayList<>();
    for (int k = 0; k < nodes.length; k++) {
      if (weights[k] < 0) {
        throw new IllegalArgumentException(
            "weights[" + k + "] must not be negative, but is " + weights[k]);
      }
      double magnitude = Math.abs(nodes[k]);
      // Applied twice, since the power alone may overflow where a small weight brings it back.
      double growth = magnitude > 1 && weights[k] > 0 ? Math.pow(magnitude, (double) (n - 1)) : 1;
      double largest = MatrixEntries.requireFiniteEntry(n - 1, n - 1, weights[k] * growth * growth);
      terms.add(new Term(largest, Math.abs(Math.log(magnitude)), nodes[k] < 0, magnitude > 1));
    }
    return new TermsAndCorners(n, terms);
  }
}
