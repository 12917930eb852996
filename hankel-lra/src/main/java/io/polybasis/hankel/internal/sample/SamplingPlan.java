package io.polybasis.hankel.internal.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Which entries to read. It depends on the size and the seed, never on the data.
 *
 * <p>The paper bounds the ridge leverage of a row at distance d from the nearer end by a multiple
 * of 1/d. So the anti-diagonals of each parity are cut into strata that are even in log d, and one
 * is drawn from each. Near the corners the strata are single anti-diagonals.
 *
 * @param size n
 * @param strata the anti-diagonals drawn
 */
public record SamplingPlan(long size, List<Stratum> strata) {
  /** Anti-diagonals up to this length form the corners. */
  public static final int CORNER_LENGTH = 32;

  /**
   * Strata of one parity for each doubling of the distance, which adds about five dimensions to the
   * fit. More strata average out more noise, and read more entries.
   */
  private static final double STRATA_PER_OCTAVE = 24;

  /**
   * An anti-diagonal that stands for its stratum.
   *
   * @param sum i + j
   * @param entryCount how many entries of the matrix it stands for
   * @param rows the rows at which to read it
   */
  public record Stratum(long sum, double entryCount, List<Long> rows) {}

  /**
   * Plans {@code reads} entries on each anti-diagonal. If that is more than one, as for input that
   * may not be Hankel, the corners are read whole.
   */
  public static SamplingPlan draw(long n, int reads, SplittableRandom random) {
    List<Stratum> strata = new ArrayList<>();
    double growth = Math.pow(2, 1 / STRATA_PER_OCTAVE) - 1;
    for (boolean trailing : new boolean[] {false, true}) {
      long end = trailing ? n - 1 : n;
      for (int parity = 0; parity < 2; parity++) {
        for (long start = parity; start < end; ) {
          long count = Math.min(Math.round((double) start * growth / 2), (end - start + 1) / 2);
          count = Math.max(1, count);
          long distance = start + 2 * random.nextLong(count);
          long sum = trailing ? 2 * n - 2 - distance : distance;
          List<Long> rows = rows(Math.max(0, sum - n + 1), distance + 1, reads, random);
          strata.add(new Stratum(sum, (double) count * (double) (distance + 1), rows));
          start += 2 * count;
        }
      }
    }
    return new SamplingPlan(n, strata);
  }

  /** One row from each of equal parts of the anti-diagonal. */
  private static List<Long> rows(long first, long length, int reads, SplittableRandom random) {
    long parts = reads > 1 && length <= CORNER_LENGTH ? length : reads;
    List<Long> rows = new ArrayList<>();
    for (long k = 0; k < parts; k++) {
      rows.add(first + (k * length + random.nextLong(length)) / parts);
    }
    return rows;
  }
}
