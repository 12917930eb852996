package io.polybasis.transforms.internal.series;

import io.polybasis.transforms.internal.grid.Nodes;
import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.route.Family;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.run.Pipeline;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A series' values at the nodes by the recurrence at each, or the transpose of that, in O(n²) time.
 * Unlike a transform's, the error at a node follows the terms at that node, however large they are
 * elsewhere.
 */
public final class RecurrenceStage implements ExtendedStage {
  /**
   * Terms at the ends are summed in doubles if the polynomials there are within this many binary
   * orders of those inside.
   */
  private static final int MODEST_ORDERS = 300;

  /** Consecutive nodes on one side that take the same form of the recurrence. */
  private static final class Run {
    final int first;
    final double[] offsets;
    final boolean fromEnd;

    Run(int first, double[] offsets, boolean fromEnd) {
      this.first = first;
      this.offsets = offsets;
      this.fromEnd = fromEnd;
    }
  }

  /** The nodes nearer to one end. */
  private record Side(Clenshaw recurrence, List<Run> runs) {}

  private final int size;
  private final List<Side> sides;
  private final boolean modest;
  private final boolean transposed;

  public RecurrenceStage(Family family, GammaSequence scale, Nodes nodes, boolean transposed) {
    this.transposed = transposed;
    size = nodes.size();
    sides = List.of(side(family, scale, nodes, -1), side(family, scale, nodes, 1));
    // Inside the interval, pₖ is no smaller than about 1/√k.
    modest =
        List.of(-1, 1).stream()
            .mapToDouble(end -> family.recurrenceFrom(end).atEnd().log2().applyAsDouble(size - 1))
            .allMatch(orders -> Math.abs(orders) <= MODEST_ORDERS);
  }

  private Side side(Family family, GammaSequence scale, Nodes nodes, int end) {
    Clenshaw recurrence = new Clenshaw(family.recurrenceFrom(end), scale, size);
    List<Run> runs = new ArrayList<>();
    int stop = end < 0 ? size / 2 : size;
    for (int j = end < 0 ? 0 : size / 2; j < stop; ) {
      boolean fromEnd = recurrence.takesDifferences(nodes.point(j));
      double[] offsets = new double[Scratch.ROW];
      int first = j;
      for (;
          j < Math.min(stop, first + Scratch.ROW)
              && recurrence.takesDifferences(nodes.point(j)) == fromEnd;
          j++) {
        // Near an end the angle has digits that the point lacks.
        double sine = Math.sin(nodes.angle(Math.max(j, size - 1 - j)) / 2);
        offsets[j - first] = fromEnd ? -2 * end * sine * sine : nodes.point(j);
      }
      runs.add(new Run(first, Arrays.copyOf(offsets, j - first), fromEnd));
    }
    return new Side(recurrence, runs);
  }

  public Pipeline pipeline(int threads) {
    return new Pipeline(size, List.of(this), Pipeline.Shape.FULL, Pipeline.UNBOUNDED, threads);
  }

  @Override
  public void apply(ExtendedVector vector, Team team) {
    if (transposed) {
      spread(vector);
    } else {
      sum(vector, team);
    }
  }

  private void spread(ExtendedVector vector) {
    try (Scratch scratch = Scratch.open()) {
      ExtendedVector total = scratch.extended(size);
      ExtendedVector terms = scratch.extended(size);
      total.clear(0, size);
      for (Side side : sides) {
        terms.clear(0, size);
        for (Run run : side.runs) {
          for (int c = 0, j = run.first; c < run.offsets.length; c++, j++) {
            side.recurrence.spread(
                vector.values[j],
                vector.tiers[j],
                new Clenshaw.Point(run.offsets[c], run.fromEnd),
                terms);
          }
        }
        side.recurrence.weigh(terms);
        for (int k = 0; k < size; k++) {
          total.add(k, terms.values[k], terms.tiers[k]);
        }
      }
      vector.copy(total);
    }
  }

  private void sum(ExtendedVector vector, Team team) {
    try (Scratch scratch = Scratch.open()) {
      ExtendedVector values = scratch.extended(size);
      ExtendedVector terms = scratch.extended(size);
      for (Side side : sides) {
        terms.copy(vector);
        side.recurrence.weigh(terms);
        if (modest) {
          sumInDoubles(side, terms, values, team);
        } else {
          team.forEach(side.runs.size(), r -> sumExtended(side, side.runs.get(r), terms, values));
        }
      }
      vector.copy(values);
    }
  }

  private static void sumExtended(Side side, Run run, ExtendedVector terms, ExtendedVector values) {
    for (int c = 0; c < run.offsets.length; c++) {
      side.recurrence.sum(
          terms, new Clenshaw.Point(run.offsets[c], run.fromEnd), values, run.first + c);
    }
  }

  private void sumInDoubles(Side side, ExtendedVector terms, ExtendedVector values, Team team) {
    int tier = Math.floorDiv(terms.largestExponent(), ExtendedVector.TIER);
    terms.store(-tier * ExtendedVector.TIER, Kernels.TINY, terms.values);
    int length = size;
    while (length > 0 && terms.values[length - 1] == 0) {
      length--;
    }
    int used = length;
    team.forEach(
        side.runs.size(),
        r -> {
          Run run = side.runs.get(r);
          try (Scratch scratch = Scratch.open()) {
            double[] sums = scratch.rows(1)[0];
            side.recurrence.sumAcross(terms.values, used, run.offsets, run.fromEnd, sums);
            for (int c = 0; c < run.offsets.length; c++) {
              values.set(run.first + c, sums[c], tier);
            }
          }
        });
  }

  @Override
  public long bytes() {
    return 8L * size + sides.stream().mapToLong(side -> side.recurrence.bytes()).sum();
  }

  @Override
  public String toString() {
    return "DIRECT, by the recurrence at each point";
  }
}
