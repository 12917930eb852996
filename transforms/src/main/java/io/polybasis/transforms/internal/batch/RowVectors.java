package io.polybasis.transforms.internal.batch;

import io.polybasis.transforms.internal.run.Arguments;
import io.polybasis.transforms.internal.run.Magnitudes;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;

/** Vectors that are arrays of their own, and so are never copied. */
public final class RowVectors implements Vectors {
  private final double[][] x;
  private final double[][] y;

  public RowVectors(double[][] x, double[][] y, int size) {
    this.x = Objects.requireNonNull(x, "x");
    this.y = Objects.requireNonNull(y, "y");
    if (x.length != y.length) {
      throw new IllegalArgumentException(
          "y must have " + x.length + " rows as x does, but has " + y.length);
    }
    requireRows("x", x, size);
    requireRows("y", y, size);
  }

  /** Refuses an output that would overwrite another output, or the input of another row. */
  public void requireSeparateOutputs() {
    IdentityHashMap<double[], Integer> outputs = new IdentityHashMap<>(y.length);
    for (int v = 0; v < y.length && y[v].length > 0; v++) {
      Integer earlier = outputs.put(y[v], v);
      if (earlier != null) {
        throw sameArray("y[" + earlier + "]", v);
      }
    }
    for (int v = 0; v < x.length; v++) {
      Integer output = x[v] == y[v] ? null : outputs.get(x[v]);
      if (output != null) {
        throw sameArray("x[" + v + "]", output);
      }
    }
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
    return Arrays.stream(bounds).max().orElse(0);
  }

  @Override
  public String name(int vector, int k) {
    return "x[" + vector + "][" + k + "]";
  }
}
