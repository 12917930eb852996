package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.core.DD;

/**
 * A series' values at chosen nodes by the recurrence at each, or the transpose of that, in O(n)
 * time for each node. Unlike a transform's, the error at a node follows the terms at that node,
 * however large they are elsewhere.
 */
public final class RecurrenceSums implements DirectSums {
  private final Recurrences recurrences;
  private final int degrees;
  private final int size;
  private final Points points;

  /** The nodes that are summed from one end. */
  private record Side(EndTables tables, IntPredicate nodes) {}

  RecurrenceSums(ScaledFamily basis, int degrees, Points points) {
    recurrences = Recurrences.of(basis, degrees);
    this.degrees = degrees;
    this.points = points;
    size = points.size();
  }

  /** For up to so many polynomials, at points that are shared. */
  public static RecurrenceSums of(ScaledFamily basis, int degrees, double[] points) {
    return new RecurrenceSums(basis, degrees, new Points(points));
  }

  /** Entry k is Σ weightsⱼ pₖ(xⱼ), whatever the range of the weights. */
  public static ExtendedVector moments(
      ScaledFamily basis, int degrees, DD[] x, ExtendedVector weights) {
    ExtendedVector sums = new ExtendedVector(degrees);
    new RecurrenceSums(basis, degrees, new Points(x)).spread(weights, sums, Team.ALONE);
    return sums;
  }

  /** Σ valuesⱼ pₖ(xⱼ), for so many k. */
  public double[] spread(double[] values, int count) {
    ExtendedVector sums = new ExtendedVector(count);
    spread(ExtendedVector.of(values), sums, Team.ALONE);
    return sums.toFiniteDoubles();
  }

  /** Takes a matrix's entries, in any order. */
  public interface Entries {
    void put(int degree, int node, double value);
  }

  @Override
  public void tabulate(ExtendedVector nodeWeights, ExtendedVector termWeights, Entries entries) {
    for (Side side : sides(j -> j < nodeWeights.size)) {
      ExtendedVector terms = termWeights.times(side.tables.atEnd);
      for (int group = 0; group < groups(); group++) {
        forBlocks(group, side, block -> block.tabulate(nodeWeights, terms, entries));
      }
    }
  }

  @Override
  public void sum(ExtendedVector coefficients, ExtendedVector values, Team team) {
    sum(coefficients, j -> true, values, team);
  }

  @Override
  public void spread(ExtendedVector values, ExtendedVector coefficients, Team team) {
    coefficients.clear(0, coefficients.size);
    addSpread(values, j -> true, coefficients);
  }

  /** Sets the values at the chosen nodes. */
  void sum(ExtendedVector coefficients, IntPredicate chosen, ExtendedVector values, Team team) {
    for (Side side : sides(chosen)) {
      try (Scratch scratch = Scratch.open()) {
        ExtendedVector terms = ExtendedVector.in(scratch, degrees);
        terms.copy(coefficients);
        terms.multiply(side.tables.atEnd);
        int length = terms.length();
        int[] exponents = scratch.ints(degrees / ForwardRecurrence.CHUNK + 1);
        scaleChunks(terms, exponents);
        team.forEach(
            groups(),
            group ->
                forBlocks(
                    group, side, block -> block.sum(terms.values, exponents, length, values)));
      }
    }
  }

  /** Adds the transpose's part from the chosen nodes to the coefficients, which may be fewer. */
  void addSpread(ExtendedVector values, IntPredicate chosen, ExtendedVector coefficients) {
    for (Side side : sides(chosen)) {
      try (Scratch scratch = Scratch.open()) {
        ExtendedVector terms = ExtendedVector.in(scratch, coefficients.size);
        terms.clear(0, terms.size);
        for (int group = 0; group < groups(); group++) {
          forBlocks(group, side, block -> block.spread(values, terms));
        }
        terms.multiply(side.tables.atEnd);
        for (int k = 0; k < terms.size; k++) {
          coefficients.add(k, terms.values[k], terms.tiers[k]);
        }
      }
    }
  }

  /** Those that have any of the chosen nodes. */
  private List<Side> sides(IntPredicate chosen) {
    List<Side> sides = new ArrayList<>();
    for (int index = 0; index < recurrences.sides(); index++) {
      int side = index;
      IntPredicate nodes = chosen.and(j -> recurrences.side(points.rounded(j)) == side);
      if (!isEmpty(nodes)) {
        sides.add(new Side(recurrences.of(side), nodes));
      }
    }
    return sides;
  }

  private boolean isEmpty(IntPredicate nodes) {
    int j = 0;
    while (j < size && !nodes.test(j)) {
      j++;
    }
    return j == size;
  }

  /** Turns the terms' values into doubles, with an exponent for each chunk. */
  private void scaleChunks(ExtendedVector terms, int[] exponents) {
    for (int from = 0; from < degrees; from += ForwardRecurrence.CHUNK) {
      int to = Math.min(degrees, from + ForwardRecurrence.CHUNK);
      int top = Integer.MIN_VALUE;
      for (int k = from; k < to; k++) {
        top = Math.max(top, terms.exponent(k));
      }
      for (int k = from; k < to; k++) {
        int depth = top - terms.exponent(k);
        terms.values[k] *= ExtendedVector.powerOfTwo(-Math.getExponent(terms.values[k]));
        terms.values[k] *=
            depth > ForwardRecurrence.NEGLIGIBLE_ORDERS ? 0 : ExtendedVector.powerOfTwo(-depth);
      }
      exponents[from / ForwardRecurrence.CHUNK] = top;
    }
  }

  private int groups() {
    return (size - 1) / Scratch.ROW + 1;
  }

  /** The nodes of a group, in a block for each form of the recurrence. */
  private void forBlocks(int group, Side side, Consumer<ForwardRecurrence> action) {
    try (Scratch scratch = Scratch.open()) {
      ForwardRecurrence[] blocks = {
        new ForwardRecurrence(side.tables, points, false, scratch),
        new ForwardRecurrence(side.tables, points, true, scratch)
      };
      for (int j = group * Scratch.ROW; j < Math.min(size, (group + 1) * Scratch.ROW); j++) {
        if (side.nodes.test(j)) {
          blocks[side.tables.takesDifferences(points.rounded(j)) ? 1 : 0].add(j);
        }
      }
      for (ForwardRecurrence block : blocks) {
        if (!block.isEmpty()) {
          action.accept(block);
        }
      }
    }
  }

  @Override
  public long bytes() {
    return 16L * size + recurrences.bytes();
  }

  @Override
  public String toString() {
    return "DIRECT, by the recurrence at each point";
  }
}
