package io.polybasis.hankel.internal.fit;

import io.polybasis.hankel.internal.model.RateBuckets;
import io.polybasis.hankel.internal.model.Term;
import io.polybasis.hankel.internal.model.TermsAndCorners;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The paper's bucket sparsification: each known node gives its weight to the Chebyshev points of
 * its bucket, in the shares of Lagrange interpolation. Every entry of a bucket's matrix then moves
 * by only a small multiple of the bucket's weight.
 */
public final class Sparsification {
  private Sparsification() {}

  /** Moves the weights of the exact terms onto the fixed nodes. */
  public static TermsAndCorners onto(FixedNodes fixedNodes, TermsAndCorners exact) {
    List<Term> sparse = new ArrayList<>();
    for (boolean reversed : new boolean[] {false, true}) {
      List<Term> side = exact.terms.stream().filter(term -> term.reversed() == reversed).toList();
      spreadSlow(fixedNodes.buckets(), side, false, reversed, sparse);
      spreadSlow(fixedNodes.buckets(), side, true, reversed, sparse);
      spreadFast(fixedNodes.centralNodes(), side, reversed, sparse);
    }
    sparse.removeIf(term -> term.weight() == 0);
    return new TermsAndCorners(exact.size, sparse);
  }

  /** Handles the terms of rate under 1, by interpolation in the rate. */
  private static void spreadSlow(
      RateBuckets buckets,
      List<Term> terms,
      boolean alternating,
      boolean reversed,
      List<Term> out) {
    double[] rates = buckets.rates();
    double[] weights = new double[rates.length];
    for (Term term : terms) {
      if (term.rate() < 1 && term.alternating() == alternating) {
        int bucket = Math.max(0, Math.getExponent(term.rate() / buckets.firstBucketEnd()) + 1);
        interpolate(
            term.weight(),
            term.rate(),
            rates,
            bucket * buckets.ratesPerBucket(),
            buckets.ratesPerBucket(),
            weights);
      }
    }
    for (int k = 0; k < rates.length; k++) {
      out.add(new Term(weights[k], rates[k], alternating, reversed));
    }
  }

  /** Handles the other terms, by interpolation in the node. */
  private static void spreadFast(
      double[] nodes, List<Term> terms, boolean reversed, List<Term> out) {
    double[] weights = new double[nodes.length];
    for (Term term : terms) {
      if (term.rate() >= 1) {
        double x = (term.alternating() ? -1 : 1) * term.decay(1);
        interpolate(term.weight(), x, nodes, 0, nodes.length, weights);
      }
    }
    for (int k = 0; k < nodes.length; k++) {
      out.add(new Term(weights[k], -Math.log(Math.abs(nodes[k])), nodes[k] < 0, reversed));
    }
  }

  /** Adds weight·Lₖ(x) for the Chebyshev points from index {@code first}, in barycentric form. */
  private static void interpolate(
      double weight, double x, double[] points, int first, int count, double[] into) {
    int hit = Arrays.binarySearch(points, first, first + count, x);
    if (hit >= 0) {
      into[hit] += weight;
      return;
    }
    double[] shares = new double[count];
    Arrays.setAll(
        shares,
        k ->
            (k % 2 == 0 ? 1 : -1)
                * Math.sin(Math.PI * (k + 0.5) / count)
                / (x - points[first + k]));
    double total = Arrays.stream(shares).sum();
    for (int k = 0; k < count; k++) {
      into[first + k] += weight * (shares[k] / total);
    }
  }
}
