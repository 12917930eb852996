package io.polybasis.hankel.internal.compress;

import io.polybasis.hankel.internal.linalg.DoubleDoubleVector;
import io.polybasis.hankel.internal.linalg.Pencil;
import io.polybasis.hankel.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * Finds a few free nodes that do the work of many fixed ones, as a Gauss rule does for a measure.
 *
 * <p>Write a node as x = b/a with max(|a|, |b|) = 1, so that 0 and ∞ are ordinary points, and let ℓ
 * be the linear form that vanishes at a chosen <i>pole</i>. The terms define the inner product ⟨f,
 * g⟩ = Σ weight·ℓ² f g on polynomials of degree n − 2. Its matrix is Hankel, and its leading
 * eigenvectors are the coefficients of the polynomials that matter most. The new nodes are the Ritz
 * values of multiplication by (a − b)/ℓ on the first k of them, and the pole itself, as in a
 * Gauss–Radau rule.
 *
 * <p>This is balanced truncation, whose error follows the first eigenvalue left out. That needs
 * true eigenvectors: Ritz values on a Cholesky factor's pivots are worse by a power of n.
 */
final class GaussRadauRule {
  private final Term pole;
  private final DD[] innerProductWeights;
  private final DD[] multiplicationWeights;
  private final Eigenspace eigenspace;

  /** A node by its coordinates a − b and a + b, which are exact near x = 1 and x = −1. */
  private record Point(DD difference, DD sum) {
    /** (a, b) is (1, x), or ±(1/x, 1) for a reversed node. */
    static Point of(Term term) {
      DD small = DD.of(-Math.expm1(-term.rate()));
      DD large = small.negate().add(2);
      DD difference = term.alternating() ? large : small;
      return new Point(
          term.reversed() ? difference.negate() : difference, term.alternating() ? small : large);
    }

    /** The value at another point of the linear form ℓ that vanishes at this one. */
    DD linearForm(Point other) {
      return other.difference.multiply(sum).subtract(other.sum.multiply(difference)).scalb(-1);
    }

    Term term() {
      boolean negative = Math.abs(sum.hi()) < Math.abs(difference.hi());
      // tanh(y/2), negative for a reversed node.
      double ratio = negative ? sum.hi() / difference.hi() : difference.hi() / sum.hi();
      double rate = Math.log1p(Math.abs(ratio)) - Math.log1p(-Math.abs(ratio));
      return new Term(1, rate, negative, ratio < 0);
    }
  }

  /** Resolves the eigenvalues down to {@code floor}. */
  GaussRadauRule(long n, List<Term> terms, Term pole, double floor) {
    this.pole = pole;
    innerProductWeights = new DD[terms.size()];
    multiplicationWeights = new DD[terms.size()];
    for (int j = 0; j < terms.size(); j++) {
      Point node = Point.of(terms.get(j));
      DD ell = Point.of(pole).linearForm(node);
      innerProductWeights[j] = ell.square().multiply(terms.get(j).weight());
      multiplicationWeights[j] = ell.multiply(node.difference).multiply(terms.get(j).weight());
    }
    eigenspace =
        new Eigenspace(
            n - 1, terms, Arrays.stream(innerProductWeights).mapToDouble(DD::hi).toArray(), floor);
  }

  /** The Gram matrix, in double-double because weights of both signs make its sums cancel. */
  private static DD[][] gram(double[][] basis, DD[] weights) {
    DD[][] gram = new DD[basis.length][basis.length];
    DoubleDoubleVector weighted = new DoubleDoubleVector(weights.length);
    for (int r = 0; r < gram.length; r++) {
      for (int j = 0; j < weights.length; j++) {
        weighted.set(j, weights[j].multiply(basis[r][j]));
      }
      for (int s = 0; s <= r; s++) {
        gram[r][s] = weighted.dot(basis[s]);
        gram[s][r] = gram[r][s];
      }
    }
    return gram;
  }

  /** How many eigenvalues lie above a level. */
  int countAbove(double level) {
    return eigenspace.countAbove(level);
  }

  /** The largest eigenvalue that k Ritz nodes leave out. */
  double firstLeftOut(int k) {
    return eigenspace.eigenvalue(k);
  }

  /** The k Ritz nodes and the pole, each with weight 1. */
  List<Term> nodes(int k) {
    List<Term> nodes = new ArrayList<>(List.of(pole));
    Point polePoint = Point.of(pole);
    double[][] basis = eigenspace.polynomials(k);
    for (DD value :
        new Pencil(gram(basis, multiplicationWeights), gram(basis, innerProductWeights))
            .eigenvalues()) {
      // The point with a − b = value and ℓ = 1.
      nodes.add(
          new Point(value, value.multiply(polePoint.sum).subtract(2).divide(polePoint.difference))
              .term());
    }
    return nodes;
  }
}
