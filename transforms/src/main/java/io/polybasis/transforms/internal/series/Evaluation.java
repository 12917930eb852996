package io.polybasis.transforms.internal.series;

import io.polybasis.transforms.internal.math.ExtendedVector;
import io.polybasis.transforms.internal.nodal.EndTables;
import io.polybasis.transforms.internal.nodal.JacobiSums;
import io.polybasis.transforms.internal.nodal.Points;
import io.polybasis.transforms.internal.plan.Settings;
import io.polybasis.transforms.internal.route.Jacobi;
import io.polybasis.transforms.internal.route.Monomials;
import io.polybasis.transforms.internal.route.ScaledFamily;
import io.polybasis.transforms.internal.run.Magnitudes;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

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

  /**
   * The fast way takes as long, for each term and each point, as so many steps of the recurrence.
   */
  private static final double FAST_COST = 1000;

  /** And so many more for each term and each of its sweeps for large parameters. */
  private static final double SWEEP_COST = 100;

  /** Above this, what underflowed on the way cannot matter to a sum of bounded polynomials. */
  private static final double MIN_TRUSTED = 0x1p-700;

  private static final double MAX_BOUNDED_PARAMETER = 8;

  private final Object key;
  private final ScaledFamily basis;
  private final double[] coefficients;
  private final int length;

  /** Whether the polynomials stay under 2^256 on [−1, 1]. */
  private final boolean isBounded;

  /** For x &lt; 0 and x ≥ 0. Racing threads may each make one; its fields are final. */
  private final Side[] sides = new Side[2];

  /** The tables from one end, and the terms there once a sum has needed their exponents. */
  private static final class Side {
    final EndTables tables;
    volatile ExtendedVector terms;

    Side(EndTables tables) {
      this.tables = tables;
    }
  }

  /** 0 until a sum asks; then 1 if a coefficient is tiny, and −1 if none is. */
  private int tiny;

  /**
   * Shares the finite coefficients.
   *
   * @param key stands for the basis, and is equal only to the key of the same basis
   */
  public Evaluation(Object key, ScaledFamily basis, double[] coefficients) {
    this.key = key;
    this.basis = basis;
    this.coefficients = coefficients;
    int used = coefficients.length;
    while (used > 0 && coefficients[used - 1] == 0) {
      used--;
    }
    length = used;
    isBounded =
        basis.family() instanceof Jacobi jacobi
            ? Math.max(jacobi.alpha().hi(), jacobi.beta().hi()) <= MAX_BOUNDED_PARAMETER
            : basis.family() instanceof Monomials;
  }

  private Side side(double x) {
    int index = x < 0 ? 0 : 1;
    Side side = sides[index];
    if (side == null) {
      side = new Side(TableCache.find(key, basis, basis.family().nearerEnd(x), length));
      sides[index] = side;
    }
    return side;
  }

  /** The value at a finite point; infinite if doubles cannot hold it. */
  public double at(double x) {
    if (length == 0) {
      return 0;
    }
    EndTables tables = side(x).tables;
    return checked(
        tables.isPlain ? PlainClenshaw.sum(tables, coefficients, length, x) : Double.NaN, x);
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
    Side side = side(x);
    if (side.terms == null) {
      ExtendedVector terms = new ExtendedVector(length);
      terms.load(coefficients, 0);
      terms.multiply(side.tables.atEnd);
      side.terms = terms;
    }
    Clenshaw.sum(side.tables, side.terms, x, values, j);
  }

  /**
   * The values at finite points. If doubles cannot hold them all, at least one is infinite and
   * others may be left at 0, since sums that overflow are slow.
   */
  public double[] at(double[] x) {
    double[] values = new double[x.length];
    if (length > 0 && !sumFast(x, values)) {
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
    return basis.family() instanceof Jacobi jacobi
        && (double) length * points
            > (FAST_COST + SWEEP_COST * JacobiSums.sweeps(jacobi)) * length + FAST_COST * points;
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
    ExtendedVector terms = new ExtendedVector(length);
    terms.load(coefficients, 0);
    ExtendedVector sums = new ExtendedVector(inside.length);
    IntPredicate undone =
        new JacobiSums(basis, length, new Points(inside), Settings.DEFAULT)
            .sum(terms, sums, JacobiSums.Accuracy.POINTWISE, Team.ALONE);
    sums.store(0, 0, sums.values);
    for (int j = 0, next = 0; j < x.length; j++) {
      boolean isInside = Math.abs(x[j]) <= 1;
      values[j] = isInside && !undone.test(next) ? sums.values[next] : Double.NaN;
      next += isInside ? 1 : 0;
    }
    int[] rest = IntStream.range(0, x.length).filter(j -> Double.isNaN(values[j])).toArray();
    double[] restValues = new double[rest.length];
    sumByRecurrence(Arrays.stream(rest).mapToDouble(j -> x[j]).toArray(), restValues);
    for (int r = 0; r < rest.length; r++) {
      values[rest[r]] = restValues[r];
    }
    return true;
  }

  private void sumByRecurrence(double[] x, double[] values) {
    if (x.length < MIN_BATCH) {
      Arrays.setAll(values, j -> at(x[j]));
      return;
    }
    try (Scratch scratch = Scratch.open()) {
      int room = PlainClenshaw.Batch.CAPACITY;
      PlainClenshaw.Batch batch = new PlainClenshaw.Batch(scratch);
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
    int mask = basis.family() instanceof Jacobi ? KINDS - 1 : 0;
    long ends = PlainClenshaw.Batch.CAPACITY * 0x0003_0002_0001_0000L;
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
      PlainClenshaw.Batch batch, double[] x, int[] places, int from, int to, double[] values) {
    if (to - from < MIN_BATCH / KINDS || !side(x[places[from]]).tables.isPlain) {
      for (int b = from; b < to; b++) {
        values[places[b]] = at(x[places[b]]);
        if (Double.isInfinite(values[places[b]])) {
          return false;
        }
      }
      return true;
    }
    EndTables tables = side(x[places[from]]).tables;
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
