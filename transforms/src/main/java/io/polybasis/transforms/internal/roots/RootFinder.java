package io.polybasis.transforms.internal.roots;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.roots.Piece.Candidate;
import io.polybasis.transforms.internal.roots.Piece.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * The real roots of a series, by subdivision and colleague matrices (Boyd, 2002).
 *
 * <p>Every piece is sampled from the series itself, and a whole level of them in one call. So a
 * root is as accurate as the values around it, however large the series is elsewhere.
 */
final class RootFinder {
  /** The radians that the highest degree turns across a first piece. More needs larger matrices. */
  private static final double TURN = 16;

  /** The terms' size may change by so many binary orders across a piece. */
  private static final double MAX_RANGE = 12;

  /** And by so many between its largest and a root that one Newton step does not settle. */
  static final double MAX_DOUBTFUL_RANGE = 1;

  /** Not the middle, where a symmetric polynomial is apt to have a multiple root. */
  private static final double SPLIT = -0.0173;

  private final Function<double[], ExtendedVector> series;
  private final NoiseLevels levels;

  /** Prepares for a degree ≥ 1. */
  RootFinder(Function<double[], ExtendedVector> series, NoiseLevels levels) {
    this.series = series;
    this.levels = levels;
  }

  /**
   * The roots in [−1, 1], ascending.
   *
   * @param graded whether the high degrees count only near ±1, so that few pieces do
   */
  double[] onInterval(boolean graded) {
    Span domain = new Span(-1, 1);
    return roots(domain, graded ? halvingTowardsEnds() : evenInAngle(domain));
  }

  private List<Span> halvingTowardsEnds() {
    List<Span> spans = new ArrayList<>();
    double edge = 1;
    for (double width = TURN / levels.degree(); width < 0.5; width *= 2) {
      spans.add(new Span(1 - width, edge));
      spans.add(new Span(-edge, width - 1));
      edge = 1 - width;
    }
    spans.add(new Span(-edge, edge));
    return spans;
  }

  /**
   * The roots in [lower, upper], ascending.
   *
   * @param core the zeros of the basis lie within this of 0, and so do most roots
   * @param leader beyond the core, as {@link Dominance#leader}
   * @param graded as for {@link #onInterval}, with a core of 1
   */
  double[] within(
      double lower, double upper, double core, DoubleToIntFunction leader, boolean graded) {
    List<Span> spans = new ArrayList<>();
    for (double from = core; from < upper; from *= 2) {
      spans.add(new Span(from, Math.min(upper, 2 * from)));
    }
    for (double from = core; -from > lower; from *= 2) {
      spans.add(new Span(Math.max(lower, -2 * from), -from));
    }
    spans.removeIf(
        span -> {
          int first = leader.applyAsInt(span.lower());
          return first >= 0 && first == leader.applyAsInt(span.upper());
        });
    spans.addAll(
        graded
            ? halvingTowardsEnds()
            : evenInAngle(new Span(Math.max(lower, -core), Math.min(upper, core))));
    return roots(new Span(lower, upper), spans);
  }

  private double[] roots(Span domain, List<Span> first) {
    RootSieve sieve = new RootSieve(series, levels);
    for (List<Span> spans = first; !spans.isEmpty(); ) {
      spans = solve(spans, domain, sieve);
    }
    return sieve.roots(domain);
  }

  private List<Span> evenInAngle(Span middle) {
    List<Span> spans = new ArrayList<>();
    int count = 1 + (int) (Math.PI * levels.degree() / TURN);
    double start = middle.lower();
    for (int k = 1; k <= count; k++) {
      double end = k == count ? middle.upper() : middle.at(-Math.cos(Math.PI * k / count));
      spans.add(new Span(start, end));
      start = end;
    }
    return spans;
  }

  /** Adds the candidates of the spans that are resolved, and returns the halves of the others. */
  private List<Span> solve(List<Span> spans, Span domain, RootSieve sieve) {
    List<Span> halves = new ArrayList<>();
    List<Span> level = new ArrayList<>();
    double[] largest = new double[spans.size()];
    for (Span span : spans) {
      // Monomials are least at 0, in a narrow dip.
      DoubleSummaryStatistics sizes =
          DoubleStream.of(span.lower(), span.at(0), span.upper(), span.clamped(0))
              .map(levels.log2Terms())
              .summaryStatistics();
      if (span.canSplit() && sizes.getMax() - sizes.getMin() > MAX_RANGE) {
        split(span, halves);
      } else {
        largest[level.size()] = sizes.getMax();
        level.add(span);
      }
    }
    double[] points = new double[Math.multiplyExact(level.size(), Piece.SAMPLES)];
    Arrays.setAll(points, j -> level.get(j / Piece.SAMPLES).sample(j % Piece.SAMPLES));
    ExtendedVector values = series.apply(points);
    for (int k = 0; k < level.size(); k++) {
      Span span = level.get(k);
      Piece piece = new Piece(span, largest[k], values, k * Piece.SAMPLES);
      double noise = piece.noise(largest[k]);
      boolean resolved =
          piece.tail() <= Math.sqrt(levels.degree()) * noise + piece.positionNoise(0)
              && !piece.isStillDecaying();
      Optional<List<Candidate>> found =
          resolved || !span.canSplit() ? piece.candidates(noise) : Optional.empty();
      if (found.isPresent() && !(span.canSplit() && isTooCoarse(piece, found.get()))) {
        sieve.add(
            piece, found.get().stream().filter(root -> !isInDipOutside(root, domain)).toList());
      } else if (span.canSplit()) {
        split(span, halves);
      } else {
        throw new ArithmeticException(
            "the eigenvalues for the roots near " + span.lower() + " did not converge");
      }
    }
    return halves;
  }

  /**
   * Whether the piece's noise leaves a root in doubt where the terms are smaller, so that a shorter
   * piece would settle it.
   */
  private boolean isTooCoarse(Piece piece, List<Candidate> candidates) {
    double noise = piece.noise(piece.log2Terms);
    return piece
        .doubtfulPoints(candidates, noise)
        .map(levels.log2Terms())
        .anyMatch(
            size ->
                size < piece.log2Terms - MAX_DOUBTFUL_RANGE
                    && levels.ofSampling(piece, size) < noise);
  }

  /** A shorter piece has such a root with more digits, and the two might not merge. */
  private boolean isInDipOutside(Candidate root, Span domain) {
    double edge = root.piece().span.clamped(root.point());
    DoubleUnaryOperator log2Terms = levels.log2Terms();
    return edge != root.point()
        && edge != domain.lower()
        && edge != domain.upper()
        && log2Terms.applyAsDouble(root.point()) < log2Terms.applyAsDouble(edge) - 1;
  }

  private static void split(Span span, List<Span> halves) {
    halves.add(new Span(span.lower(), span.at(SPLIT)));
    halves.add(new Span(span.at(SPLIT), span.upper()));
  }
}
