package io.polybasis.transforms.internal.harmonics;

import static io.polybasis.transforms.internal.harmonics.OrderRecurrence.VECTORS;

import io.polybasis.transforms.internal.kernel.RingPolynomials;
import io.polybasis.transforms.internal.kernel.SphereKernels;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.function.IntConsumer;
import org.apache.commons.numbers.core.DD;

/**
 * Between coefficients and {@link Spectrum spectra}, an order at a time, in O(L²) for each ring.
 */
public final class LegendreStage {
  /** A thread takes so many orders at a time, which keeps it off another's cache lines. */
  private static final int ORDERS_AT_ONCE = 4;

  private final int maxDegree;
  private final RingGroups groups;
  private final Starts[] starts;

  /** For each pair, how many orders reach it. The others are neither written nor read. */
  final int[] orders;

  LegendreStage(DD[] cosines, int maxDegree) {
    this.maxDegree = maxDegree;
    groups = new RingGroups(cosines, maxDegree);
    starts = Starts.of(groups, maxDegree);
    orders = new int[cosines.length];
    for (int m = maxDegree, lane = groups.y.length; m >= 0; m--) {
      while (lane > firstLane(m)) {
        if (groups.pairs[--lane] >= 0) {
          orders[groups.pairs[lane]] = m + 1;
        }
      }
    }
  }

  /** A field's value at one point. */
  public static double valueAt(double[] field, int maxDegree, double theta, double phi) {
    boolean north = theta <= Math.PI / 2;
    double half = north ? Math.sin(theta / 2) : Math.cos(theta / 2);
    DD[] cosine = {DD.ofSquare(half).multiply(-2).add(1)};
    LegendreStage stage = new LegendreStage(cosine, maxDegree);
    try (Scratch scratch = Scratch.open()) {
      Spectrum spectrum = new Spectrum(1, maxDegree, scratch);
      stage.synthesise(new double[][] {field}, new Spectrum[] {spectrum}, Team.ALONE);
      double sum = 0;
      for (int m = stage.orders[0] - 1; m >= 0; m--) {
        int at = spectrum.index(0, m) + (north ? 0 : 2);
        sum +=
            (m == 0 ? 1 : 2)
                * (spectrum.values[at] * Math.cos(m * phi)
                    - spectrum.values[at + 1] * Math.sin(m * phi));
      }
      return sum;
    }
  }

  private int firstLane(int m) {
    return groups.y.length - starts[m].steps.length * RingPolynomials.GROUP;
  }

  void synthesise(double[][] fields, Spectrum[] spectra, Team team) {
    forEachOrder(team, m -> synthesise(m, fields, spectra));
  }

  void adjoint(Spectrum[] spectra, double[][] fields, Team team) {
    forEachOrder(team, m -> adjoint(m, spectra, fields));
  }

  private void forEachOrder(Team team, IntConsumer body) {
    team.forEach(
        maxDegree / ORDERS_AT_ONCE + 1,
        k -> {
          for (int m = k * ORDERS_AT_ONCE; m < (k + 1) * ORDERS_AT_ONCE && m <= maxDegree; m++) {
            body.accept(m);
          }
        });
  }

  private void synthesise(int m, double[][] fields, Spectrum[] spectra) {
    try (Scratch scratch = Scratch.open()) {
      OrderRecurrence recurrence = new OrderRecurrence(maxDegree, m, scratch);
      RingPolynomials p = starts[m].polynomials(recurrence, groups, scratch);
      double[] c = scratch.array(fields.length * VECTORS * recurrence.steps);
      double[] sums = scratch.array(fields.length * VECTORS * p.lanes());
      for (int f = 0; f < fields.length; f++) {
        recurrence.toSteps(fields[f], c, f * VECTORS * recurrence.steps);
      }
      SphereKernels.CHOSEN.synthesise(p, c, sums, fields.length * VECTORS);
      for (int f = 0; f < fields.length; f++) {
        toRings(m, sums, f * VECTORS * p.lanes(), spectra[f]);
      }
    }
  }

  private void adjoint(int m, Spectrum[] spectra, double[][] fields) {
    try (Scratch scratch = Scratch.open()) {
      OrderRecurrence recurrence = new OrderRecurrence(maxDegree, m, scratch);
      RingPolynomials p = starts[m].polynomials(recurrence, groups, scratch);
      double[] c = scratch.array(fields.length * VECTORS * recurrence.steps);
      double[] sums = scratch.array(fields.length * VECTORS * p.lanes());
      for (int f = 0; f < fields.length; f++) {
        fromRings(m, spectra[f], sums, f * VECTORS * p.lanes());
      }
      SphereKernels.CHOSEN.analyse(p, sums, c, fields.length * VECTORS);
      for (int f = 0; f < fields.length; f++) {
        recurrence.fromSteps(c, f * VECTORS * recurrence.steps, fields[f]);
      }
    }
  }

  /** The north gets E + xO, and the south E − xO. */
  private void toRings(int m, double[] sums, int at, Spectrum spectrum) {
    int first = firstLane(m);
    int lanes = groups.y.length - first;
    double[] values = spectrum.values;
    for (int r = 0; r < lanes; r++) {
      if (groups.pairs[first + r] >= 0) {
        int to = spectrum.index(groups.pairs[first + r], m);
        double evenRe = sums[at + r];
        double evenIm = sums[at + lanes + r];
        double oddRe = groups.cosines[first + r] * sums[at + 2 * lanes + r];
        double oddIm = groups.cosines[first + r] * sums[at + 3 * lanes + r];
        values[to] = evenRe + oddRe;
        values[to + 1] = evenIm + oddIm;
        values[to + 2] = evenRe - oddRe;
        values[to + 3] = evenIm - oddIm;
      }
    }
  }

  /** The transpose. A spare lane's polynomials are zero, so any finite values will do there. */
  private void fromRings(int m, Spectrum spectrum, double[] sums, int at) {
    int first = firstLane(m);
    int lanes = groups.y.length - first;
    double[] values = spectrum.values;
    for (int r = 0; r < lanes; r++) {
      int pair = groups.pairs[first + r];
      int from = spectrum.index(pair < 0 ? orders.length - 1 : pair, m);
      sums[at + r] = values[from] + values[from + 2];
      sums[at + lanes + r] = values[from + 1] + values[from + 3];
      sums[at + 2 * lanes + r] = groups.cosines[first + r] * (values[from] - values[from + 2]);
      sums[at + 3 * lanes + r] = groups.cosines[first + r] * (values[from + 1] - values[from + 3]);
    }
  }
}
