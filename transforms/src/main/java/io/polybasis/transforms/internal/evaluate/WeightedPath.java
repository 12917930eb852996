package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.family.Weight;
import io.polybasis.transforms.internal.fft.Cosines;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.core.DD;

/**
 * A Jacobi series' values by way of g·f, where g = (1 − x)^m (1 + x)^l is nearly the root of the
 * weight, and the transpose.
 *
 * <p>With large parameters the polynomials are far larger at the ends than in the middle, and g
 * evens that out. The error at a point is a few ulp of the orthonormal coefficients' norm, over g.
 * That follows the terms wherever those that make up the norm oscillate.
 */
final class WeightedPath {
  /** So many factors of g can be multiplied as doubles, with an ulp or two of error. */
  private static final int MAX_ROUNDED_POWER = 4;

  /** The binary orders by which this path's rounding should stay under the recurrence's bound. */
  private static final int MARGIN = 2;

  /** Where the terms are within so many orders of those in the middle, no point is given up. */
  private static final int LEAST_FALL = 3;

  /** α + β + 1. */
  final double shift;

  private final Rotations rotations;
  private final int terms;
  private final Points points;
  private final ChebyshevPath reduced;
  private final ExtendedVector toOrthonormal;

  /** 1/g at each point, or 0 where g is. */
  private final ExtendedVector inverseFactors;

  WeightedPath(ScaledFamily basis, int terms, Points points, Cosines cosines, Settings settings) {
    Weight weight = basis.family().weight().orElseThrow();
    shift = weight.lowerPower().add(weight.upperPower()).add(1).hi();
    rotations = new Rotations(basis.family());
    this.terms = terms;
    this.points = points;
    reduced =
        new ChebyshevPath(rotations.reducedBasis(), terms + rotations.sweeps(), cosines, settings);
    toOrthonormal = basis.norms().extended(terms);
    inverseFactors = new ExtendedVector(points.size());
    for (int j = 0; j < points.size(); j++) {
      setInverseFactor(j, points.get(j));
    }
  }

  private void setInverseFactor(int j, DD x) {
    DD fromUpper = x.negate().add(1);
    DD fromLower = x.add(1);
    double factor = 1;
    long[] upperExponent = {0};
    long[] lowerExponent = {0};
    if (rotations.sweeps() <= MAX_ROUNDED_POWER) {
      for (int s = 0; s < rotations.sweeps(); s++) {
        factor *= (s < rotations.upperPower ? fromUpper : fromLower).hi();
      }
    } else {
      factor =
          fromUpper
              .pow(rotations.upperPower, upperExponent)
              .multiply(fromLower.pow(rotations.lowerPower, lowerExponent))
              .hi();
    }
    inverseFactors.setScaled(
        j, factor == 0 ? 0 : 1 / factor, (int) -(upperExponent[0] + lowerExponent[0]));
  }

  /** A series by its orthonormal coefficients, which are c·2^exponent. */
  @SuppressWarnings("ArrayRecordComponent") // It is scratch, and never compared.
  record Orthonormal(double[] c, int exponent) {}

  Orthonormal orthonormal(ExtendedVector coefficients, Scratch scratch) {
    int room = terms + rotations.sweeps();
    ExtendedVector copy = new ExtendedVector(terms, scratch.array(room), scratch.ints(terms));
    copy.copy(coefficients);
    copy.multiply(toOrthonormal);
    return new Orthonormal(copy.values, copy.toDoubles());
  }

  /** The points at which the polynomials up to a degree do not oscillate yet, and are small. */
  IntPredicate outside(int degree) {
    double eigenvalue = degree * (degree + shift);
    return j -> eigenvalue < leastEigenvalue(points.rounded(j));
  }

  /** A polynomial oscillates at x if k(k + α + β + 1) is at least this. */
  private double leastEigenvalue(double x) {
    double drift = rotations.lowerPower * (1 - x) - rotations.upperPower * (1 + x);
    return drift == 0 ? 0 : drift * drift / ((1 - x) * (1 + x));
  }

  /** Overwrites the series. */
  void sum(Orthonormal series, ExtendedVector values, Team team) {
    try (Scratch scratch = Scratch.open()) {
      sumChebyshev(toChebyshev(series, scratch, team), values, team);
    }
  }

  /**
   * The same, and returns the points at which the recurrence does far better. Terms that add up to
   * a peak at one end leave its rounding at the other, where g·f may be small.
   *
   * @param endZone the |x| from which on the FFT leaves its largest trace of such a peak
   */
  IntPredicate sumAndFindSwamped(
      Orthonormal series, ExtendedVector values, double endZone, Team team) {
    RecurrenceErrors errors = new RecurrenceErrors(shift, series, terms);
    try (Scratch scratch = Scratch.open()) {
      ExtendedVector product = toChebyshev(series, scratch, team);
      double noise = Math.min(product.log2Norm() + MARGIN, errors.log2OfAll() - LEAST_FALL);
      boolean peaks = product.log2Magnitudes() > errors.log2OfAll();
      sumChebyshev(product, values, team);
      return j -> {
        double x = points.rounded(j);
        double fall =
            rotations.upperGrowth * Math.getExponent(1 - x)
                + rotations.lowerGrowth * Math.getExponent(1 + x);
        return (peaks && Math.abs(x) >= endZone)
            || errors.log2From(leastEigenvalue(x)) - fall / 2 < noise;
      };
    }
  }

  private ExtendedVector toChebyshev(Orthonormal series, Scratch scratch, Team team) {
    int length = terms + rotations.sweeps();
    rotations.multiply(series.c, terms);
    ExtendedVector product = new ExtendedVector(length, series.c, scratch.ints(length));
    product.load(series.c, series.exponent);
    reduced.convert(product, team);
    return product;
  }

  private void sumChebyshev(ExtendedVector product, ExtendedVector values, Team team) {
    reduced.sum(product, values, team);
    values.multiply(inverseFactors);
  }

  /** The transpose. Overwrites the values. */
  void spread(ExtendedVector values, ExtendedVector coefficients, Team team) {
    try (Scratch scratch = Scratch.open()) {
      values.multiply(inverseFactors);
      ExtendedVector product = ExtendedVector.in(scratch, terms + rotations.sweeps());
      reduced.spread(values, product, team);
      int exponent = product.toDoubles();
      rotations.multiplyTransposed(product.values, terms);
      coefficients.load(product.values, exponent);
      coefficients.multiply(toOrthonormal);
    }
  }
}
