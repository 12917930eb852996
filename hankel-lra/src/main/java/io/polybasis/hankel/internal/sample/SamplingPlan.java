package io.polybasis.hankel.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * Which entries to read. It depends on the size and the seed, never on the data.
 *
 * <p>One anti-diagonal stands for each {@link Stretch}.
 *
 * @param size n
 * @param strata the anti-diagonals drawn
 */
public record SamplingPlan(long size, List<Stratum> strata) {
  /** Anti-diagonals up to this length form the corners. */
  public static final int CORNER_LENGTH = 32;

  /**
   * An anti-diagonal that stands for those around it.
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
    for (Stretch stretch : Stretch.covering(n)) {
      long distance = stretch.start() + 2 * random.nextLong(stretch.count());
      long sum = stretch.sum(distance);
      List<Long> rows = rows(Math.max(0, sum - n + 1), distance + 1, reads, random);
      strata.add(new Stratum(sum, (double) stretch.count() * (double) (distance + 1), rows));
    }
    return new SamplingPlan(n, strata);
  }

  /** Without the anti-diagonals from this one on. */
  public SamplingPlan before(long sum) {
    return new SamplingPlan(size, strata.stream().filter(stratum -> stratum.sum < sum).toList());
  }

  /** Every row and column that some plans read, ascending. */
  public static long[] coordinates(SamplingPlan... plans) {
    return Arrays.stream(plans)
        .flatMap(plan -> plan.strata.stream())
        .flatMapToLong(
            stratum -> stratum.rows.stream().flatMapToLong(i -> LongStream.of(i, stratum.sum - i)))
        .sorted()
        .distinct()
        .toArray();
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
