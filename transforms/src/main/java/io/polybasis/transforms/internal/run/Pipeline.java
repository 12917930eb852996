package io.polybasis.transforms.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Stages applied in turn, behind the checks that every public transform shares.
 *
 * <p>Data of ordinary size goes straight to the output, as nothing can then fail. Other data is
 * scaled by a power of two into scratch, and reaches the output only if the result is finite.
 *
 * @param size the vectors' length
 * @param stages the maps, first to last; none for the identity
 * @param shape which outputs are exactly zero
 * @param swing a bound on how many binary orders the stages' diagonals can move a value
 * @param threads the most threads to use
 */
public record Pipeline(int size, List<Stage> stages, Shape shape, int swing, int threads) {
  /** The longest vector. */
  public static final int MAX_SIZE = 1 << 28;

  /** Shorter vectors take less time than waking a helper. */
  public static final int MIN_SHARED_SIZE = 1 << 15;

  /** Data and diagonals within this many binary orders of 1 leave room for every sum. */
  private static final int SAFE_ORDERS = 200;

  /** Relative to the largest entry, this is far below rounding yet far above the subnormals. */
  private static final double INVISIBLE = 0x1p-600;

  /** The matrix's pattern of zeros. */
  public enum Shape {
    UPPER,
    LOWER,
    FULL
  }

  public static void requireSize(int n) {
    if (n < 0 || n > MAX_SIZE) {
      throw new IllegalArgumentException("n must be in [0, " + MAX_SIZE + "], but is " + n);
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

  /** Mx, where the name is that of the caller's argument. */
  public double[] apply(String name, double[] x) {
    requireLength(name, x, size);
    double[] y = new double[size];
    apply(name, x, y);
    return y;
  }

  public void apply(String name, double[] x, double[] y) {
    requireLength(name, x, size);
    requireLength("y", y, size);
    try (Team team = Team.of(size < MIN_SHARED_SIZE ? 1 : threads)) {
      Magnitudes magnitudes = Magnitudes.of(x, size, team);
      if (!Double.isFinite(magnitudes.largest())) {
        requireFinite(name, x);
      }
      run(x, y, magnitudes, team);
    }
  }

  /** Whether the stages can take such data as it is, with no overflow and no slow subnormals. */
  public boolean isOrdinary(Magnitudes magnitudes) {
    return swing <= 2 * SAFE_ORDERS
        && !magnitudes.hasTiny()
        && (magnitudes.largest() == 0
            || Math.abs(Math.getExponent(magnitudes.largest())) <= SAFE_ORDERS);
  }

  /** y = Mx for finite x of these magnitudes. */
  public void run(double[] x, double[] y, Magnitudes magnitudes, Team team) {
    if (stages.isEmpty()) {
      System.arraycopy(x, 0, y, 0, size);
    } else if (magnitudes.largest() == 0) {
      Arrays.fill(y, 0, size, 0);
    } else if (isOrdinary(magnitudes)) {
      runStages(x, y, team);
    } else {
      runScaled(x, y, Math.getExponent(magnitudes.largest()), team);
    }
  }

  private void runStages(double[] x, double[] y, Team team) {
    // An FFT leaves rounding error where a triangular matrix has exact zeros.
    int from = 0;
    int to = size;
    while (shape == Shape.UPPER && x[to - 1] == 0) {
      to--;
    }
    while (shape == Shape.LOWER && x[from] == 0) {
      from++;
    }
    for (int k = 0; k < stages.size(); k++) {
      stages.get(k).apply(k == 0 ? x : y, y, team);
      Arrays.fill(y, 0, from, 0);
      Arrays.fill(y, to, size, 0);
    }
  }

  private void runScaled(double[] x, double[] y, int exponent, Team team) {
    try (Scratch scratch = Scratch.open()) {
      double[] work = scratch.array(size);
      double down = Math.scalb(1.0, -exponent);
      // Diagonals of a huge range could make even the tiniest entry matter.
      double cutoff = swing > 2 * SAFE_ORDERS ? 0 : Math.scalb(INVISIBLE, exponent);
      for (int i = 0; i < size; i++) {
        work[i] = Math.abs(x[i]) < cutoff ? 0 : x[i] * down;
      }
      runStages(work, work, team);
      double largest = Magnitudes.exact(work, size).largest();
      double up = Math.scalb(1.0, exponent);
      if (!Double.isFinite(largest * up)) {
        throw new ArithmeticException("the result overflows: doubles cannot hold it");
      }
      boolean lost = largest < Double.MIN_NORMAL || largest * up == 0;
      if (lost && shape != Shape.FULL) {
        throw new ArithmeticException("the result underflows: doubles cannot hold it");
      }
      for (int i = 0; i < size; i++) {
        y[i] = work[i] * up;
      }
    }
  }

  /** This followed by a stage that grows a value by at most about the size. */
  public Pipeline then(Stage stage) {
    return then(
        new Pipeline(
            size, List.of(stage), Shape.FULL, Math.getExponent((double) size) + 2, threads));
  }

  public Pipeline then(Pipeline next) {
    List<Stage> both = Stream.concat(stages.stream(), next.stages.stream()).toList();
    return new Pipeline(size, both, Shape.FULL, swing + next.swing, threads);
  }

  /** About how much memory the stages hold. */
  public long bytes() {
    return stages.stream().mapToLong(Stage::bytes).sum();
  }

  @Override
  public String toString() {
    return stages.isEmpty()
        ? "copy"
        : stages.stream().map(Stage::toString).collect(Collectors.joining(", then "));
  }
}
