package io.polybasis.transforms.internal.evaluate;

import io.polybasis.transforms.internal.family.ScaledFamily;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.run.Magnitudes;
import io.polybasis.transforms.internal.series.Expansion;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The values of one series at any points. Safe to share between threads.
 *
 * <p>Many terms at many points of [−1, 1] go through {@link JacobiSums}. Any other point is summed
 * from its nearer end in plain doubles, and again with exponents if those may have left their
 * range.
 */
public final class Evaluation {
  /** Fewer points do not fill enough lanes. */
  private static final int MIN_BATCH = 16;

  /** Two ends, and two forms of the recurrence. */
  private static final int KINDS = 4;

  /** As a double stores it. */
  private static final int EXPONENT_OF_HALF = 1022;

  /** Above this, what underflowed on the way cannot matter to a sum of bounded polynomials. */
  private static final double MIN_TRUSTED = 0x1p-700;

  /** Up to this growth at the ends, the polynomials stay under 2^256 on [−1, 1]. */
  private static final double MAX_BOUNDED_GROWTH = 8.5;

  private final Expansion series;
  private final double[] coefficients;
  private final int length;
  private final boolean isBounded;
  private final Recurrences recurrences;

  /** Null unless the weight may be discrete. */
  private final PreciseClenshaw precise;

  /** The terms from each end, once a sum has needed their exponents. */
  private final AtomicReferenceArray<ExtendedVector> terms = new AtomicReferenceArray<>(2);

  /** 0 until a sum asks; then 1 if a coefficient is tiny, and −1 if none is. */
  private int tiny;

  public Evaluation(Expansion series) {
    this.series = series;
    coefficients = series.c;
    length = series.length();
    isBounded =
        series.family().endGrowth().greatest() <= MAX_BOUNDED_GROWTH
            || series.basis.equals(ScaledFamily.MONOMIALS);
    recurrences = Recurrences.of(series.basis, length);
    precise =
        series.basis.ends() && series.family().density().isEmpty()
            ? new PreciseClenshaw(series)
            : null;
  }

  /** The value at a finite point; infinite if doubles cannot hold it. */
  public double at(double x) {
    return precise == null || length == 0 ? plainAt(x) : checked(precise.at(x), x);
  }

  private double plainAt(double x) {
    if (length == 0) {
      return 0;
    }
    EndTables tables = recurrences.near(x);
    return checked(tables.isPlain ? Clenshaw.sum(tables, coefficients, length, x) : Double.NaN, x);
  }

  private double checked(double plainSum, double x) {
    return isTrusted(plainSum, x) ? plainSum : sumExtended(x);
  }

  private double sumExtended(double x) {
    ExtendedVector value = new ExtendedVector(1);
    sumExtended(x, value, 0);
    value.store(0, 0, value.values);
    return value.values[0];
  }

  /** Elsewhere the polynomials may be so large that a term which underflowed does matter. */
  private boolean isTrusted(double plainSum, double x) {
    return isInRange(plainSum) && ((isBounded && Math.abs(x) <= 1) || !hasTinyCoefficient());
  }

  private static boolean isInRange(double plainSum) {
    double size = Math.abs(plainSum);
    return size >= MIN_TRUSTED && size <= Double.MAX_VALUE;
  }

  private boolean hasTinyCoefficient() {
    if (tiny == 0) {
      tiny =
          Arrays.stream(coefficients).anyMatch(c -> c != 0 && Math.abs(c) < MIN_TRUSTED) ? 1 : -1;
    }
    return tiny > 0;
  }

  private void sumExtended(double x, ExtendedVector values, int j) {
    int side = recurrences.side(x);
    if (terms.get(side) == null) {
      terms.set(side, series.resized(length).extended().times(recurrences.of(side).atEnd));
    }
    Clenshaw.sum(recurrences.of(side), terms.get(side), x, values, j);
  }

  /**
   * The values at finite points. If doubles cannot hold them all, at least one is infinite and
   * others may be left at 0, since sums that overflow are slow.
   */
  public double[] at(double[] x) {
    double[] values = new double[x.length];
    if (precise != null) {
      Arrays.setAll(values, j -> at(x[j]));
    } else if (length > 0 && !sumFast(x, values)) {
      sumByRecurrence(x, values);
    }
    return values;
  }

  /** The values at finite points, with their exponents. */
  public ExtendedVector extendedAt(double[] x) {
    return extended(at(x), x);
  }

  /** The same in O(n) time each, so that no value has the rounding of a peak elsewhere. */
  public ExtendedVector extendedByRecurrence(double[] x) {
    double[] plain = new double[x.length];
    if (length > 0) {
      sumByRecurrence(x, plain);
    }
    return extended(plain, x);
  }

  private ExtendedVector extended(double[] plain, double[] x) {
    ExtendedVector values = new ExtendedVector(x.length);
    for (int j = 0; j < x.length; j++) {
      if (length > 0 && !(Math.abs(plain[j]) >= MIN_TRUSTED && Double.isFinite(plain[j]))) {
        sumExtended(x[j], values, j);
      } else {
        values.set(j, plain[j], 0);
      }
    }
    return values;
  }

  private boolean isFasterAt(int points) {
    return Way.once(series.family(), length, points) != Way.RECURRENCE;
  }

  /** Returns whether that was worth doing. */
  private boolean sumFast(double[] x, double[] values) {
    if (!isFasterAt(x.length)) {
      return false;
    }
    boolean allInside = Magnitudes.exact(x, x.length).largest() <= 1;
    double[] inside =
        allInside ? x : Arrays.stream(x).filter(point -> Math.abs(point) <= 1).toArray();
    if (!isFasterAt(inside.length)) {
      return false;
    }
    ExtendedVector sums = new ExtendedVector(inside.length);
    new JacobiSums(series.basis, length, new Points(inside), Accuracy.POINTWISE, Settings.DEFAULT)
        .sum(series.resized(length).extended(), sums, Team.ALONE);
    sums.store(0, 0, sums.values);
    double[] outside =
        allInside ? new double[0] : Arrays.stream(x).filter(point -> Math.abs(point) > 1).toArray();
    sumByRecurrence(outside.clone(), outside);
    for (int j = 0, in = 0, out = 0; j < x.length; j++) {
      values[j] = Math.abs(x[j]) <= 1 ? sums.values[in++] : outside[out++];
    }
    return true;
  }

  private void sumByRecurrence(double[] x, double[] values) {
    if (x.length < MIN_BATCH) {
      Arrays.setAll(values, j -> plainAt(x[j]));
      return;
    }
    try (Scratch scratch = Scratch.open()) {
      int room = ClenshawLanes.CAPACITY;
      ClenshawLanes batch = new ClenshawLanes(scratch);
      int[] places = scratch.ints(KINDS * room);
      for (int from = 0; from < x.length; from += Math.min(room, x.length - from)) {
        long ends = sortByKind(x, from, from + Math.min(room, x.length - from), places);
        for (int kind = 0; kind < KINDS; kind++) {
          int end = (char) (ends >>> (Character.SIZE * kind));
          if (!sumKind(batch, x, places, kind * room, end, values)) {
            return;
          }
        }
      }
    }
  }

  /**
   * Lists the indices of each kind of point in its own part of the places, and returns where the
   * four lists end, in 16 bits each. That spares both a branch that cannot be predicted and a count
   * in memory.
   */
  private long sortByKind(double[] x, int from, int to, int[] places) {
    int mask = recurrences.sides() == 2 ? KINDS - 1 : 0;
    long ends = ClenshawLanes.CAPACITY * 0x0003_0002_0001_0000L;
    for (int j = from; j < to; j++) {
      int shift = Character.SIZE * (kindOnInterval(x[j]) & mask);
      places[(char) (ends >>> shift)] = j;
      ends += 1L << shift;
    }
    return ends;
  }

  /** 2 for the lower side, plus 1 from halfway to the end. */
  private static int kindOnInterval(double x) {
    int signAndExponent = (int) (Double.doubleToRawLongBits(x + 0.0) >>> 52);
    int outer = ((signAndExponent & 0x7ff) + (0x800 - EXPONENT_OF_HALF)) >>> 11;
    return 2 * (signAndExponent >>> 11) + outer;
  }

  /** Stops at an overflow, and returns whether there was none. */
  private boolean sumKind(
      ClenshawLanes batch, double[] x, int[] places, int from, int to, double[] values) {
    if (to - from < MIN_BATCH / KINDS || !recurrences.near(x[places[from]]).isPlain) {
      for (int b = from; b < to; b++) {
        values[places[b]] = plainAt(x[places[b]]);
        if (Double.isInfinite(values[places[b]])) {
          return false;
        }
      }
      return true;
    }
    EndTables tables = recurrences.near(x[places[from]]);
    batch.sum(tables, coefficients, length, batch.load(tables, x, places, from, to));
    boolean dependsOnPoint = hasTinyCoefficient();
    for (int b = from; b < to; b++) {
      double sum = batch.sums[b - from];
      boolean isDone = isInRange(sum) && !dependsOnPoint;
      values[places[b]] = isDone ? sum : checked(sum, x[places[b]]);
      if (!isDone && Double.isInfinite(values[places[b]])) {
        return false;
      }
    }
    return true;
  }
}
