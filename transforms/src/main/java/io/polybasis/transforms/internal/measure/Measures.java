package io.polybasis.transforms.internal.measure;

import io.polybasis.transforms.internal.family.Density;
import io.polybasis.transforms.internal.family.Domain;
import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.JacobiMatrix;
import io.polybasis.transforms.internal.family.Modification;
import io.polybasis.transforms.internal.family.Samples;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.family.Tabulated;
import io.polybasis.transforms.internal.family.Weight;
import io.polybasis.transforms.internal.kernel.UpperBand;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.precision.CompensatedSum;
import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import io.polybasis.transforms.internal.rule.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/** Makes the family of n orthogonal polynomials for a weight, by the method that suits it. */
public final class Measures {
  /** The bands then take 512 MB. */
  private static final long MAX_BAND_ENTRIES = 1 << 26;

  /** Bounds points × n, to a minute or two. */
  private static final long MAX_SAMPLE_WORK = 1L << 32;

  /** Of the points' range. Under it, double-double no longer leaves a coupling all its digits. */
  private static final double LEAST_COUPLING = 1e-15;

  /** So many values of a g that was not resolved tell why. */
  private static final int PROBES = 1024;

  private Measures() {}

  /** For a family's weight times g. */
  public static Tabulated withWeight(ScaledFamily basis, DoubleUnaryOperator g, int n) {
    Family family = basis.family();
    if (family.samples().isPresent()) {
      Samples old = family.samples().get();
      ExtendedVector weights =
          ExtendedVector.of(
              Arrays.stream(old.points())
                  .map(x -> Density.checked(x, g.applyAsDouble(x), false))
                  .toArray());
      return of(new Samples(old.points(), weights.times(old.weights())), n);
    }
    if (family.density().isPresent()) {
      return of(family.density().get().times(g), n);
    }
    requireDiscretisable(n);
    return Tabulated.of(
        Discretisation.of(family, g, n)
            .orElseThrow(
                () ->
                    new ArithmeticException(
                        "the Gauss rules of %s have too few nodes to resolve g for %s polynomials; give a longer recurrence, or a smoother g"
                            .formatted(basis, n))));
  }

  private static Tabulated of(Density density, int n) {
    Weight weight = density.classical();
    Optional<SmoothFactor> smooth =
        weight.domain() == Domain.INTERVAL ? SmoothFactor.of(density) : Optional.empty();
    if (smooth.isPresent()) {
      return banded(density, smooth.get(), n);
    }
    requireDiscretisable(n);
    JacobiMatrix matrix =
        Discretisation.of(weight.family(), density.factor().orElseThrow(), n)
            .orElseThrow(() -> new ArithmeticException(whyUnresolved(density, n)));
    return new Tabulated(matrix, Optional.of(density), Optional.empty(), Optional.empty());
  }

  private static void requireDiscretisable(int n) {
    if (n > Discretisation.MAX_SIZE) {
      throw new IllegalArgumentException(
          "this weight takes O(n^2) time, so n must be at most %s, but is %s; only a smooth, positive g on a Jacobi basis takes O(n)"
              .formatted(Discretisation.MAX_SIZE, n));
    }
  }

  private static String whyUnresolved(Density density, int n) {
    Weight weight = density.classical();
    Rule rule = Rule.of(weight, PROBES, false, false);
    double[] values =
        IntStream.range(0, PROBES)
            .mapToDouble(rule::point)
            .map(density.factor().orElseThrow())
            .toArray();
    boolean isBounded = weight.domain() == Domain.INTERVAL;
    if (Arrays.stream(values).filter(value -> value > 0).count() < 2) {
      return "g is 0 nearly everywhere on %s; shift and scale its variable to suit that basis"
          .formatted(weight.domain());
    }
    if (!isBounded && !Arrays.stream(values).allMatch(Double::isFinite)) {
      return "g overflows where %s polynomials still need it: the tail is far heavier than the basis's own. Scale x so that it is not, or pass a rule for your weight to Basis.ofSamples"
          .formatted(n);
    }
    return "g is too rough to resolve. Leave a power at an end to the parameters of a Jacobi or Laguerre basis, and for a kink or a jump pass a rule on each piece to Basis.ofSamples"
        + (isBounded
            ? ""
            : ". A truncated weight belongs on Basis.legendre(), and g must not underflow where %s polynomials need it"
                .formatted(n));
  }

  private static Tabulated banded(Density density, SmoothFactor h, int n) {
    int diagonals = h.power() * (h.degree() + 1);
    if ((long) n * diagonals > MAX_BAND_ENTRIES) {
      throw new IllegalArgumentException(
          "this g takes %s diagonals, so n must be at most %s, but is %s"
              .formatted(diagonals, MAX_BAND_ENTRIES / diagonals, n));
    }
    Weight weight = density.classical();
    JacobiMatrix matrix = JacobiMatrix.of(weight.family(), n + diagonals);
    List<UpperBand> bands = new ArrayList<>();
    for (int step = 0; step < h.power(); step++) {
      BandedCholesky factor = BandedCholesky.of(matrix, h.series(), n);
      matrix = factor.matrix();
      bands.add(factor.band());
    }
    matrix = matrix.first(n, new ScaledDoubleDouble(DD.ONE, h.exponent()));
    Modification modification = new Modification(parent(weight, matrix.mass()), bands, h.spread());
    return new Tabulated(matrix, Optional.of(density), Optional.empty(), Optional.of(modification));
  }

  /**
   * The Jacobi polynomials that are orthonormal for the multiple of their weight with this mass.
   */
  private static ScaledFamily parent(Weight weight, ScaledDoubleDouble mass) {
    Family family = weight.family();
    GammaSequence scale = family.squaredNorms().orElseThrow().times(mass).sqrt().reciprocal();
    return new ScaledFamily("jacobi for " + weight + " with " + mass, family, scale);
  }

  /** For finite points in any order, and weights that are not negative. */
  public static Tabulated ofSamples(double[] points, ExtendedVector weights, int n) {
    double[] distinct = Arrays.stream(points).map(x -> x + 0.0).toArray();
    Arrays.sort(distinct);
    int count = 0;
    for (double x : distinct) {
      if (count == 0 || x != distinct[count - 1]) {
        distinct[count++] = x;
      }
    }
    CompensatedVector sums = new CompensatedVector(count);
    CompensatedSum sum = new CompensatedSum();
    for (int j = 0; j < points.length; j++) {
      int place = Arrays.binarySearch(distinct, 0, count, points[j] + 0.0);
      sum.add(DD.ONE, sums, place);
      sum.add(weights, j);
      sum.moveTo(sums, place);
    }
    ExtendedVector merged = new ExtendedVector(count);
    for (int j = 0; j < count; j++) {
      merged.set(j, sums.values[j] + sums.errors[j], sums.tiers[j]);
    }
    return of(new Samples(Arrays.copyOf(distinct, count), merged), n);
  }

  private static Tabulated of(Samples samples, int n) {
    double[] x = samples.points();
    double[] counted =
        IntStream.range(0, x.length)
            .filter(j -> samples.weights().values[j] > 0)
            .mapToDouble(j -> x[j])
            .toArray();
    if (counted.length < n) {
      throw new IllegalArgumentException(
          "%s polynomials need as many distinct points of positive weight, but there are %s"
              .formatted(n, counted.length));
    }
    if ((long) counted.length * n > MAX_SAMPLE_WORK) {
      throw new IllegalArgumentException(
          "n times the number of distinct points must be at most %s, but is %s"
              .formatted(MAX_SAMPLE_WORK, (long) counted.length * n));
    }
    JacobiMatrix matrix = Lanczos.of(j -> DD.of(x[j]), samples.weights(), n).orElseThrow();
    double least =
        Math.max(
            1 / JacobiMatrix.MAX_ENTRY,
            LEAST_COUPLING * (counted[counted.length - 1] - counted[0]));
    for (int k = 0; k < n - 1; k++) {
      if (!(matrix.coupling(k).hi() >= least)) {
        throw new ArithmeticException(
            "the samples determine only %s polynomials: the other points are too close to those, or too light"
                .formatted(k + 1));
      }
    }
    return new Tabulated(matrix, Optional.empty(), Optional.of(samples), Optional.empty());
  }
}
