package io.polybasis.transforms.internal.roots;

import io.polybasis.transforms.internal.evaluate.Clenshaw;
import io.polybasis.transforms.internal.evaluate.Recurrences;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.Roots;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;

/** A polynomial on a short stretch, as a Chebyshev interpolant in units of 2^exponent. */
final class Piece {
  static final int SAMPLES = 40;

  /** The terms that a resolved piece needs at most. The rest show its noise. */
  static final int TERMS = 32;

  /** A root this far beyond the piece, in its radius, is kept, so that none is lost at a seam. */
  private static final double OVERLAP = 1e-3;

  /** A multiple root of rounded coefficients splits into a ring, of up to this radius. */
  private static final double MAX_IMAGINARY = 0.3;

  /** In noise per radius: at a steeper root, one Newton step gains four digits or more. */
  private static final double MIN_STEEPNESS = 1e10;

  /** In residuals of a complex eigenvalue: how far from zero the real line must be beside it. */
  private static final double CLEAR_MISS = 16;

  /** Noise is level: it seldom falls by more than this from one half of the tail to the next. */
  private static final double MAX_FALL_OF_NOISE = 3;

  /** A value within so many ulp of the terms' size counts as zero. */
  static final double ZERO_ULPS = 8;

  /** In a shorter piece, the rounding of its samples would move a root past the overlap. */
  private static final double MIN_SPLIT_ULPS = 8192;

  /** Nearer to 0, the powers of a point underflow in the size of the terms. */
  private static final double MIN_SCALE = 1e-80;

  private static final int NEWTON_STEPS = 3;
  private static final Recurrences CHEBYSHEV = Recurrences.of(ScaledFamily.CHEBYSHEV, SAMPLES + 1);
  private static final double[][] COSINES = new double[SAMPLES][SAMPLES];

  static {
    for (int k = 0; k < SAMPLES; k++) {
      for (int j = 0; j < SAMPLES; j++) {
        COSINES[k][j] = Roots.cos(k * (2L * j + 1), 4 * SAMPLES);
      }
    }
  }

  /** A stretch of the basis's variable. */
  record Span(double lower, double upper) {
    double radius() {
      return (upper - lower) / 2;
    }

    double at(double s) {
      return (lower + radius()) + radius() * s;
    }

    double toUnit(double x) {
      return (x - at(0)) / radius();
    }

    double clamped(double x) {
      return Math.max(lower, Math.min(upper, x));
    }

    boolean canSplit() {
      return radius() > MIN_SPLIT_ULPS * Math.ulp(Math.max(MIN_SCALE, Math.abs(at(0))));
    }

    double sample(int j) {
      return at(COSINES[1][j]);
    }
  }

  /**
   * Where the interpolant is zero, or comes near it.
   *
   * @param crosses false for the real part of a complex pair
   */
  record Candidate(double point, boolean crosses, Piece piece) {
    double slope() {
      return piece.slopeAt(point);
    }
  }

  final Span span;
  final int exponent;

  /** The largest size of the series' terms here. */
  final double log2Terms;

  private final double[] values;
  private final double[] c = new double[SAMPLES];
  private final double[] derivative = new double[SAMPLES + 1];

  /** Takes the values at the span's samples, from an offset in a longer vector. */
  Piece(Span span, double log2Terms, ExtendedVector values, int offset) {
    this.log2Terms = log2Terms;
    this.span = span;
    ExtendedVector own = new ExtendedVector(SAMPLES);
    System.arraycopy(values.values, offset, own.values, 0, SAMPLES);
    System.arraycopy(values.tiers, offset, own.tiers, 0, SAMPLES);
    exponent = own.toDoubles();
    this.values = own.values;
    interpolate();
    // The samples were taken at doubles. Near an end of a long series that would be n² ulp of
    // noise.
    for (int j = 0; j < SAMPLES; j++) {
      double s = COSINES[1][j];
      double shift = span.toUnit(span.sample(j)) - s;
      this.values[j] -= shift * Clenshaw.sum(CHEBYSHEV, derivative, s);
    }
    interpolate();
  }

  private void interpolate() {
    for (int k = 0; k < SAMPLES; k++) {
      c[k] = 0;
      for (int j = 0; j < SAMPLES; j++) {
        c[k] += COSINES[k][j] * values[j];
      }
      c[k] *= (k == 0 ? 1.0 : 2.0) / SAMPLES;
    }
    for (int k = SAMPLES - 1; k > 0; k--) {
      derivative[k - 1] = derivative[k + 1] + 2 * k * c[k];
    }
    derivative[0] /= 2;
  }

  /** Some ulp of terms of a size. */
  double noise(double log2Size) {
    return ZERO_ULPS * Math.ulp(1.0) * Math.pow(2, log2Size - exponent);
  }

  /** The largest sample. */
  double largest() {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }

  /** The size of the interpolant at a point; infinite beyond the overlap. */
  double sizeAt(double x) {
    double s = span.toUnit(x);
    return Math.abs(s) <= 1 + OVERLAP
        ? Math.abs(Clenshaw.sum(CHEBYSHEV, c, s))
        : Double.POSITIVE_INFINITY;
  }

  double slopeAt(double x) {
    return Clenshaw.sum(CHEBYSHEV, derivative, span.toUnit(x)) / span.radius();
  }

  /** The size of a sample. */
  double size(int j) {
    return Math.abs(values[j]);
  }

  /** The largest of the last coefficients. */
  double tail() {
    return largestFrom(TERMS);
  }

  /** Whether the tail is the polynomial's own, and would pass for more noise than there is. */
  boolean isStillDecaying() {
    double last = largestFrom((TERMS + SAMPLES) / 2);
    return tail() > noise(log2Terms) / ZERO_ULPS && tail() > MAX_FALL_OF_NOISE * last;
  }

  private double largestFrom(int degree) {
    return Arrays.stream(c, degree, SAMPLES).map(Math::abs).max().orElseThrow();
  }

  /** The noise from rounding the samples' positions, to at best this step. */
  double positionNoise(double step) {
    double steepest = Arrays.stream(derivative).map(Math::abs).sum() / span.radius();
    return steepest * Math.max(step, Math.ulp(Math.max(-span.lower, span.upper)));
  }

  /** The roots, and what may be one under this noise. Empty if the eigenvalues fail. */
  Optional<List<Candidate>> candidates(double noise) {
    int degree = TERMS - 1;
    while (degree > 0 && Math.abs(c[degree]) <= Math.max(2 * tail(), Math.ulp(1.0))) {
      degree--;
    }
    double others = Arrays.stream(c, 1, SAMPLES).map(Math::abs).sum();
    if (degree == 0 || Math.abs(c[0]) > 2 * others + noise) {
      return Optional.of(List.of());
    }
    double[] kept = Arrays.copyOf(c, degree + 1);
    return Colleague.roots(kept)
        .map(roots -> roots.stream().filter(Piece::isNearby).toList())
        .filter(roots -> roots.stream().allMatch(root -> isSound(root, kept, noise)))
        .map(roots -> roots.stream().map(this::candidate).toList())
        .filter(found -> explainsSigns(found, noise));
  }

  private static boolean isNearby(Complex_F64 root) {
    return Math.abs(root.real) <= 1 + OVERLAP && Math.abs(root.imaginary) <= MAX_IMAGINARY;
  }

  /**
   * Beside a huge eigenvalue the others may keep only half their digits, and close real roots then
   * pass for a complex pair. So each must be a root to within the noise, or clearly not a real one.
   */
  private boolean isSound(Complex_F64 root, double[] kept, double noise) {
    double residual = Clenshaw.sum(CHEBYSHEV, kept, root).getMagnitude();
    // Less than counts as zero where the terms are smallest, so a missed pair still gives one root.
    double allowed = noise / 4 + 2 * tail();
    if (!root.isReal()) {
      return residual
          <= Math.max(allowed, Math.abs(Clenshaw.sum(CHEBYSHEV, kept, root.real)) / CLEAR_MISS);
    }
    double s = polished(root.real);
    return Math.min(residual, Math.abs(Clenshaw.sum(CHEBYSHEV, c, s)))
        <= allowed + Math.abs(Clenshaw.sum(CHEBYSHEV, derivative, s)) * Math.ulp(1.0);
  }

  /** The candidates and samples that are lost in the noise, but for roots that cross steeply. */
  DoubleStream doubtfulPoints(List<Candidate> candidates, double noise) {
    double clear = clearOf(noise);
    return DoubleStream.concat(
        candidates.stream()
            .filter(root -> Math.abs(root.slope()) * span.radius() < MIN_STEEPNESS * noise)
            .filter(root -> root.crosses || sizeAt(root.point) <= clear)
            .mapToDouble(root -> span.clamped(root.point)),
        IntStream.range(0, SAMPLES).filter(j -> size(j) <= clear).mapToDouble(span::sample));
  }

  /** The size above which a value's sign is sure. */
  private double clearOf(double noise) {
    return noise + SAMPLES * tail() + positionNoise(0);
  }

  /** Whether a root lies between any two samples that clearly differ in sign. */
  private boolean explainsSigns(List<Candidate> found, double noise) {
    double clear = clearOf(noise);
    for (int j = 1; j < SAMPLES; j++) {
      double lower = span.sample(j);
      double upper = span.sample(j - 1);
      if (Math.min(values[j], values[j - 1]) < -clear
          && Math.max(values[j], values[j - 1]) > clear
          && found.stream().noneMatch(root -> root.point >= lower && root.point <= upper)) {
        return false;
      }
    }
    return true;
  }

  private Candidate candidate(Complex_F64 root) {
    return new Candidate(
        span.at(root.isReal() ? polished(root.real) : root.real), root.isReal(), this);
  }

  private double polished(double root) {
    double s = root;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double next = s - Clenshaw.sum(CHEBYSHEV, c, s) / Clenshaw.sum(CHEBYSHEV, derivative, s);
      s =
          Math.abs(next - root) < OVERLAP
                  && Math.abs(Clenshaw.sum(CHEBYSHEV, c, next))
                      < Math.abs(Clenshaw.sum(CHEBYSHEV, c, s))
              ? next
              : s;
    }
    return s;
  }
}
