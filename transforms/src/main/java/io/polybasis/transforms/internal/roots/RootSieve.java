package io.polybasis.transforms.internal.roots;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.roots.Piece.Candidate;
import io.polybasis.transforms.internal.roots.Piece.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Collects the pieces' candidates, keeps those that are roots, and merges those that are one. */
final class RootSieve {
  /** Roots that are fewer ulp apart are one, and a root as near an end is on it. */
  private static final double SAME_ULPS = 32;

  /** A Newton step of more than this share of a piece is one at a multiple root, or in noise. */
  private static final double MAX_STEP = 1e-6;

  /** Where to look on either side of the middle of two roots, where the series may touch zero. */
  private static final double PROBE = 0.236;

  /**
   * A confirmed root, with the piece that tells the noise around it.
   *
   * @param isSample whether it is only a sample at which the series is lost in its noise
   */
  private record Root(double point, Piece piece, boolean isSample) {}

  private final Function<double[], ExtendedVector> series;
  private final NoiseLevels levels;
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<Root> samples = new ArrayList<>();

  RootSieve(Function<double[], ExtendedVector> series, NoiseLevels levels) {
    this.series = series;
    this.levels = levels;
  }

  void add(Piece piece, List<Candidate> found) {
    candidates.addAll(found);
    addSamplesInNoise(piece);
  }

  /** The roots in the domain, ascending. */
  double[] roots(Span domain) {
    List<Root> roots = confirmed(domain);
    roots.addAll(samples);
    roots.sort(Comparator.comparingDouble(Root::point));
    return merged(roots);
  }

  /**
   * A stretch that is all noise may have no eigenvalue near it. Half the level keeps the samples at
   * its edge from parting into several roots.
   */
  private void addSamplesInNoise(Piece piece) {
    double highest = piece.noise(piece.log2Terms) / 2;
    for (int j = 0; j < Piece.SAMPLES; j++) {
      double point = piece.span.sample(j);
      if (piece.size(j) <= highest
          && piece.size(j) <= piece.noise(levels.log2Terms().applyAsDouble(point)) / 2) {
        samples.add(new Root(point, piece, true));
      }
    }
  }

  private static double inUnits(ExtendedVector values, int j, Piece piece) {
    return Math.scalb(values.values[j], values.tiers[j] * ExtendedVector.TIER - piece.exponent);
  }

  /** The candidates that are roots, each after a Newton step on the series itself if that helps. */
  private List<Root> confirmed(Span domain) {
    double[] points = candidates.stream().mapToDouble(c -> domain.clamped(c.point())).toArray();
    ExtendedVector values = series.apply(points);
    double[] stepped = new double[points.length];
    Arrays.setAll(stepped, j -> domain.clamped(points[j] - newtonStep(points, values, j)));
    ExtendedVector steppedValues = series.apply(stepped);
    List<Root> roots = new ArrayList<>();
    for (int j = 0; j < points.length; j++) {
      Candidate candidate = candidates.get(j);
      Piece piece = candidate.piece();
      if (crossesWithin(domain, candidate) || isInNoise(piece, points, values, j)) {
        boolean helps =
            Math.abs(inUnits(steppedValues, j, piece)) <= Math.abs(inUnits(values, j, piece));
        roots.add(new Root(helps ? stepped[j] : points[j], piece, false));
      }
    }
    return roots;
  }

  /** The piece has checked a crossing. One that rounds to an end counts as inside. */
  private boolean crossesWithin(Span domain, Candidate candidate) {
    double inside = domain.clamped(candidate.point());
    return candidate.crosses()
        && Math.abs(candidate.point() - inside)
            <= Math.max(levels.gap(), SAME_ULPS * Math.ulp(inside));
  }

  /** Zero where the step cannot be trusted. */
  private double newtonStep(double[] points, ExtendedVector values, int j) {
    Candidate candidate = candidates.get(j);
    Piece piece = candidate.piece();
    double slope = candidate.slope();
    double step = inUnits(values, j, piece) / slope;
    boolean isSmall =
        Math.abs(step) < MAX_STEP * piece.span.radius() + SAME_ULPS * Math.ulp(points[j]);
    // Where the slope changes much over the step, the value was noise at a double root.
    boolean isStraight = Math.abs(piece.slopeAt(points[j] - step) / slope - 1) < 0.5;
    return candidate.crosses() && isSmall && isStraight ? step : 0;
  }

  /**
   * Neighbours are one root, at their mean, unless the series rises above its noise between them.
   */
  private double[] merged(List<Root> roots) {
    int gaps = Math.max(0, roots.size() - 1);
    double[] probes = new double[2 * gaps];
    Arrays.setAll(
        probes,
        j ->
            new Span(roots.get(j / 2).point(), roots.get(j / 2 + 1).point())
                .at(j % 2 == 0 ? -PROBE : PROBE));
    ExtendedVector values = series.apply(probes);
    double[] merged = new double[roots.size()];
    int count = 0;
    for (int first = 0, last = 0; first < roots.size(); first = ++last) {
      while (last < gaps
          && isSame(roots.get(last), roots.get(last + 1), probes, values, 2 * last)) {
        last++;
      }
      merged[count++] = mean(roots.subList(first, last + 1));
    }
    return Arrays.copyOf(merged, count);
  }

  /** The eigenvalues of a cluster have a far better mean than its samples. */
  private static double mean(List<Root> cluster) {
    boolean onlySamples = cluster.stream().allMatch(Root::isSample);
    double[] points =
        cluster.stream()
            .filter(root -> onlySamples || !root.isSample())
            .mapToDouble(Root::point)
            .toArray();
    return points[0] + Arrays.stream(points).map(x -> x - points[0]).sum() / points.length;
  }

  private boolean isSame(Root lower, Root upper, double[] probes, ExtendedVector values, int j) {
    return upper.point() - lower.point() <= SAME_ULPS * Math.ulp(probes[j])
        || (isInNoise(lower.piece(), probes, values, j)
            && isInNoise(upper.piece(), probes, values, j + 1));
  }

  private boolean isInNoise(Piece piece, double[] points, ExtendedVector values, int j) {
    // Far from the piece both sides may overflow or underflow, and are then equal.
    return Math.abs(inUnits(values, j, piece)) < levels.at(piece, points[j])
        || isZeroIn(piece, points[j]);
  }

  /**
   * A second opinion. Next to a point such as ½, whose angle is a simple fraction of π, the
   * recurrence's errors add up to n/4 ulp, while the piece's samples lie further off.
   */
  private boolean isZeroIn(Piece piece, double point) {
    double size = piece.sizeAt(point);
    return Double.isFinite(size)
        && size < levels.at(piece, point)
        && levels.log2Terms().applyAsDouble(point)
            >= piece.log2Terms - RootFinder.MAX_DOUBTFUL_RANGE;
  }
}
