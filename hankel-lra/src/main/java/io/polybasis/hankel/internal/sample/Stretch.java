package io.polybasis.hankel.internal.sample;

import java.util.ArrayList;
import java.util.List;

/**
 * Neighbouring anti-diagonals of one parity, at the distances start, start + 2, … from a corner.
 *
 * <p>The paper bounds the ridge leverage of a row at distance d from the nearer end by a multiple
 * of 1/d. So the stretches are even in log d. Near the corners they are single anti-diagonals.
 *
 * @param size n
 * @param trailing whether the corner is the last one
 * @param start the first distance
 * @param count how many anti-diagonals
 */
record Stretch(long size, boolean trailing, long start, long count) {
  /**
   * Stretches of one parity for each doubling of the distance, which adds about five dimensions to
   * the fit. More average out more noise, and read more entries.
   */
  private static final double PER_OCTAVE = 24;

  /** Divides up all the anti-diagonals, by corner, then parity, then distance. */
  static List<Stretch> covering(long n) {
    List<Stretch> stretches = new ArrayList<>();
    double growth = Math.pow(2, 1 / PER_OCTAVE) - 1;
    for (boolean trailing : new boolean[] {false, true}) {
      long end = trailing ? n - 1 : n;
      for (int parity = 0; parity < 2; parity++) {
        for (long start = parity; start < end; ) {
          long count = Math.min(Math.round((double) start * growth / 2), (end - start + 1) / 2);
          count = Math.max(1, count);
          stretches.add(new Stretch(n, trailing, start, count));
          start += 2 * count;
        }
      }
    }
    return stretches;
  }

  /** i + j at a distance from this corner. */
  long sum(long distance) {
    return trailing ? 2 * size - 2 - distance : distance;
  }

  /** The least i + j. */
  long firstSum() {
    return Math.min(sum(start), sum(start + 2 * count - 2));
  }

  /** How many entries of the matrix it holds. */
  double entryCount() {
    return (double) count * (double) (start + count);
  }
}
