package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.Family;
import io.polybasis.transforms.internal.family.Modification;
import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.math.Elementary;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.route.Route;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/**
 * The last step of an analysis, where it may magnify rounding until the result is worthless.
 *
 * <p>Rounding the values leaves about the same error in each orthonormal coefficient of the rule's
 * own basis. The conversion of random errors shows what that becomes.
 */
final class CheckedConversion implements ExtendedStage {
  /** A result is refused if its error may be over this share of its largest entry. */
  private static final double MAX_ERROR = 1e-4;

  /** One set of random errors may happen to cancel. */
  private static final int TRIALS = 3;

  private final ScaledFamily basis;
  private final Pipeline conversion;
  private final ExtendedVector norms;

  /** The binary exponent of the largest result from errors of ±1. */
  private final Lazy<Integer> gain;

  private CheckedConversion(ScaledFamily own, ScaledFamily basis, Pipeline conversion) {
    this.basis = basis;
    this.conversion = conversion;
    norms = own.norms().extended(conversion.size());
    gain = new Lazy<>(() -> gain(own.norms().reciprocal().extended(norms.size)));
  }

  /** The conversion from the rule's own basis, with a check if it could need one. */
  static Pipeline of(ScaledFamily own, ScaledFamily basis, Pipeline conversion) {
    int n = conversion.size();
    return Math.ulp(1.0) * Math.pow(2, log2Condition(own, basis, n)) < MAX_ERROR
        ? conversion
        : Pipeline.ofExtended(
            n, new CheckedConversion(own, basis, conversion), conversion.threads());
  }

  /** A parameter that changes by g costs about n^g, and so does the spread of the basis's norms. */
  private static double log2Condition(ScaledFamily own, ScaledFamily basis, int n) {
    Optional<ScaledFamily> parent = basis.family().nearParent();
    if (parent.isPresent() && !own.equals(basis)) {
      return log2Condition(own, parent.get(), n) + Elementary.log2(Modification.MILD_SPREAD) / 2;
    }
    if (!own.equals(basis) && !Route.exists(own.family(), basis.family())) {
      return Double.POSITIVE_INFINITY;
    }
    Family family = basis.family();
    IntToDoubleFunction squaredNorms =
        basis.scale().times(basis.scale()).times(family.squaredNorms().orElseThrow()).log2();
    double spread =
        Math.abs(squaredNorms.applyAsDouble(1) - squaredNorms.applyAsDouble(0))
            + Math.abs(squaredNorms.applyAsDouble(n) - squaredNorms.applyAsDouble(1));
    return spread / 2
        + (own.equals(basis) ? 0 : Route.span(own.family(), family) * Elementary.log2(2.0 * n));
  }

  private int gain(ExtendedVector inverseNorms) {
    SplittableRandom random = new SplittableRandom(1);
    int largest = Integer.MIN_VALUE;
    for (int trial = 0; trial < TRIALS; trial++) {
      ExtendedVector errors =
          ExtendedVector.of(random.doubles(norms.size, -1, 1).map(Math::signum).toArray());
      errors.multiply(inverseNorms);
      conversion.apply(errors, Team.ALONE);
      largest = Math.max(largest, errors.largestExponent());
    }
    return largest;
  }

  @Override
  public void apply(ExtendedVector vector, Team team) {
    double log2Mean;
    try (Scratch scratch = Scratch.open()) {
      ExtendedVector orthonormal = ExtendedVector.in(scratch, vector.size);
      orthonormal.copy(vector);
      orthonormal.multiply(norms);
      log2Mean = orthonormal.log2Norm() - Elementary.log2(vector.size) / 2;
    }
    conversion.apply(vector, team);
    double error = Math.ulp(1.0) * Math.pow(2, log2Mean + gain.get() - vector.largestExponent());
    if (error > MAX_ERROR) {
      throw new ArithmeticException(
          String.format(
              Locale.ROOT,
              "these values do not determine %s coefficients in %s: rounding them changes the result by %s. Take fewer points, an orthonormal basis on its own Gauss nodes, or so few terms(m) that the rule is exact for them",
              vector.size,
              basis,
              error < 0.1
                  ? String.format(Locale.ROOT, "about %.0e of its size", error)
                  : "as much as its size"));
    }
  }

  @Override
  public long bytes() {
    return conversion.bytes() + norms.bytes();
  }

  @Override
  public String toString() {
    return conversion + ", checked";
  }
}
