package io.polybasis.transforms.internal.batch;

import io.polybasis.transforms.internal.run.Magnitudes;
import io.polybasis.transforms.internal.work.Team;

/**
 * Vectors that share one flat array of doubles or of floats.
 *
 * <p>Vectors that lie side by side are copied a few entries of each at a time. A whole column at a
 * time would use one value of each cache line, and with a stride of a power of two the line would
 * be gone before the next column came to it.
 */
public abstract class FlatVectors implements Vectors {
  /** So many lines of one cache set stay in the first-level cache together. */
  private static final int TILE = 8;

  final Strides inputs;
  final Strides outputs;

  private FlatVectors(Strides inputs, int outputSize) {
    this.inputs = inputs;
    outputs = inputs.resized(outputSize);
  }

  public static Vectors of(double[] x, double[] y, Strides inputs, int outputSize) {
    return new Doubles(x, y, inputs, outputSize);
  }

  public static Vectors of(float[] x, float[] y, Strides inputs, int outputSize) {
    return new Floats(x, y, inputs, outputSize);
  }

  /** Copies entries from ≤ k &lt; to of a vector whose entry 0 lies at {@code start}. */
  abstract void copy(int start, double[] vector, int from, int to, boolean reading);

  /** Copies {@link #TILE} entries from k on, of each of these vectors. */
  void copyTile(int[] starts, double[][] vectors, int k, boolean reading) {
    for (int v = 0; v < vectors.length; v++) {
      copy(starts[v], vectors[v], k, k + TILE, reading);
    }
  }

  private void copyAll(int first, double[][] vectors, boolean reading) {
    Strides strides = reading ? inputs : outputs;
    int[] starts = new int[vectors.length];
    for (int v = 0; v < starts.length; v++) {
      starts[v] = strides.index(first + v, 0);
    }
    int tiled = sideBySide() && vectors.length > 1 ? strides.size() / TILE * TILE : 0;
    for (int k = 0; k < tiled; k += TILE) {
      copyTile(starts, vectors, k, reading);
    }
    for (int v = 0; tiled < strides.size() && v < starts.length; v++) {
      copy(starts[v], vectors[v], tiled, strides.size(), reading);
    }
  }

  @Override
  public void read(int first, double[][] x, double[][] y) {
    copyAll(first, x, true);
  }

  @Override
  public void write(int first, double[][] y) {
    copyAll(first, y, false);
  }

  @Override
  public int count() {
    return inputs.count();
  }

  @Override
  public boolean sideBySide() {
    return inputs.inner() > 1;
  }

  @Override
  public String name(int vector, int k) {
    return "x[" + inputs.index(vector, k) + "]";
  }

  private static final class Doubles extends FlatVectors {
    private final double[] x;
    private final double[] y;

    Doubles(double[] x, double[] y, Strides inputs, int outputSize) {
      super(inputs, outputSize);
      this.x = x;
      this.y = y;
    }

    @Override
    void copy(int start, double[] vector, int from, int to, boolean reading) {
      int stride = inputs.stride();
      if (stride == 1) {
        System.arraycopy(
            reading ? x : vector,
            reading ? start + from : from,
            reading ? vector : y,
            reading ? from : start + from,
            to - from);
      } else if (reading) {
        for (int k = from; k < to; k++) {
          vector[k] = x[start + k * stride];
        }
      } else {
        for (int k = from; k < to; k++) {
          y[start + k * stride] = vector[k];
        }
      }
    }

    /** The trip counts are constants, so that C2 unrolls these loops whole. */
    @Override
    void copyTile(int[] starts, double[][] vectors, int k, boolean reading) {
      int stride = inputs.stride();
      for (int v = 0; v < vectors.length; v++) {
        double[] vector = vectors[v];
        int at = starts[v] + k * stride;
        if (reading) {
          for (int j = 0; j < TILE; j++) {
            vector[k + j] = x[at + j * stride];
          }
        } else {
          for (int j = 0; j < TILE; j++) {
            y[at + j * stride] = vector[k + j];
          }
        }
      }
    }

    @Override
    public double bound(Team team) {
      int from = inputs.offset();
      return inputs.isDense()
          ? Magnitudes.bound(x, from, from + count() * inputs.size(), team)
          : Double.NaN;
    }
  }

  private static final class Floats extends FlatVectors {
    private final float[] x;
    private final float[] y;

    Floats(float[] x, float[] y, Strides inputs, int outputSize) {
      super(inputs, outputSize);
      this.x = x;
      this.y = y;
    }

    @Override
    void copy(int start, double[] vector, int from, int to, boolean reading) {
      for (int k = from, i = start + from * inputs.stride(); k < to; k++, i += inputs.stride()) {
        if (reading) {
          vector[k] = x[i];
        } else {
          y[i] = (float) vector[k];
        }
      }
    }

    @Override
    public double bound(Team team) {
      return Double.NaN;
    }

    @Override
    public double limit() {
      return Float.MAX_VALUE;
    }
  }
}
