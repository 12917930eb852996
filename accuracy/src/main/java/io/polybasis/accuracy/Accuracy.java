package io.polybasis.accuracy;

import io.polybasis.accuracy.internal.Errors;
import io.polybasis.accuracy.internal.Input;
import io.polybasis.transforms.Basis;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Exact conversions between any two classical bases, and the error of any other conversion beside
 * them.
 *
 * <p>They run the bases' three-term recurrences in O(n²) time, with more digits until two runs
 * agree. At n = 1,000 that takes about a second, and longer for bases that are far apart.
 *
 * <p>Bad input, such as more than 8,192 coefficients, gets an {@link IllegalArgumentException}. An
 * exact result that overflows gets an {@link ArithmeticException}.
 */
public final class Accuracy {
  private static final int MAX_SIZE = 1 << 13;
  private static final int FIRST_BITS = 128;

  /** Each run has at least this many bits more than the last, and must agree to as many. */
  private static final int AGREEMENT = 64;

  /**
   * The errors of a conversion, each for its worst input. Both are NaN if a result holds a NaN.
   *
   * @param largest max|y − exact| / max|exact|
   * @param rms the root mean square of y − exact, over that of the exact result
   */
  public record Report(double largest, double rms) {}

  private Accuracy() {}

  /**
   * Converts exactly, and then rounds. Entries below 1e-19 of the largest may have fewer digits.
   *
   * @param coefficients finite values from degree 0 up; not modified
   * @param from their basis
   * @param to the basis of the result
   * @return a new array of the same length
   */
  public static double[] exact(double[] coefficients, Basis from, Basis to) {
    return exact(new double[][] {coefficients}, from, to)[0];
  }

  /**
   * Measures a conversion on four vectors, which are the same in every run: uniform in [−1, 1],
   * uniform in [0, 1], decaying as 1/k², and a unit vector of high degree.
   *
   * @param conversion takes coefficients, which it may modify, and returns as many
   * @param from the basis of its input
   * @param to the basis of its result
   * @param n the number of coefficients, at least 1
   * @return its errors
   */
  public static Report measure(UnaryOperator<double[]> conversion, Basis from, Basis to, int n) {
    requireSize(n);
    return measure(conversion, from, to, Input.all(n, n));
  }

  /**
   * Measures a conversion on your own input.
   *
   * @param conversion takes coefficients, which it may modify, and returns as many
   * @param from the basis of its input
   * @param to the basis of its result
   * @param inputs one or more vectors of finite values, all of one length; not modified
   * @return its errors
   */
  public static Report measure(
      UnaryOperator<double[]> conversion, Basis from, Basis to, double[]... inputs) {
    Objects.requireNonNull(conversion, "conversion");
    double[][] exact = exact(inputs, from, to);
    double largest = 0;
    double rms = 0;
    for (int v = 0; v < inputs.length; v++) {
      double[] y =
          Objects.requireNonNull(conversion.apply(inputs[v].clone()), "the conversion's result");
      if (y.length != exact[v].length) {
        throw new IllegalArgumentException(
            "the conversion returned " + y.length + " coefficients for " + exact[v].length);
      }
      largest = Math.max(largest, Errors.relative(y, exact[v]));
      rms = Math.max(rms, Errors.rms(y, exact[v]));
    }
    return new Report(largest, rms);
  }

  private static double[][] exact(double[][] inputs, Basis from, Basis to) {
    BigFamily source = BigFamily.of(Objects.requireNonNull(from, "from"));
    BigFamily target = BigFamily.of(Objects.requireNonNull(to, "to"));
    requireVectors(inputs);
    int bits = FIRST_BITS + BigColumns.extraBits(source, target);
    BigFloat[][] coarse;
    BigFloat[][] fine = BigColumns.multiply(source, target, inputs, bits);
    do {
      coarse = fine;
      bits += Math.max(AGREEMENT, bits / 2);
      fine = BigColumns.multiply(source, target, inputs, bits);
    } while (!agree(coarse, fine));
    return Arrays.stream(fine).map(Accuracy::rounded).toArray(double[][]::new);
  }

  private static boolean agree(BigFloat[][] coarse, BigFloat[][] fine) {
    for (int v = 0; v < fine.length; v++) {
      int largest = Arrays.stream(fine[v]).mapToInt(BigFloat::orders).max().orElseThrow();
      for (int i = 0; i < fine[v].length; i++) {
        BigFloat error = fine[v][i].minus(coarse[v][i]);
        if (!error.isZero() && error.orders() > largest - AGREEMENT) {
          return false;
        }
      }
    }
    return true;
  }

  private static double[] rounded(BigFloat[] exact) {
    double[] y = Arrays.stream(exact).mapToDouble(BigFloat::toDouble).toArray();
    if (!Arrays.stream(y).allMatch(Double::isFinite)) {
      throw new ArithmeticException("the exact result overflows; try fewer coefficients");
    }
    return y;
  }

  private static void requireVectors(double[][] inputs) {
    if (Objects.requireNonNull(inputs, "inputs").length == 0) {
      throw new IllegalArgumentException("there must be at least one input");
    }
    for (double[] x : inputs) {
      requireSize(Objects.requireNonNull(x, "coefficients").length);
      if (x.length != inputs[0].length) {
        throw new IllegalArgumentException(
            "the inputs must be of one length, but have " + inputs[0].length + " and " + x.length);
      }
      if (!Arrays.stream(x).allMatch(Double::isFinite)) {
        throw new IllegalArgumentException("the coefficients must be finite");
      }
    }
  }

  private static void requireSize(int n) {
    if (n < 1 || n > MAX_SIZE) {
      throw new IllegalArgumentException(
          "the number of coefficients must be in [1, " + MAX_SIZE + "], but is " + n);
    }
  }
}
