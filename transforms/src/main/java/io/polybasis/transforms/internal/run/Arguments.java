package io.polybasis.transforms.internal.run;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/** The checks of a caller's input that many public methods share. */
public final class Arguments {
  private Arguments() {}

  public static void requireSize(int n) {
    if (n < 0 || n > Pipeline.MAX_SIZE) {
      throw new IllegalArgumentException(
          "n must be in [0, " + Pipeline.MAX_SIZE + "], but is " + n);
    }
  }

  public static void requireLength(String name, double[] vector, int length) {
    if (Objects.requireNonNull(vector, name).length != length) {
      throw new IllegalArgumentException(
          name + " must have length " + length + ", but has length " + vector.length);
    }
  }

  public static void requireFinite(String name, double[] vector) {
    for (int i = 0; i < Objects.requireNonNull(vector, name).length; i++) {
      if (!Double.isFinite(vector[i])) {
        throw notFinite(name + "[" + i + "]", vector[i]);
      }
    }
  }

  public static IllegalArgumentException notFinite(String name, double value) {
    return new IllegalArgumentException(name + " must be finite, but is " + value);
  }

  public static void requireFinite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw notFinite(name, value);
    }
  }

  /** A caller's function, which now refuses to return a value that is not finite. */
  public static DoubleUnaryOperator finite(DoubleUnaryOperator f) {
    Objects.requireNonNull(f, "f");
    return x -> {
      double value = f.applyAsDouble(x);
      if (!Double.isFinite(value)) {
        throw notFinite("f(" + x + ")", value);
      }
      return value;
    };
  }

  public static void requireWeights(double[] weights, int count) {
    requireLength("weights", weights, count);
    requireFinite("weights", weights);
    for (int j = 0; j < count; j++) {
      if (weights[j] < 0) {
        throw new IllegalArgumentException(
            "weights[" + j + "] must not be negative, but is " + weights[j]);
      }
    }
  }
}
