package io.polybasis.transforms.internal.engine;

import static io.polybasis.transforms.internal.precision.ExtendedVector.ZERO_TIER;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;

/**
 * Applies a triangular T∘H to a vector of any range, one tier of its entries at a time.
 *
 * <p>A tier is left out of the rows that also meet a far higher one. With α = 500, D2 falls as
 * j^−500, so the tiers follow each other along the vector; each then needs only a short block, and
 * together they cost about two products.
 *
 * @param engine applies T∘H with no diagonals
 * @param margin entries more than this many tiers apart in one row leave the lower negligible
 */
public record TieredProduct(Engine engine, int margin, boolean transposed)
    implements ExtendedStage {
  @Override
  public void apply(ExtendedVector vector, Team team) {
    int size = vector.size;
    try (Scratch scratch = Scratch.open()) {
      ExtendedVector sum = ExtendedVector.in(scratch, size);
      sum.clear(0, size);
      double[] part = scratch.array(size);
      Positions positions = new Positions(vector);
      for (int tier = positions.lowest; tier <= positions.highest; tier++) {
        int first = positions.first(tier);
        int end = positions.firstAbove(tier + margin);
        if (first < end) {
          int from = transposed ? first : size - end;
          addTier(vector, tier, from, from + end - first, part, sum, team);
        }
      }
      vector.copy(sum);
    }
  }

  private void addTier(
      ExtendedVector x, int tier, int from, int to, double[] part, ExtendedVector sum, Team team) {
    for (int i = from; i < to; i++) {
      part[i] = x.tiers[i] == tier ? x.values[i] : 0;
    }
    engine.applyBlock(part, part, from, to, team);
    for (int i = from; i < to; i++) {
      sum.add(i, part[i], tier);
    }
  }

  /** Where each tier first appears, counted from the row that meets only one column. */
  private final class Positions {
    private int lowest = Integer.MAX_VALUE;
    private int highest = ZERO_TIER;
    private final int size;
    private final int[] firsts;

    Positions(ExtendedVector vector) {
      size = vector.size;
      for (int i = 0; i < size; i++) {
        int tier = vector.tiers[i];
        lowest = tier != ZERO_TIER && tier < lowest ? tier : lowest;
        highest = Math.max(highest, tier);
      }
      firsts = new int[highest == ZERO_TIER ? 0 : highest - lowest + 1];
      Arrays.fill(firsts, size);
      for (int k = size - 1; k >= 0; k--) {
        int tier = vector.tiers[transposed ? k : size - 1 - k];
        if (tier != ZERO_TIER) {
          firsts[tier - lowest] = k;
        }
      }
    }

    int first(int tier) {
      return firsts[tier - lowest];
    }

    int firstAbove(int tier) {
      int first = size;
      for (int higher = tier + 1; higher <= highest; higher++) {
        first = Math.min(first, first(higher));
      }
      return first;
    }
  }

  @Override
  public long bytes() {
    return engine.bytes();
  }

  @Override
  public String toString() {
    return engine + " in tiers";
  }
}
