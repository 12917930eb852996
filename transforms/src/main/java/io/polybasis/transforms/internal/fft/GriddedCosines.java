package io.polybasis.transforms.internal.fft;

import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * Σ cₖ cos kθ at any angles, by a non-uniform FFT with fast Gaussian gridding (Greengard and Lee,
 * 2004). The series is divided by a Gaussian's spectrum, evaluated on a finer even grid, and
 * smoothed by that Gaussian at each angle.
 */
public final class GriddedCosines implements Cosines {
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

  private final int cells;
  private final MidpointCosines cosines;
  private final double[] sharpening;

  // For each angle, at a fraction f past its nearest cell: e^(−f²/VARIANCE), e^(2f/VARIANCE).
  private final int[] nearest;
  private final double[] peak;
  private final double[] tilt;

  /**
   * Prepares for up to so many terms, at so many angles.
   *
   * @param turns each angle over π, in [0, 1]; a double would lose as many ulp as there are terms
   */
  public GriddedCosines(int terms, int count, IntFunction<DD> turns) {
    int binary = 2 * Integer.highestOneBit(Math.max(2 * REACH, OVERSAMPLING * terms - 1));
    cells = OVERSAMPLING * terms <= binary / 4 * 3 ? binary / 4 * 3 : binary;
    cosines = MidpointCosines.shared(cells);
    sharpening = new double[terms];
    Arrays.setAll(
        sharpening,
        k ->
            Math.exp(VARIANCE / 4 * Math.pow(Math.PI * k / cells, 2))
                / Math.sqrt(Math.PI * VARIANCE));
    nearest = new int[count];
    peak = new double[count];
    tilt = new double[count];
    for (int j = 0; j < count; j++) {
      // The cells' angles descend.
      DD position = turns.apply(j).negate().add(1).multiply(cells);
      nearest[j] = Math.min(cells - 1, (int) position.hi());
      double fraction = position.subtract(nearest[j] + 0.5).hi();
      peak[j] = Math.exp(-fraction * fraction / VARIANCE);
      tilt[j] = Math.exp(2 * fraction / VARIANCE);
    }
  }

  @Override
  public void toValues(double[] c, int terms, double[] values, Team team) {
    try (Scratch scratch = Scratch.open()) {
      double[] fine = scratch.array(cells + 2 * REACH);
      for (int k = 0; k < terms; k++) {
        fine[k] = c[k] * sharpening[k];
      }
      Arrays.fill(fine, terms, cells, 0);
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
            for (int j = from; j < to; j++) {
              values[j] = peak[j] * smooth(fine, REACH + nearest[j], tilt[j]);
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
  public void transposed(double[] values, double[] c, int terms, Team team) {
    try (Scratch scratch = Scratch.open()) {
      double[] fine = scratch.array(cells + 2 * REACH);
      Arrays.fill(fine, 0, cells + 2 * REACH, 0);
      for (int j = 0; j < nearest.length; j++) {
        spread(peak[j] * values[j], fine, REACH + nearest[j], tilt[j]);
      }
      for (int d = 0; d < REACH; d++) {
        fine[REACH + d] += fine[REACH - 1 - d];
        fine[REACH + cells - 1 - d] += fine[REACH + cells + d];
      }
      System.arraycopy(fine, REACH, fine, 0, cells);
      cosines.analyse(fine, fine, team);
      for (int k = 0; k < terms; k++) {
        c[k] = fine[k] * sharpening[k];
      }
    }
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

  /** The tables are largest just past a power of two. */
  @Override
  public long bytes() {
    return 12 * 8L * sharpening.length + 20L * nearest.length;
  }
}
