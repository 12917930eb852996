package io.polybasis.transforms.internal.batch;

/** Vectors that share one flat array of doubles or of floats. */
public abstract class FlatVectors implements Vectors {
  final Strides strides;

  private FlatVectors(Strides strides) {
    this.strides = strides;
  }

  public static Vectors of(double[] x, double[] y, Strides strides) {
    return new FlatVectors(strides) {
      @Override
      public double[] read(int vector, double[] buffer) {
        for (int k = 0, i = strides.index(vector, 0);
            k < strides.size();
            k++, i += strides.stride()) {
          buffer[k] = x[i];
        }
        return buffer;
      }

      @Override
      public void write(int vector, double[] values) {
        for (int k = 0, i = strides.index(vector, 0);
            k < strides.size();
            k++, i += strides.stride()) {
          y[i] = values[k];
        }
      }
    };
  }

  public static Vectors of(float[] x, float[] y, Strides strides) {
    return new FlatVectors(strides) {
      @Override
      public double[] read(int vector, double[] buffer) {
        for (int k = 0, i = strides.index(vector, 0);
            k < strides.size();
            k++, i += strides.stride()) {
          buffer[k] = x[i];
        }
        return buffer;
      }

      @Override
      public void write(int vector, double[] values) {
        for (int k = 0, i = strides.index(vector, 0);
            k < strides.size();
            k++, i += strides.stride()) {
          y[i] = (float) values[k];
        }
      }

      @Override
      public double limit() {
        return Float.MAX_VALUE;
      }
    };
  }

  @Override
  public int count() {
    return strides.count();
  }

  @Override
  public double[] target(int vector, double[] buffer) {
    return buffer;
  }

  @Override
  public String name(int vector, int k) {
    return "x[" + strides.index(vector, k) + "]";
  }
}
