package io.polybasis.transforms.internal.polynomial;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.Roots;
import io.polybasis.transforms.internal.series.ChebyshevSum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

  private static final int NEWTON_STEPS = 3;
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

    double clamped(double x) {
      return Math.max(lower, Math.min(upper, x));
    }

    double sample(int j) {
      return at(COSINES[1][j]);
    }
  }

  /**
   * Where the interpolant is zero, or comes near it.
   *
   * @param slope its derivative there, in the piece's units
   * @param crosses false for the real part of a complex pair
   */
  record Candidate(double point, double slope, boolean crosses, Piece piece) {}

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
    for (int k = 0; k < SAMPLES; k++) {
      for (int j = 0; j < SAMPLES; j++) {
        c[k] += COSINES[k][j] * own.values[j];
      }
      c[k] *= (k == 0 ? 1.0 : 2.0) / SAMPLES;
    }
    for (int k = SAMPLES - 1; k > 0; k--) {
      derivative[k - 1] = derivative[k + 1] + 2 * k * c[k];
    }
    derivative[0] /= 2;
  }

  /** The largest of the last coefficients. */
  double tail() {
    return Arrays.stream(c, TERMS, SAMPLES).map(Math::abs).max().orElseThrow();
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
    return Colleague.roots(c, degree)
        .map(this::nearby)
        .filter(found -> explainsSigns(found, noise));
  }

  /** Whether a root lies between any two samples that clearly differ in sign. */
  private boolean explainsSigns(List<Candidate> found, double noise) {
    double clear = noise + SAMPLES * tail() + positionNoise(0);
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

  private List<Candidate> nearby(List<Complex_F64> roots) {
    List<Candidate> candidates = new ArrayList<>();
    for (Complex_F64 root : roots) {
      if (Math.abs(root.real) <= 1 + OVERLAP && Math.abs(root.imaginary) <= MAX_IMAGINARY) {
        double s = root.isReal() ? polished(root.real) : root.real;
        candidates.add(
            new Candidate(
                span.at(s), ChebyshevSum.at(derivative, s) / span.radius(), root.isReal(), this));
      }
    }
    return candidates;
  }

  private double polished(double root) {
    double s = root;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double next = s - ChebyshevSum.at(c, s) / ChebyshevSum.at(derivative, s);
      s =
          Math.abs(next - root) < OVERLAP
                  && Math.abs(ChebyshevSum.at(c, next)) < Math.abs(ChebyshevSum.at(c, s))
              ? next
              : s;
    }
    return s;
  }
}
