package io.polybasis.transforms.internal.batch;

import io.polybasis.transforms.internal.run.Arguments;
import io.polybasis.transforms.internal.run.Magnitudes;
import io.polybasis.transforms.internal.work.Team;
import java.util.Objects;

/** Vectors that are arrays of their own, and so are never copied. */
public final class RowVectors implements Vectors {
  private final double[][] x;
  private final double[][] y;

  public RowVectors(double[][] x, double[][] y, int size, int outputSize) {
    this.x = Objects.requireNonNull(x, "x");
    this.y = Objects.requireNonNull(y, "y");
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "y must have " + x.length + " rows as x does, but has " + y.length);
    }
    requireRows("x", x, size);
    requireRows("y", y, outputSize);
  }

  /** Refuses an output that would overwrite another output, or the input of another row. */
  public void requireSeparateOutputs() {
    // A map would box each index, and take longer than a short transform does.
    int[] table = new int[4 * Integer.highestOneBit(y.length + 1)];
    for (int v = 0; v < y.length && y[v].length > 0; v++) {
      int slot = slot(y[v], table);
      if (table[slot] > 0) {
        throw sameArray("y[" + (table[slot] - 1) + "]", v);
      }
      table[slot] = v + 1;
    }
    for (int v = 0; v < x.length; v++) {
      int output = x[v] == y[v] ? 0 : table[slot(x[v], table)];
      if (output > 0) {
        throw sameArray("x[" + v + "]", output - 1);
      }
    }
  }

  /** Where a hash table of the outputs' indices plus 1 has this row, or else a 0. */
  private int slot(double[] row, int[] table) {
    int slot = System.identityHashCode(row) & (table.length - 1);
    while (table[slot] > 0 && y[table[slot] - 1] != row) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private static IllegalArgumentException sameArray(String other, int output) {
    return new IllegalArgumentException(
        "y[" + output + "] must be an array of its own, but is the same as " + other);
  }

  public static void requireRows(String name, double[][] rows, int size) {
    for (int v = 0; v < Objects.requireNonNull(rows, name).length; v++) {
      if (rows[v] == null || rows[v].length != size) {
        Arguments.requireLength(name + "[" + v + "]", rows[v], size);
      }
    }
  }

  @Override
  public boolean needsBuffers() {
    return false;
  }

  @Override
  public int count() {
    return x.length;
  }

  @Override
  public void read(int first, double[][] inputs, double[][] outputs) {
    System.arraycopy(x, first, inputs, 0, inputs.length);
    System.arraycopy(y, first, outputs, 0, outputs.length);
  }

  @Override
  public void write(int first, double[][] outputs) {
    // They were the caller's rows.
  }

  @Override
  public double bound(Team team) {
    double[] bounds = new double[x.length];
    team.forRanges(
        x.length,
        (from, to) -> {
          for (int v = from; v < to; v++) {
            bounds[v] = Magnitudes.bound(x[v], 0, x[v].length, Team.ALONE);
          }
        });
    double sum = 0;
    for (double bound : bounds) {
      sum += bound;
    }
    return sum;
  }

  @Override
  public String name(int vector, int k) {
    return "x[" + vector + "][" + k + "]";
  }
}
