package io.polybasis.transforms.internal.grid;

import io.polybasis.transforms.internal.fft.MidpointCosines;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * Cosine sums at the Gauss–Legendre angles, by a non-uniform FFT with fast Gaussian gridding
 * (Greengard and Lee, 2004). The series is divided by a Gaussian's spectrum, evaluated on a finer
 * even grid, and smoothed by that Gaussian at each node. The analysis is the transpose, after the
 * Gauss weights.
 */
final class GaussSampler implements Nodes.Sampler {
  /** The least ratio of cells to coefficients. With the two below, aliasing is under e^−39. */
  private static final int OVERSAMPLING = 3;

  /**
   * The Gaussian is e^(−d²/VARIANCE) at d cells. Wider aliases less, and amplifies rounding more.
   */
  private static final double VARIANCE = 6;

  /** The cells used on each side. */
  private static final int REACH = 16;

  private static final double[] GAUSSIAN =
      IntStream.rangeClosed(0, REACH).mapToDouble(d -> Math.exp(-d * d / VARIANCE)).toArray();

  private final GaussNodes nodes;
  private final int cells;
  private final MidpointCosines cosines;
  private final double[] sharpening;

  // For each node in x ≥ 0, at a fraction f past its nearest cell: e^(−f²/VARIANCE),
  // e^(2f/VARIANCE).
  private final int[] nearest;
  private final double[] peak;
  private final double[] tilt;

  GaussSampler(GaussNodes nodes) {
    this.nodes = nodes;
    int n = nodes.size();
    cells = 2 * Integer.highestOneBit(Math.max(REACH, OVERSAMPLING * n - 1));
    cosines = new MidpointCosines(cells);
    sharpening = new double[n];
    Arrays.setAll(
        sharpening,
        k ->
            Math.exp(VARIANCE / 4 * Math.pow(Math.PI * k / cells, 2))
                / Math.sqrt(Math.PI * VARIANCE));
    nearest = new int[(n + 1) / 2];
    peak = new double[nearest.length];
    tilt = new double[nearest.length];
    for (int k = 0; k < nearest.length; k++) {
      DD position = nodes.angleInCells(k, cells);
      nearest[k] = (int) position.hi();
      double fraction = position.subtract(nearest[k] + 0.5).hi();
      peak[k] = Math.exp(-fraction * fraction / VARIANCE);
      tilt[k] = Math.exp(2 * fraction / VARIANCE);
    }
  }

  @Override
  public void toValues(double[] c, double[] values, Team team) {
    int n = nodes.size();
    try (Scratch scratch = Scratch.open()) {
      double[] fine = scratch.array(cells + 2 * REACH);
      for (int k = 0; k < n; k++) {
        fine[k] = c[k] * sharpening[k];
      }
      Arrays.fill(fine, n, cells, 0);
      cosines.synthesise(fine, fine, team);
      // A cosine series is even about both ends.
      System.arraycopy(fine, 0, fine, REACH, cells);
      for (int d = 0; d < REACH; d++) {
        fine[REACH - 1 - d] = fine[REACH + d];
        fine[REACH + cells + d] = fine[REACH + cells - 1 - d];
      }
      team.forRanges(
          nearest.length,
          (from, to) -> {
            for (int k = from; k < to; k++) {
              values[k] = peak[k] * smooth(fine, REACH + nearest[k], tilt[k]);
              values[n - 1 - k] =
                  peak[k] * smooth(fine, REACH + cells - 1 - nearest[k], 1 / tilt[k]);
            }
          });
    }
  }

  private static double smooth(double[] fine, int at, double tilt) {
    double back = 1 / tilt;
    double above = 0;
    double below = 0;
    for (int d = REACH; d > 0; d--) {
      above = (above + GAUSSIAN[d] * fine[at + d]) * tilt;
      below = (below + GAUSSIAN[d] * fine[at - d]) * back;
    }
    return fine[at] + (above + below);
  }

  @Override
  public void analyse(double[] values, double[] c, Team team) {
    int n = nodes.size();
    try (Scratch scratch = Scratch.open()) {
      double[] fine = scratch.array(cells + 2 * REACH);
      Arrays.fill(fine, 0, cells + 2 * REACH, 0);
      for (int k = 0; k < nearest.length; k++) {
        double weight = peak[k] * nodes.weight(k);
        spread(weight * values[k], fine, REACH + nearest[k], tilt[k]);
        if (k < n / 2) {
          spread(weight * values[n - 1 - k], fine, REACH + cells - 1 - nearest[k], 1 / tilt[k]);
        }
      }
      for (int d = 0; d < REACH; d++) {
        fine[REACH + d] += fine[REACH - 1 - d];
        fine[REACH + cells - 1 - d] += fine[REACH + cells + d];
      }
      System.arraycopy(fine, REACH, fine, 0, cells);
      cosines.analyse(fine, fine, team);
      for (int k = 0; k < n; k++) {
        c[k] = fine[k] * sharpening[k];
      }
    }
  }

  @Override
  public double coefficientWeight(int k) {
    return 1;
  }

  @Override
  public double valueWeight(int j) {
    return nodes.weight(j);
  }

  private static void spread(double value, double[] fine, int at, double tilt) {
    double back = 1 / tilt;
    double above = value;
    double below = value;
    fine[at] += value;
    for (int d = 1; d <= REACH; d++) {
      above *= tilt;
      below *= back;
      fine[at + d] += GAUSSIAN[d] * above;
      fine[at - d] += GAUSSIAN[d] * below;
    }
  }
}
