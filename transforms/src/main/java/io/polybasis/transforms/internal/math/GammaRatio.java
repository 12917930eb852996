package io.polybasis.transforms.internal.math;

import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * Γ(x + a)/Γ(x + b) to about an ulp, for |a − b| ≤ 2 and x + min(a, b) ≥ 15.
 *
 * <p>With δ = a − b and z = x + (a + b − 1)/2, its logarithm is δ ln z − Σ B₂ₖ₊₁((1 + δ)/2) / (k
 * (2k + 1) z²ᵏ), from DLMF 5.11.8. The parameters are double-doubles, since rounding δ would cost
 * ln z ulp.
 */
public final class GammaRatio {
  /** The least x for parameters above −1. */
  public static final int MIN_ARGUMENT = 16;

  /** The Bernoulli numbers B₀, B₂, …, B₁₆. */
  private static final double[] BERNOULLI = {
    1, 1. / 6, -1. / 30, 1. / 42, -1. / 30, 5. / 66, -691. / 2730, 7. / 6, -3617. / 510
  };

  /** A power this small beside the first changes no Taylor series. */
  private static final double NEGLIGIBLE = 0x1p-64;

  private final DD gap;
  private final DD shift;
  private final double[] series = new double[BERNOULLI.length];

  /** The exponential of that series, as one in 1/z². */
  private final double[] powerWeights = new double[BERNOULLI.length];

  public GammaRatio(DD a, DD b) {
    gap = a.subtract(b);
    shift = a.add(b).subtract(1).scalb(-1);
    for (int k = 1; k < series.length; k++) {
      series[k] = -bernoulliFromHalf(2 * k + 1, gap.hi() / 2) / (k * (2 * k + 1));
    }
    powerWeights[0] = 1;
    for (int k = 1; k < powerWeights.length; k++) {
      for (int j = 1; j <= k; j++) {
        powerWeights[k] += j * series[j] * powerWeights[k - j] / k;
      }
    }
  }

  /** Bₘ(½ + u) for odd m, from Bⱼ(½) = (2^(1−j) − 1) Bⱼ. */
  private static double bernoulliFromHalf(int m, double u) {
    double sum = 0;
    double binomial = 1;
    for (int j = 0; j < m; j += 2) {
      sum = sum * u * u + binomial * (Math.scalb(2.0, -j) - 1) * BERNOULLI[j / 2];
      binomial *= (m - j) * (m - j - 1.0) / ((j + 1) * (j + 2));
    }
    return sum * u;
  }

  public double at(double x) {
    DD z = shift.add(x);
    double inverse = 1 / z.hi();
    double log = 0;
    for (int k = series.length - 1; k > 0; k--) {
      log = (log + series[k]) * (inverse * inverse);
    }
    // The low parts of z and δ enter to first order, for which a rough ln z is enough.
    log += gap.hi() * z.lo() * inverse + gap.lo() * (Math.getExponent(z.hi()) + 0.5) * Math.log(2);
    double power = Math.pow(z.hi(), gap.hi());
    double excess = log * (1 + log / 2 * (1 + log / 3 * (1 + log / 4 * (1 + log / 5))));
    return power + power * excess;
  }

  /**
   * The Taylor series in u of the ratio at x + radius·u over that at x, for x − |radius| ≥ 48. The
   * ratio is a sum of powers z^(δ − 2k), and each has a binomial series.
   */
  void relativeTaylor(double x, double radius, double[] coefficients, int count) {
    double inverse = 1 / (shift.hi() + x);
    Arrays.fill(coefficients, 0, count, 0);
    double scale = 1;
    for (int k = 0; k < powerWeights.length && scale > NEGLIGIBLE; k++) {
      double term = powerWeights[k] * scale;
      double power = gap.hi() - 2 * k;
      double negligible = k == 0 ? 0 : NEGLIGIBLE;
      for (int m = 0; m < count && Math.abs(term) > negligible; m++) {
        coefficients[m] += term;
        term *= (power - m) * (radius * inverse) / (m + 1);
      }
      scale *= inverse * inverse;
    }
    double normal = 1 / coefficients[0];
    coefficients[0] = 1;
    for (int m = 1; m < count; m++) {
      coefficients[m] *= normal;
    }
  }

  /** Γ(x) for x > 0, in O(x) time. */
  public static ScaledDoubleDouble gamma(DD x) {
    int whole = (int) x.hi();
    DD fraction = x.subtract(whole);
    // Γ(16 + fraction) is a small ratio away from 15!; the recurrence does the rest exactly.
    ScaledDoubleDouble value =
        ScaledDoubleDouble.of(DD.of(new GammaRatio(fraction, DD.ZERO).at(MIN_ARGUMENT)));
    for (int k = 2; k < MIN_ARGUMENT; k++) {
      value = value.times(DD.of(k));
    }
    for (int k = MIN_ARGUMENT; k < whole; k++) {
      value = value.times(fraction.add(k));
    }
    for (int k = whole; k < MIN_ARGUMENT; k++) {
      value = value.times(ScaledDoubleDouble.of(fraction.add(k)).reciprocal());
    }
    return value;
  }
}
