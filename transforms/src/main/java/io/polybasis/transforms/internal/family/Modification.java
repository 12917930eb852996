package io.polybasis.transforms.internal.family;

import io.polybasis.transforms.internal.kernel.UpperBand;
import java.util.List;

/**
 * How the polynomials for a weight g·w follow from Jacobi's for w. The bands in turn convert
 * coefficients in the parent basis to those in the new one.
 *
 * @param parent the Jacobi polynomials, with equal norms and the same p₀ as the new ones
 * @param spread max g/min g. The conversion's condition number is at most its root.
 */
public record Modification(ScaledFamily parent, List<UpperBand> bands, double spread) {
  /** Up to this spread, a result that passes through the parent basis still holds 1e-13. */
  public static final double MILD_SPREAD = 1e4;

  public boolean isMild() {
    return spread <= MILD_SPREAD;
  }
}
