package io.polybasis.transforms.internal.evaluate;

import static io.polybasis.transforms.internal.precision.ExtendedVector.powerOfTwo;

import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.work.Scratch;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * Up to {@link Scratch#ROW} nodes that take the same form of the recurrence, which runs forwards
 * with the nodes across the lanes.
 *
 * <p>Polynomials at different nodes soon differ by more than the range of doubles. So each lane has
 * an exponent, which is brought up to date after every {@link #CHUNK} degrees.
 */
final class ForwardRecurrence {
  /** A step grows a value by at most 2^20, so this many stay in range. */
  static final int CHUNK = 32;

  /** What is so many binary orders below the largest cannot catch up within a chunk. */
  static final int NEGLIGIBLE_ORDERS = 800;

  /** Keeps a double's leading 24 bits. */
  private static final long COARSE_BITS = -1L << 29;

  private static final int NO_EXPONENT = ExtendedVector.ZERO_TIER * ExtendedVector.TIER;

  private final EndTables tables;
  private final Points points;
  private final boolean fromEnd;
  private final int[] nodes;
  private final int[] exponents;
  private final int[] totalExponents;

  /**
   * A node's position is coarse + fine. The low part of a double-double would vanish in every
   * rounding. Split like this it survives on average, and the errors do not add up.
   */
  private final double[] coarse;

  private final double[] fine;
  private final double[] current;

  /** The difference, or else the value before. */
  private final double[] other;

  private final double[] work;
  private final double[] totals;
  private int count;

  ForwardRecurrence(EndTables tables, Points points, boolean fromEnd, Scratch scratch) {
    this.points = points;
    this.tables = tables;
    this.fromEnd = fromEnd;
    nodes = scratch.ints(Scratch.ROW);
    exponents = scratch.ints(Scratch.ROW);
    totalExponents = scratch.ints(Scratch.ROW);
    double[][] rows = scratch.rows(6);
    coarse = rows[0];
    fine = rows[1];
    current = rows[2];
    other = rows[3];
    work = rows[4];
    totals = rows[5];
  }

  void add(int node) {
    nodes[count] = node;
    other[count++] = 0;
  }

  private void measureFrom(double origin) {
    for (int c = 0; c < count; c++) {
      DD position = points.get(nodes[c]).subtract(origin);
      coarse[c] = Double.longBitsToDouble(Double.doubleToRawLongBits(position.hi()) & COARSE_BITS);
      fine[c] = position.subtract(coarse[c]).hi();
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** Hands over each node's weight times each term times rₖ, with 0 for what underflows. */
  void tabulate(ExtendedVector weights, ExtendedVector terms, RecurrenceSums.Entries entries) {
    start(weights);
    for (int k = 0; k < terms.size; k++) {
      if (k % CHUNK == 0) {
        normalise();
      }
      double term = terms.values[k];
      int termExponent = terms.tiers[k] * ExtendedVector.TIER;
      for (int c = 0; c < count; c++) {
        int exponent = Math.min(exponents[c] + termExponent, 2 * Double.MAX_EXPONENT);
        double value =
            term * current[c] * powerOfTwo(exponent >> 1) * powerOfTwo((exponent + 1) >> 1);
        entries.put(k, nodes[c], Math.abs(value) < Double.MIN_NORMAL ? 0 : value);
      }
      step(k);
    }
  }

  private void start(ExtendedVector values) {
    for (int c = 0; c < count; c++) {
      current[c] = values.values[nodes[c]];
      exponents[c] = values.tiers[nodes[c]] * ExtendedVector.TIER;
    }
  }

  /** Sets entry k to pₖ at the first node, which may be as far out as 1e200. */
  void tabulate(ExtendedVector polynomials) {
    current[0] = 1;
    exponents[0] = 0;
    for (int k = 0; k < polynomials.size; k++) {
      polynomials.setScaled(k, current[0], exponents[0]);
      step(k);
      if (!ExtendedVector.isNormal(Math.abs(current[0]) + Math.abs(other[0]))) {
        normalise();
      }
    }
    polynomials.multiply(tables.atEnd);
  }

  /** Sets each node's value to Σ terms[k]·2^termExponents[k / CHUNK]·rₖ, over k &lt; length. */
  void sum(double[] terms, int[] termExponents, int length, ExtendedVector values) {
    Arrays.fill(current, 0, count, 1);
    Arrays.fill(exponents, 0, count, 0);
    Arrays.fill(totals, 0, count, 0);
    Arrays.fill(totalExponents, 0, count, NO_EXPONENT);
    for (int from = 0; from < length; from += CHUNK) {
      Arrays.fill(work, 0, count, 0);
      for (int k = from; k < Math.min(length, from + CHUNK); k++) {
        addMultiple(terms[k], current, work, count);
        step(k);
      }
      addWorkToTotals(termExponents[from / CHUNK]);
      normalise();
    }
    for (int c = 0; c < count; c++) {
      values.setScaled(nodes[c], totals[c], totalExponents[c]);
    }
  }

  private static void addMultiple(double factor, double[] x, double[] y, int count) {
    for (int c = 0; c < count; c++) {
      y[c] += factor * x[c];
    }
  }

  private void addWorkToTotals(int termExponent) {
    for (int c = 0; c < count; c++) {
      if (work[c] != 0) {
        int own = Math.getExponent(work[c]);
        int exponent = own + exponents[c] + termExponent;
        int top = Math.max(exponent, totalExponents[c]);
        totals[c] =
            totals[c] * powerOfTwo(totalExponents[c] - top)
                + work[c] * powerOfTwo(-own) * powerOfTwo(exponent - top);
        totalExponents[c] = top;
      }
    }
  }

  /** The transpose: adds each node's value times rₖ to term k. */
  void spread(ExtendedVector values, ExtendedVector terms) {
    start(values);
    for (int from = 0; from < terms.size; from += CHUNK) {
      normalise();
      int top = NO_EXPONENT;
      for (int c = 0; c < count; c++) {
        top = Math.max(top, exponents[c]);
      }
      for (int c = 0; c < count; c++) {
        work[c] = top - exponents[c] > NEGLIGIBLE_ORDERS ? 0 : powerOfTwo(exponents[c] - top);
      }
      // The tier above, which leaves room for the chunk's growth.
      int tier = Math.floorDiv(top - 1, ExtendedVector.TIER) + 1;
      double unit = powerOfTwo(top - tier * ExtendedVector.TIER);
      for (int k = from; k < Math.min(terms.size, from + CHUNK); k++) {
        terms.add(k, unit * dot(work, current, count), tier);
        step(k);
      }
    }
  }

  /** Four sums hide the latency of an addition, which the JIT may not reorder. */
  private static double dot(double[] x, double[] y, int count) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int c = 0;
    for (; c < count - 3; c += 4) {
      s0 += x[c] * y[c];
      s1 += x[c + 1] * y[c + 1];
      s2 += x[c + 2] * y[c + 2];
      s3 += x[c + 3] * y[c + 3];
    }
    for (; c < count; c++) {
      s0 += x[c] * y[c];
    }
    return (s0 + s1) + (s2 + s3);
  }

  private void normalise() {
    for (int c = 0; c < count; c++) {
      double size = Math.abs(current[c]) + Math.abs(other[c]);
      int excess = Math.getExponent(size);
      current[c] *= powerOfTwo(-excess);
      other[c] *= powerOfTwo(-excess);
      exponents[c] = size == 0 ? NO_EXPONENT : exponents[c] + excess;
    }
  }

  private void step(int k) {
    int centred = tables.centredOffsets.length;
    if (k == 0 || k == centred) {
      measureFrom(k < centred ? tables.centre : fromEnd ? tables.end : 0);
      for (int c = 0; fromEnd && k > 0 && c < count; c++) {
        other[c] = current[c] - other[c];
      }
    }
    if (k < centred) {
      stepValues(tables.slopes[k], tables.centredOffsets[k], tables.carries[k]);
    } else if (fromEnd) {
      stepDifferences(tables.slopes[k], tables.carries[k]);
    } else {
      stepValues(tables.slopes[k], tables.offsets[k], tables.carries[k]);
    }
  }

  private void stepDifferences(double slope, double carry) {
    for (int c = 0; c < count; c++) {
      double scaled = slope * current[c];
      double difference = coarse[c] * scaled + (fine[c] * scaled + carry * other[c]);
      other[c] = difference;
      current[c] += difference;
    }
  }

  private void stepValues(double slope, double offset, double carry) {
    for (int c = 0; c < count; c++) {
      double value = current[c];
      double scaled = slope * value;
      current[c] = coarse[c] * scaled + (fine[c] * scaled + (offset * value - carry * other[c]));
      other[c] = value;
    }
  }
}
