package io.polybasis.transforms.internal.operator;

import io.polybasis.transforms.internal.engine.hankel.ToeplitzHankelEngine;
import io.polybasis.transforms.internal.run.Stage;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An FFT product with T∘H, of which a few rows are summed directly as well.
 *
 * <p>An FFT's errors follow the largest entries of T and of its input, and the result may be far
 * smaller than those, or D1 may magnify them. They spread over whole blocks of rows, so a few rows
 * show them: in each stretch, the one that D1 magnifies most and the one with the largest result.
 * On a miss, all the rows are summed directly.
 */
final class CheckedRows implements Stage {
  /** The error allowed, relative to the largest result. */
  static final double TOLERANCE = 2e-14;

  /** What the direct sums and the factors may be off by, relative to the sum of magnitudes. */
  private static final double ROUNDING = 4e-16;

  /** Rows are taken from this many equal stretches, and from shorter ones towards row 0. */
  private static final int STRETCHES = 4;

  /** A D1 whose entries are within this many binary orders magnifies no error much. */
  private static final int EVEN_ORDERS = 3;

  /** Any other gets so many rows of each kind, since one row's error can be small by chance. */
  private static final int UNEVEN_ROWS = 4;

  /** Terms summed apart before they join a row's total, which keeps its rounding from growing. */
  private static final int RUN = 256;

  private static final int ZERO_ORDERS = 4 * Double.MIN_EXPONENT;

  private final Parts parts;
  private final Stage fast;
  private final double slack;
  private final int perStretch;

  /** The stretches' bounds, descending from n to 0. */
  private final int[] bounds;

  /**
   * The rows of D1's largest entries in each stretch. If D1 or h is uneven, also those at the edges
   * of the FFTs' blocks, where a steep one magnifies a block's errors most.
   */
  private final int[] heaviest;

  /** Allows the stage an error of {@code hankelError} in each entry. */
  CheckedRows(Parts parts, Stage fast, double hankelError) {
    this.parts = parts;
    this.fast = fast;
    slack = Math.max(ROUNDING, hankelError);
    int stretch = (parts.size + STRETCHES - 1) / STRETCHES;
    IntStream tops =
        IntStream.iterate(parts.size, to -> to > 0, to -> Math.max(to / 4, to - stretch));
    bounds = IntStream.concat(tops, IntStream.of(0)).toArray();
    int top = Parts.largestExponent(parts.left);
    boolean even =
        fallsSlowly(parts.hankel)
            && Arrays.stream(parts.left).allMatch(d -> Math.getExponent(d) >= top - EVEN_ORDERS);
    perStretch = even ? 1 : UNEVEN_ROWS;
    double[] ones = new double[parts.size];
    Arrays.fill(ones, 1);
    IntStream edges = even ? IntStream.empty() : ToeplitzHankelEngine.edges(parts.size);
    heaviest = IntStream.concat(Arrays.stream(largestRows(ones)), edges).toArray();
  }

  /** Whether h falls by no more than those orders across any panel. */
  private static boolean fallsSlowly(double[] h) {
    for (int s = 32; s < h.length; s = (int) Math.min(h.length, 2L * s)) {
      int end = (int) Math.min(h.length - 1, 4L * s);
      if (Math.getExponent(h[end]) < Math.getExponent(h[s]) - EVEN_ORDERS) {
        return false;
      }
    }
    return true;
  }

  /** In each stretch, the rows where D1 times the values is largest. */
  private int[] largestRows(double[] values) {
    int[] rows = new int[(bounds.length - 1) * perStretch];
    int[] largest = new int[rows.length];
    Arrays.fill(largest, Integer.MIN_VALUE);
    for (int k = 0; k < bounds.length - 1; k++) {
      int last = (k + 1) * perStretch - 1;
      for (int i = bounds[k + 1]; i < bounds[k]; i++) {
        int orders = orders(i, values[i]);
        for (int at = last; at >= k * perStretch && orders > largest[at]; at--) {
          if (at < last) {
            largest[at + 1] = largest[at];
            rows[at + 1] = rows[at];
          }
          largest[at] = orders;
          rows[at] = i;
        }
      }
    }
    return rows;
  }

  /** The binary orders of a value times D1 in a row, since their product may be out of range. */
  private int orders(int row, double value) {
    return value == 0 || parts.left[row] == 0
        ? ZERO_ORDERS
        : Math.getExponent(parts.left[row]) + Math.getExponent(value);
  }

  @Override
  public void apply(double[] x, double[] y, Team team) {
    try (Scratch scratch = Scratch.open()) {
      double[] result = scratch.array(parts.size);
      fast.apply(x, result, team);
      int[] columns = scratch.ints(parts.size);
      int count = 0;
      for (int j = 0; j < parts.size; j++) {
        columns[count] = j;
        count += x[j] == 0 ? 0 : 1;
      }
      Input input = new Input(x, columns, count);
      if (!agrees(input, result, team)) {
        sumDirectly(input, result, team);
      }
      System.arraycopy(result, 0, y, 0, parts.size);
    }
  }

  private boolean agrees(Input input, double[] result, Team team) {
    int[] rows =
        IntStream.concat(Arrays.stream(heaviest), Arrays.stream(largestRows(result)))
            .distinct()
            .toArray();
    Sum[] sums = new Sum[rows.length];
    team.forEach(rows.length, k -> sums[k] = input.row(rows[k]));
    int error = ZERO_ORDERS;
    int allowed = ZERO_ORDERS;
    for (int k = 0; k < rows.length; k++) {
      error = Math.max(error, orders(rows[k], result[rows[k]] - sums[k].value));
      allowed =
          Math.max(
              allowed,
              orders(rows[k], TOLERANCE * Math.abs(sums[k].value) + slack * sums[k].magnitudes));
    }
    return error <= allowed;
  }

  private void sumDirectly(Input input, double[] result, Team team) {
    if (!parts.affordsDirect(input.count)) {
      throw new ArithmeticException(
          "the result is too small beside the largest entries of T, H and the diagonals for FFTs to"
              + " resolve it; Algorithm.DIRECT can, in O(n^2) time");
    }
    team.forEach(parts.size, i -> result[i] = input.row(i).value);
  }

  private record Sum(double value, double magnitudes) {}

  /** A vector, and the indices of its nonzero entries. */
  private final class Input {
    private final double[] x;
    private final int[] columns;
    private final int count;

    Input(double[] x, int[] columns, int count) {
      this.x = x;
      this.columns = columns;
      this.count = count;
    }

    Sum row(int i) {
      int found = Arrays.binarySearch(columns, 0, count, parts.row.length > 0 ? i : i + 1);
      int upper = found >= 0 ? found : -found - 1;
      Sum below = side(parts.column, i, 0, upper);
      Sum above = side(parts.row, i, upper, count);
      return new Sum(below.value + above.value, below.magnitudes + above.magnitudes);
    }

    private Sum side(double[] t, int i, int from, int to) {
      double total = 0;
      double magnitudes = 0;
      for (int start = from; t.length > 0 && start < to; start += RUN) {
        double sum = 0;
        for (int k = start, end = Math.min(to, start + RUN); k < end; k++) {
          int j = columns[k];
          double term = t[Math.abs(j - i)] * parts.hankel[i + j] * x[j];
          sum += term;
          magnitudes += Math.abs(term);
        }
        total += sum;
      }
      return new Sum(total, magnitudes);
    }
  }

  @Override
  public long bytes() {
    return fast.bytes();
  }

  @Override
  public String toString() {
    return fast.toString();
  }
}
