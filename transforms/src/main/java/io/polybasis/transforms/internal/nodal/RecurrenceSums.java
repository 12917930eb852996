package io.polybasis.transforms.internal.nodal;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.route.ScaledFamily;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/**
 * A series' values at chosen nodes by the recurrence at each, or the transpose of that, in O(n)
 * time for each node. Unlike a transform's, the error at a node follows the terms at that node,
 * however large they are elsewhere.
 */
final class RecurrenceSums {
  private final ScaledFamily basis;
  private final int degrees;
  private final int size;
  private final Points points;
  private final double[] ends;

  /** Made on first use, since a fast transform may never leave a node to this. */
  private final Map<Double, EndTables> tables = new ConcurrentHashMap<>();

  /** The nodes that are summed from one end. */
  private record Side(EndTables tables, IntPredicate nodes) {}

  RecurrenceSums(ScaledFamily basis, int degrees, Points points) {
    this.degrees = degrees;
    this.basis = basis;
    this.points = points;
    size = points.size();
    ends = DoubleStream.of(-1, 1).map(basis.family()::nearerEnd).distinct().toArray();
  }

  /** Sets the values at the chosen nodes. */
  void sum(ExtendedVector coefficients, IntPredicate chosen, ExtendedVector values, Team team) {
    for (Side side : sides(chosen)) {
      try (Scratch scratch = Scratch.open()) {
        ExtendedVector terms = scratch.extended(degrees);
        terms.copy(coefficients);
        terms.multiply(side.tables.atEnd);
        int length = terms.length();
        int[] exponents = scratch.ints(degrees / NodeBlock.CHUNK + 1);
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
  void spread(ExtendedVector values, IntPredicate chosen, ExtendedVector coefficients) {
    for (Side side : sides(chosen)) {
      try (Scratch scratch = Scratch.open()) {
        ExtendedVector terms = scratch.extended(coefficients.size);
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
    for (double end : ends) {
      IntPredicate nodes = chosen.and(j -> basis.family().nearerEnd(points.rounded(j)) == end);
      if (!isEmpty(nodes)) {
        sides.add(
            new Side(
                tables.computeIfAbsent(end, key -> new EndTables(basis, key, degrees)), nodes));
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
    for (int from = 0; from < degrees; from += NodeBlock.CHUNK) {
      int to = Math.min(degrees, from + NodeBlock.CHUNK);
      int top = Integer.MIN_VALUE;
      for (int k = from; k < to; k++) {
        top = Math.max(top, terms.exponent(k));
      }
      for (int k = from; k < to; k++) {
        int depth = top - terms.exponent(k);
        terms.values[k] *= ExtendedVector.powerOfTwo(-Math.getExponent(terms.values[k]));
        terms.values[k] *=
            depth > NodeBlock.NEGLIGIBLE_ORDERS ? 0 : ExtendedVector.powerOfTwo(-depth);
      }
      exponents[from / NodeBlock.CHUNK] = top;
    }
  }

  private int groups() {
    return (size - 1) / Scratch.ROW + 1;
  }

  /** The nodes of a group, in a block for each form of the recurrence. */
  private void forBlocks(int group, Side side, Consumer<NodeBlock> action) {
    try (Scratch scratch = Scratch.open()) {
      NodeBlock[] blocks = {
        new NodeBlock(side.tables, points, false, scratch),
        new NodeBlock(side.tables, points, true, scratch)
      };
      for (int j = group * Scratch.ROW; j < Math.min(size, (group + 1) * Scratch.ROW); j++) {
        if (side.nodes.test(j)) {
          blocks[side.tables.takesDifferences(points.rounded(j)) ? 1 : 0].add(j);
        }
      }
      for (NodeBlock block : blocks) {
        if (!block.isEmpty()) {
          action.accept(block);
        }
      }
    }
  }

  long bytes() {
    return 16L * size + 36L * ends.length * degrees;
  }
}
