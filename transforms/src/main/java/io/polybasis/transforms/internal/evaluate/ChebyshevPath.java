package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.fft.Cosines;
import io.polybasis.transforms.internal.plan.Conversions;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.work.Team;

/**
 * A series' values by a conversion to Chebyshev coefficients and a non-uniform FFT, and the
 * transpose. The error at every point is a few ulp of the norm of those coefficients.
 */
final class ChebyshevPath {
  private final int terms;
  private final Cosines cosines;
  private final Lazy<Pipeline> conversion;
  private final Lazy<Pipeline> transposedConversion;

  ChebyshevPath(ScaledFamily basis, int terms, Cosines cosines, Settings settings) {
    this.terms = terms;
    this.cosines = cosines;
    conversion =
        new Lazy<>(() -> Conversions.plan(basis, ScaledFamily.CHEBYSHEV, terms, false, settings));
    transposedConversion =
        new Lazy<>(() -> Conversions.plan(basis, ScaledFamily.CHEBYSHEV, terms, true, settings));
  }

  /** Replaces coefficients by Chebyshev ones. */
  void convert(ExtendedVector coefficients, Team team) {
    conversion.get().apply(coefficients, team);
  }

  /** Overwrites the Chebyshev coefficients. */
  void sum(ExtendedVector chebyshev, ExtendedVector values, Team team) {
    int exponent = chebyshev.toDoubles();
    cosines.toValues(chebyshev.values, terms, values.values, team);
    values.load(values.values, exponent);
  }

  /** The transpose of both steps. Overwrites the values. */
  void spread(ExtendedVector values, ExtendedVector coefficients, Team team) {
    int exponent = values.toDoubles();
    cosines.transposed(values.values, coefficients.values, terms, team);
    coefficients.load(coefficients.values, exponent);
    transposedConversion.get().apply(coefficients, team);
  }
}
