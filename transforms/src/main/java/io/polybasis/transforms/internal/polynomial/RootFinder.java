package io.polybasis.transforms.internal.polynomial;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.polynomial.Piece.Candidate;
import io.polybasis.transforms.internal.polynomial.Piece.Span;
import io.polybasis.transforms.internal.series.Evaluation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * The real roots of a series, by subdivision and colleague matrices (Boyd, 2002).
 *
 * <p>Every piece is sampled from the series itself, and a whole level of them in one call. So a
 * root is as accurate as the values around it, however large the series is elsewhere.
 */
public final class RootFinder {
  /** The radians that the highest degree turns across a first piece. More needs larger matrices. */
  private static final double TURN = 16;

  /** The terms' size may change by so many binary orders across a piece. */
  private static final double MAX_RANGE = 12;

  /** A value within so many ulp of the terms' size counts as zero. */
  private static final double ZERO_ULPS = 8;

  /** Roots that are fewer ulp apart are one, and a root as near an end is on it. */
  private static final double SAME_ULPS = 32;

  /** A Newton step of more than this share of a piece is one at a multiple root, or in noise. */
  private static final double SIMPLE_STEP = 1e-6;

  /** Not the middle, where a symmetric polynomial is apt to have a multiple root. */
  private static final double SPLIT = -0.0173;

  private final Evaluation series;
  private final DoubleUnaryOperator log2Terms;
  private final int degree;

  /**
   * Prepares for a degree ≥ 1.
   *
   * @param log2Terms the size of the terms at a point, which the values' errors follow
   */
  public RootFinder(Evaluation series, DoubleUnaryOperator log2Terms, int degree) {
    this.series = series;
    this.log2Terms = log2Terms;
    this.degree = degree;
  }

  /**
   * The roots in [lower, upper], ascending.
   *
   * @param core most roots lie within this of 0, where the pieces start out even in the angle
   * @param slack a root this far beyond an end is on it, if rounding alone does not say so
   */
  public double[] within(double lower, double upper, double core, double slack) {
    List<Candidate> candidates = new ArrayList<>();
    for (List<Span> spans = firstSpans(lower, upper, core); !spans.isEmpty(); ) {
      spans = solve(spans, candidates);
    }
    List<Candidate> roots = confirmed(candidates, new Span(lower, upper), slack);
    roots.sort(Comparator.comparingDouble(Candidate::point));
    return merged(roots);
  }

  private List<Span> firstSpans(double lower, double upper, double core) {
    List<Span> spans = new ArrayList<>();
    Span middle = new Span(Math.max(lower, -core), Math.min(upper, core));
    int count = 1 + (int) (Math.PI * degree / TURN);
    double start = middle.lower();
    for (int k = 1; k <= count; k++) {
      double end = k == count ? middle.upper() : middle.at(-Math.cos(Math.PI * k / count));
      spans.add(new Span(start, end));
      start = end;
    }
    for (double from = core; from < upper; from *= 2) {
      spans.add(new Span(from, Math.min(upper, 2 * from)));
    }
    for (double from = core; -from > lower; from *= 2) {
      spans.add(new Span(Math.max(lower, -2 * from), -from));
    }
    return spans;
  }

  /** Adds the candidates of the spans that are resolved, and returns the halves of the others. */
  private List<Span> solve(List<Span> spans, List<Candidate> candidates) {
    List<Span> halves = new ArrayList<>();
    List<Span> level = new ArrayList<>();
    for (Span span : spans) {
      if (canSplit(span) && range(span) > MAX_RANGE) {
        split(span, halves);
      } else {
        level.add(span);
      }
    }
    double[] points = new double[Math.multiplyExact(level.size(), Piece.SAMPLES)];
    Arrays.setAll(points, j -> level.get(j / Piece.SAMPLES).sample(j % Piece.SAMPLES));
    ExtendedVector values = series.extendedAt(points);
    for (int k = 0; k < level.size(); k++) {
      Span span = level.get(k);
      Piece piece = new Piece(span, values, k * Piece.SAMPLES);
      double noise = noise(piece, span.at(0));
      boolean resolved = piece.tail() <= Math.sqrt(degree) * noise + piece.positionNoise();
      Optional<List<Candidate>> found =
          resolved || !canSplit(span) ? piece.candidates(noise) : Optional.empty();
      if (found.isPresent()) {
        candidates.addAll(found.get());
      } else if (canSplit(span)) {
        split(span, halves);
      } else {
        throw new ArithmeticException(
            "the eigenvalues for the roots near " + span.lower() + " did not converge");
      }
    }
    return halves;
  }

  private double range(Span span) {
    var sizes =
        Arrays.stream(new double[] {span.lower(), span.at(0), span.upper()})
            .map(log2Terms)
            .summaryStatistics();
    return sizes.getMax() - sizes.getMin();
  }

  private static boolean canSplit(Span span) {
    return span.radius() > Piece.SAMPLES * Math.ulp(Math.max(1e-16, Math.abs(span.at(0))));
  }

  private static void split(Span span, List<Span> halves) {
    halves.add(new Span(span.lower(), span.at(SPLIT)));
    halves.add(new Span(span.at(SPLIT), span.upper()));
  }

  /**
   * What counts as zero at a point: the noise that the terms imply, and that which the piece shows.
   */
  private double zeroLevel(Piece piece, double point) {
    return noise(piece, point) + 4 * piece.tail();
  }

  /** Some ulp of the terms at a point, in a piece's units. */
  private double noise(Piece piece, double point) {
    return ZERO_ULPS * Math.ulp(1.0) * Math.pow(2, log2Terms.applyAsDouble(point) - piece.exponent);
  }

  private static double inUnits(ExtendedVector values, int j, Piece piece) {
    return Math.scalb(values.values[j], values.tiers[j] * ExtendedVector.TIER - piece.exponent);
  }

  /** Holds each candidate to the series itself, and takes one Newton step on that. */
  private List<Candidate> confirmed(List<Candidate> candidates, Span domain, double slack) {
    double[] points =
        candidates.stream()
            .mapToDouble(c -> Math.max(domain.lower(), Math.min(domain.upper(), c.point())))
            .toArray();
    ExtendedVector values = series.extendedAt(points);
    List<Candidate> roots = new ArrayList<>();
    for (int j = 0; j < points.length; j++) {
      Candidate candidate = candidates.get(j);
      Piece piece = candidate.piece();
      double value = inUnits(values, j, piece);
      double step = value / candidate.slope();
      boolean isSimple =
          candidate.crosses()
              && Math.abs(step)
                  < SIMPLE_STEP * piece.span.radius() + SAME_ULPS * Math.ulp(points[j]);
      double root = isSimple ? points[j] - step : points[j];
      double inside = Math.max(domain.lower(), Math.min(domain.upper(), root));
      if (isSimple && Math.abs(root - inside) <= Math.max(slack, SAME_ULPS * Math.ulp(inside))) {
        roots.add(new Candidate(inside, candidate.slope(), true, piece));
      } else if (Math.abs(value) <= zeroLevel(piece, points[j])) {
        roots.add(new Candidate(points[j], candidate.slope(), false, piece));
      }
    }
    return roots;
  }

  /**
   * Neighbours are one root, at their mean, unless the series rises above its noise between them.
   */
  private double[] merged(List<Candidate> roots) {
    double[] middles = new double[Math.max(0, roots.size() - 1)];
    Arrays.setAll(middles, j -> roots.get(j).point() / 2 + roots.get(j + 1).point() / 2);
    ExtendedVector values = series.extendedAt(middles);
    double[] merged = new double[roots.size()];
    int count = 0;
    for (int first = 0, last = 0; first < roots.size(); first = ++last) {
      double offsets = 0;
      for (;
          last < middles.length && isSame(roots.get(last), middles[last], values, last);
          last++) {
        offsets += roots.get(last + 1).point() - roots.get(first).point();
      }
      merged[count++] = roots.get(first).point() + offsets / (last - first + 1);
    }
    return Arrays.copyOf(merged, count);
  }

  private boolean isSame(Candidate root, double middle, ExtendedVector values, int j) {
    Piece piece = root.piece();
    double value = Math.abs(inUnits(values, j, piece));
    return 2 * (middle - root.point()) <= SAME_ULPS * Math.ulp(middle)
        || value <= zeroLevel(piece, middle);
  }
}
