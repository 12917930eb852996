package io.polybasis.hankel.internal.modes;

import io.polybasis.hankel.internal.compress.PositiveSum;
import io.polybasis.hankel.internal.sample.AntiDiagonalSamples;

/**
 * Moves a sum's nodes to the nearest minimum of its misfit, by the method of Levenberg and
 * Marquardt. The weights are solved for anew after each step, as in variable projection (Golub and
 * Pereyra, 1973), which straightens the narrow valleys of exponential fitting.
 */
final class Descent {
  private static final int MAX_STEPS = 40;

  /**
   * Bounds steps × rows × terms². A sum of hundreds of terms is then a little longer than need be.
   */
  private static final double MAX_WORK = 4e7;

  /**
   * A step that gains less than this share of one row's variance is idle, on the way to a choice.
   */
  static final double ROUGH = 0.5;

  /** The same, for the sum that is returned. */
  static final double FINE = 0.01;

  private static final double DAMPING_FACTOR = 8;
  private static final double MAX_DAMPING = 1e3;

  private Descent() {}

  /** Stops after two idle steps, or once the misfit is within the goal. */
  static PositiveSum from(
      PositiveSum start, AntiDiagonalSamples samples, double goal, double idleGain) {
    int rows = samples.values.length;
    double stepWork = rows * Math.pow(start.terms().size(), 2);
    double steps = Math.min(MAX_STEPS, Math.max(2, MAX_WORK / stepWork));
    PositiveSum best = start;
    double damping = PositiveSum.DAMPING;
    int idleSteps = 0;
    for (int step = 0; step < steps && best.misfit() > goal && idleSteps < 2; step++) {
      PositiveSum next =
          PositiveSum.fit(best.movedNodes(samples, damping), samples, 0).supported(samples);
      double gain = rows * (1 - Math.pow(next.misfit() / best.misfit(), 2));
      idleSteps = Math.abs(gain) < idleGain || damping > MAX_DAMPING ? idleSteps + 1 : 0;
      damping = gain > 0 ? damping / DAMPING_FACTOR : damping * DAMPING_FACTOR;
      best = gain > 0 ? next : best;
    }
    return best;
  }
}
