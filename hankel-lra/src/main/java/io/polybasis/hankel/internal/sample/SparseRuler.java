package io.polybasis.hankel.internal.sample;

import io.polybasis.hankel.internal.sample.SamplingPlan.Stratum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.LongStream;

/**
 * Few coordinates whose pairs reach anti-diagonals at every scale, as the marks of a sparse ruler
 * reach every length.
 *
 * <p>The marks are even in the logarithm of their distance from either end, and alternate in
 * parity. The fit reads the pairs nearest the main diagonal. Entry (i, j) of a sample covariance
 * has the variance h(2i) h(2j) + h(i + j)², which is least there.
 */
public final class SparseRuler {
  /** Fewer marks for each doubling of the distance leave the fit too few anti-diagonals. */
  private static final int MIN_PER_OCTAVE = 6;

  /** With this many, every stretch has a pair of neighbouring marks. */
  private static final int MAX_PER_OCTAVE = 48;

  /** The fit reads a pair only if its marks are within this ratio, which bounds the variance. */
  private static final int MAX_RATIO = 3;

  private final long size;

  /** The distances of the marks from either end, ascending. */
  private final long[] marks;

  private SparseRuler(long size, int perOctave) {
    this.size = size;
    double growth = Math.pow(2, 1.0 / perOctave) - 1;
    marks =
        LongStream.iterate(0, d -> d <= size / 2, d -> d + ((long) ((double) d * growth) | 1))
            .filter(d -> d < size)
            .toArray();
  }

  /** The fewest coordinates that work. */
  public static int leastCoordinates(long n) {
    return new SparseRuler(n, MIN_PER_OCTAVE).coordinates().length;
  }

  /** The finest ruler within a budget of at least {@link #leastCoordinates}. */
  public static SparseRuler within(long n, int budget) {
    int perOctave = MAX_PER_OCTAVE;
    while (new SparseRuler(n, perOctave).coordinates().length > budget) {
      perOctave--;
    }
    return new SparseRuler(n, perOctave);
  }

  /** Ascending. */
  public long[] coordinates() {
    return Arrays.stream(marks)
        .flatMap(d -> LongStream.of(d, size - 1 - d))
        .sorted()
        .distinct()
        .toArray();
  }

  public SamplingPlan fitPlan() {
    return plan(() -> 0.5, MAX_RATIO);
  }

  /** Reads anywhere along the anti-diagonals, so that it estimates a Frobenius norm. */
  public SamplingPlan checkPlan(SplittableRandom random) {
    return plan(() -> random.nextDouble(0.5), Double.POSITIVE_INFINITY);
  }

  /** For each stretch, the pair whose lower mark is nearest a given share of their sum. */
  private SamplingPlan plan(DoubleSupplier shares, double maxRatio) {
    List<Stratum> strata = new ArrayList<>();
    double unrepresented = 0;
    for (Stretch stretch : Stretch.covering(size)) {
      unrepresented = stretch.entryCount() + (stretch.start() < 2 ? 0 : unrepresented);
      double share = shares.getAsDouble();
      Stratum best = null;
      double nearest = Double.POSITIVE_INFINITY;
      for (int low = 0; low < marks.length; low++) {
        long high = partner(low, stretch);
        long distance = marks[low] + high;
        double offset = Math.abs((double) marks[low] - share * (double) distance);
        if (high >= 0
            && (double) high <= maxRatio * (double) (marks[low] + 1)
            && offset < nearest) {
          nearest = offset;
          long row = stretch.trailing() ? size - 1 - high : high;
          best = new Stratum(stretch.sum(distance), unrepresented, List.of(row));
        }
      }
      if (best != null) {
        strata.add(best);
        unrepresented = 0;
      }
    }
    return new SamplingPlan(size, strata);
  }

  /** The first mark from this one on that adds up with it to a distance in the stretch, or −1. */
  private long partner(int low, Stretch stretch) {
    int found = Arrays.binarySearch(marks, stretch.start() - marks[low]);
    for (int high = Math.max(low, found < 0 ? -found - 1 : found); high < marks.length; high++) {
      long beyondStart = marks[low] + marks[high] - stretch.start();
      if (beyondStart >= 2 * stretch.count()) {
        break;
      }
      if (beyondStart % 2 == 0) {
        return marks[high];
      }
    }
    return -1;
  }
}
