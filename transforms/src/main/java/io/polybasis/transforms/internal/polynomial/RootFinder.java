package io.polybasis.transforms.internal.polynomial;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.polynomial.Piece.Candidate;
import io.polybasis.transforms.internal.polynomial.Piece.Span;
import io.polybasis.transforms.internal.series.Evaluation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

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

  /**
   * The share of the terms that the caller's rounding of x may excuse: the most noise that an
   * approximation takes by default. More would merge simple roots where doubles are sparse.
   */
  private static final double MAX_CALLERS_NOISE = 1e-8;

  /** A Newton step of more than this share of a piece is one at a multiple root, or in noise. */
  private static final double MAX_STEP = 1e-6;

  /** In a shorter piece, the rounding of its samples would move a root past the overlap. */
  private static final double MIN_SPLIT_ULPS = 8192;

  /** Not the middle, where a symmetric polynomial is apt to have a multiple root. */
  private static final double SPLIT = -0.0173;

  /** A confirmed root, with the piece that tells the noise around it. */
  private record Root(double point, Piece piece) {}

  private final Evaluation series;
  private final DoubleUnaryOperator log2Terms;
  private final int degree;
  private final double slack;

  /**
   * Prepares for a degree ≥ 1.
   *
   * @param log2Terms the size of the terms at a point, which the values' errors follow
   * @param slack the gap between the caller's doubles, in the basis's variable
   */
  public RootFinder(Evaluation series, DoubleUnaryOperator log2Terms, int degree, double slack) {
    this.slack = slack;
    this.series = series;
    this.log2Terms = log2Terms;
    this.degree = degree;
  }

  /**
   * The roots in [lower, upper], ascending.
   *
   * @param core most roots lie within this of 0, where the pieces start out even in the angle
   */
  public double[] within(double lower, double upper, double core) {
    List<Candidate> candidates = new ArrayList<>();
    for (List<Span> spans = firstSpans(lower, upper, core); !spans.isEmpty(); ) {
      spans = solve(spans, candidates);
    }
    List<Root> roots = confirmed(candidates, new Span(lower, upper));
    roots.sort(Comparator.comparingDouble(Root::point));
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
    double[] largest = new double[spans.size()];
    for (Span span : spans) {
      // Monomials are least at 0, in a narrow dip.
      DoubleSummaryStatistics sizes =
          DoubleStream.of(span.lower(), span.at(0), span.upper(), span.clamped(0))
              .map(log2Terms)
              .summaryStatistics();
      if (canSplit(span) && sizes.getMax() - sizes.getMin() > MAX_RANGE) {
        split(span, halves);
      } else {
        largest[level.size()] = sizes.getMax();
        level.add(span);
      }
    }
    double[] points = new double[Math.multiplyExact(level.size(), Piece.SAMPLES)];
    Arrays.setAll(points, j -> level.get(j / Piece.SAMPLES).sample(j % Piece.SAMPLES));
    ExtendedVector values = series.extendedAt(points);
    for (int k = 0; k < level.size(); k++) {
      Span span = level.get(k);
      Piece piece = new Piece(span, largest[k], values, k * Piece.SAMPLES);
      double noise = noise(piece, largest[k]);
      boolean resolved = piece.tail() <= Math.sqrt(degree) * noise + piece.positionNoise(0);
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

  private static boolean canSplit(Span span) {
    return span.radius() > MIN_SPLIT_ULPS * Math.ulp(Math.max(1e-16, Math.abs(span.at(0))));
  }

  private static void split(Span span, List<Span> halves) {
    halves.add(new Span(span.lower(), span.at(SPLIT)));
    halves.add(new Span(span.at(SPLIT), span.upper()));
  }

  /**
   * What counts as zero at a point: some ulp of the terms, and its share of the noise that the
   * piece shows and that rounding x puts into any function's samples.
   */
  private double zeroLevel(Piece piece, double point) {
    double size = log2Terms.applyAsDouble(point);
    double share = Math.min(1, Math.pow(2, size - piece.log2Terms));
    double limit = MAX_CALLERS_NOISE * Math.pow(2, piece.log2Terms - piece.exponent);
    double rounding =
        Math.max(piece.positionNoise(0), Math.min(piece.positionNoise(slack), 2 * limit)) / 2;
    return noise(piece, size) + share * (4 * piece.tail() + rounding);
  }

  /** Some ulp of terms of a size, in a piece's units. */
  private static double noise(Piece piece, double log2Size) {
    return ZERO_ULPS * Math.ulp(1.0) * Math.pow(2, log2Size - piece.exponent);
  }

  private static double inUnits(ExtendedVector values, int j, Piece piece) {
    return Math.scalb(values.values[j], values.tiers[j] * ExtendedVector.TIER - piece.exponent);
  }

  /** Holds each candidate to the series itself, and takes one Newton step on that if it helps. */
  private List<Root> confirmed(List<Candidate> candidates, Span domain) {
    double[] points = candidates.stream().mapToDouble(c -> domain.clamped(c.point())).toArray();
    ExtendedVector values = series.extendedAt(points);
    double[] stepped = new double[points.length];
    for (int j = 0; j < points.length; j++) {
      Candidate candidate = candidates.get(j);
      double step = inUnits(values, j, candidate.piece()) / candidate.slope();
      boolean isSmall =
          Math.abs(step)
              < MAX_STEP * candidate.piece().span.radius() + SAME_ULPS * Math.ulp(points[j]);
      stepped[j] = candidate.crosses() && isSmall ? domain.clamped(points[j] - step) : points[j];
    }
    ExtendedVector steppedValues = series.extendedAt(stepped);
    List<Root> roots = new ArrayList<>();
    for (int j = 0; j < points.length; j++) {
      Candidate candidate = candidates.get(j);
      double before = Math.abs(inUnits(values, j, candidate.piece()));
      double after = Math.abs(inUnits(steppedValues, j, candidate.piece()));
      double root = after <= before ? stepped[j] : points[j];
      // A simple root's value is as large as the error of its position, or that of a long
      // recurrence.
      double reach = Math.max(slack, SAME_ULPS * Math.ulp(root));
      double allowed =
          candidate.crosses()
              ? Math.sqrt(degree) * zeroLevel(candidate.piece(), root)
                  + Math.abs(candidate.slope()) * reach
              : zeroLevel(candidate.piece(), root);
      if (Math.min(before, after) <= allowed) {
        roots.add(new Root(root, candidate.piece()));
      }
    }
    return roots;
  }

  /**
   * Neighbours are one root, at their mean, unless the series rises above its noise between them.
   */
  private double[] merged(List<Root> roots) {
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

  private boolean isSame(Root root, double middle, ExtendedVector values, int j) {
    Piece piece = root.piece();
    double value = Math.abs(inUnits(values, j, piece));
    return 2 * (middle - root.point()) <= SAME_ULPS * Math.ulp(middle)
        // Far from the piece both sides may overflow or underflow, and are then equal.
        || value < zeroLevel(piece, middle);
  }
}
