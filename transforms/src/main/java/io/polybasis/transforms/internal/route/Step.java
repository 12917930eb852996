package io.polybasis.transforms.internal.route;

import io.polybasis.transforms.internal.math.Bidiagonal;
import io.polybasis.transforms.internal.math.GammaSequence;
import java.util.List;
import java.util.stream.Stream;

/**
 * One factor of a conversion's matrix: a sum of terms, nearly always just one.
 *
 * @param bidiagonals for a whole step, the same matrix as the product of these, first to last;
 *     otherwise empty
 */
public record Step(List<Term> terms, List<Bidiagonal> bidiagonals) {
  /** The matrix diag(left) · core · diag(right). */
  public record Term(GammaSequence left, Core core, GammaSequence right) {
    /** diag(after) · this · diag(before). */
    public Term between(GammaSequence after, GammaSequence before) {
      return new Term(after.times(left), core, right.times(before));
    }
  }

  static Step of(GammaSequence left, Core core, GammaSequence right) {
    return new Step(List.of(new Term(left, core, right)), List.of());
  }

  /** This step with the sign of every other row and column changed. */
  Step alternated() {
    return new Step(
        terms.stream().map(term -> term.between(GammaSequence.SIGNS, GammaSequence.SIGNS)).toList(),
        bidiagonals.stream().map(Bidiagonal::alternated).toList());
  }

  Step plus(Step other) {
    return new Step(Stream.concat(terms.stream(), other.terms.stream()).toList(), List.of());
  }

  /** This whole step, with the bidiagonal matrices that it is equal to. */
  Step equalTo(Bidiagonal... factors) {
    return new Step(terms, List.of(factors));
  }
}
