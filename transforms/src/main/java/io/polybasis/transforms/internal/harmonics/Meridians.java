package io.polybasis.transforms.internal.harmonics;

import io.polybasis.transforms.internal.fft.Dft;
import io.polybasis.transforms.internal.fft.Phases;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;

/**
 * The quadrature in θ on evenly spaced rings, which are half as many as weights alone would need.
 *
 * <p>Continued over the poles, one order of a field is a Fourier series in θ. So an FFT gives its
 * values halfway between the rings, where the other half of a Clenshaw–Curtis rule lies, and the
 * transpose brings their weighted share back (Reinecke, Belkner and Carron, 2023).
 */
final class Meridians {
  private final Rings rings;

  /** The rings that a great circle through the poles meets. */
  private final int period;

  private final Dft dft;

  /** Moves a series by half a step. */
  private final Phases halfStep;

  private final double[] ownWeights;

  /** With the scale of the four FFTs. */
  private final double[] betweenWeights;

  Meridians(Rings rings) {
    this.rings = rings;
    int first = rings.spacing == Rings.Spacing.WITH_POLES ? 0 : 1;
    period = 2 * (rings.count() - 1 + first);
    dft = Dft.of(period);
    halfStep = new Phases(period, k -> 2 * k < period ? k : k + period, 2L * period);
    // The Fourier series of |sin θ|, as far as a product of two fields reaches.
    double[] weights = new double[2 * period];
    for (int k = 0; k < period; k += 2) {
      weights[k] = (k == 0 ? 1 : 2) / (1 - (double) k * k) / period;
    }
    Dft.of(weights.length).transform(weights, new double[weights.length], Team.ALONE);
    ownWeights = new double[period];
    betweenWeights = new double[period];
    Arrays.setAll(ownWeights, j -> weights[2 * j + first]);
    Arrays.setAll(
        betweenWeights, j -> weights[(2 * j + first + 1) % weights.length] / period / period);
  }

  /**
   * Replaces a spectrum by its weighted form.
   *
   * @param parity that of the orders which keep their sign over a pole: 0 for a scalar, and 1 for a
   *     component of a vector
   */
  void weigh(Spectrum spectrum, int maxDegree, int parity, Team team) {
    team.forEach(
        maxDegree / 2 + 1,
        k -> {
          int even = 2 * k + parity;
          int odd = 2 * k + 1 - parity;
          weigh(spectrum, even <= maxDegree ? even : -1, odd <= maxDegree ? odd : -1);
        });
  }

  /** An even and an odd function of θ share their FFTs. An order of −1 is absent. */
  private void weigh(Spectrum spectrum, int even, int odd) {
    try (Scratch scratch = Scratch.open()) {
      double[][] own = {scratch.array(period), scratch.array(period)};
      double[][] between = {scratch.array(period), scratch.array(period)};
      for (int ring = 0; ring < rings.count(); ring++) {
        for (int part = 0; part < 2; part++) {
          double symmetric =
              even < 0 ? 0 : spectrum.values[spectrum.index(rings, ring, even) + part];
          double antisymmetric =
              odd < 0 || beyond(ring) == ring
                  ? 0
                  : spectrum.values[spectrum.index(rings, ring, odd) + part];
          own[part][ring] = symmetric + antisymmetric;
          own[part][beyond(ring)] = symmetric - antisymmetric;
        }
      }
      weighCircle(own, between);
      for (int ring = 0; ring < rings.count(); ring++) {
        for (int part = 0; part < 2; part++) {
          double here = own[part][ring];
          double there = own[part][beyond(ring)];
          if (even >= 0) {
            spectrum.values[spectrum.index(rings, ring, even) + part] =
                beyond(ring) == ring ? here : here + there;
          }
          if (odd >= 0) {
            spectrum.values[spectrum.index(rings, ring, odd) + part] = here - there;
          }
        }
      }
    }
  }

  /** Where the great circle meets a ring again. */
  private int beyond(int ring) {
    return rings.spacing != Rings.Spacing.WITH_POLES
        ? period - 1 - ring
        : ring == 0 ? 0 : period - ring;
  }

  private void weighCircle(double[][] own, double[][] between) {
    for (int part = 0; part < 2; part++) {
      System.arraycopy(own[part], 0, between[part], 0, period);
    }
    shift(between[0], between[1], true);
    for (double[] values : between) {
      for (int j = 0; j < period; j++) {
        values[j] *= betweenWeights[j];
      }
    }
    shift(between[0], between[1], false);
    for (int part = 0; part < 2; part++) {
      for (int j = 0; j < period; j++) {
        own[part][j] = ownWeights[j] * own[part][j] + between[part][j];
      }
    }
  }

  private void shift(double[] re, double[] im, boolean forward) {
    dft.transform(re, im, Team.ALONE);
    // The highest frequency is a cosine, which vanishes between the rings.
    re[period / 2] = 0;
    im[period / 2] = 0;
    halfStep.turnBack(forward ? im : re, forward ? re : im);
    dft.transform(im, re, Team.ALONE);
  }
}
