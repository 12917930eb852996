package io.polybasis.transforms.internal.route;

import io.polybasis.transforms.internal.math.GammaSequence;
import java.util.List;
import java.util.stream.Stream;

/** One factor of a conversion's matrix: a sum of terms, nearly always just one. */
public record Step(List<Term> terms) {
  /** The matrix diag(left) · core · diag(right). */
  public record Term(GammaSequence left, Core core, GammaSequence right) {}

  static Step of(GammaSequence left, Core core, GammaSequence right) {
    return new Step(List.of(new Term(left, core, right)));
  }

  /** diag(after) · this · diag(before). */
  Step between(GammaSequence after, GammaSequence before) {
    return new Step(
        terms.stream()
            .map(term -> new Term(after.times(term.left), term.core, term.right.times(before)))
            .toList());
  }

  Step plus(Step other) {
    return new Step(Stream.concat(terms.stream(), other.terms.stream()).toList());
  }
}
