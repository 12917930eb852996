package io.polybasis.transforms.internal.run;

import io.polybasis.transforms.internal.kernel.Kernels;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.OutOfRange;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Stages applied in turn, behind the checks that every public transform shares.
 *
 * <p>If neither the data nor the stages are far from 1 in size, the data goes straight to the
 * output, as nothing can then fail. Otherwise it travels as an {@link ExtendedVector}, and reaches
 * the output only if doubles can hold the result.
 *
 * @param size the input's length
 * @param outputSize the result's; no vector on the way is longer than both
 * @param stages the maps, first to last; none for the identity
 * @param shape which outputs are exactly zero
 * @param maxExponentChange a bound on how many binary orders the stages can move a value; it is
 *     above {@link #MAX_PLAIN_CHANGE} unless each is a {@link Stage}
 * @param threads the most threads to use
 */
public record Pipeline(
    int size,
    int outputSize,
    List<ExtendedStage> stages,
    Shape shape,
    int maxExponentChange,
    int threads) {
  /** The longest vector. */
  public static final int MAX_SIZE = 1 << 28;

  /** Shorter vectors take less time than waking a helper. */
  public static final int MIN_SHARED_SIZE = 1 << 15;

  /** Data needs no scaling if its largest entry is within this many binary orders of 1. */
  static final int UNSCALED_ORDERS = 200;

  /**
   * Up to this change of exponent, such data cannot overflow, and what underflows cannot matter.
   */
  public static final int MAX_PLAIN_CHANGE = 400;

  /** The change of exponent of stages that need the extended range, or that may fail. */
  public static final int UNBOUNDED = Double.MAX_EXPONENT;

  /** The matrix's pattern of zeros. */
  public enum Shape {
    UPPER,
    LOWER,
    FULL
  }

  public Pipeline(
      int size, List<ExtendedStage> stages, Shape shape, int maxExponentChange, int threads) {
    this(size, outputSize(size, stages), stages, shape, maxExponentChange, threads);
  }

  private static int outputSize(int size, List<ExtendedStage> stages) {
    int length = size;
    for (ExtendedStage stage : stages) {
      length = stage.outputSize(length);
    }
    return length;
  }

  /** The length of an array that holds the vector at every step. */
  public int room() {
    return Math.max(size, outputSize);
  }

  /** Mx, where the name is that of the caller's argument. */
  public double[] apply(String name, double[] x) {
    Arguments.requireLength(name, x, size);
    double[] y = new double[outputSize];
    apply(name, x, y);
    return y;
  }

  public void apply(String name, double[] x, double[] y) {
    Arguments.requireLength(name, x, size);
    Arguments.requireLength("y", y, outputSize);
    try (Team team = Team.of(room() < MIN_SHARED_SIZE ? 1 : threads)) {
      Magnitudes magnitudes = Magnitudes.of(x, size, team);
      if (!Double.isFinite(magnitudes.largest())) {
        Arguments.requireFinite(name, x);
      }
      run(x, y, magnitudes, team);
    }
  }

  /** Whether the stages can take such data as it is, with no overflow and no slow subnormals. */
  public boolean needsNoScaling(Magnitudes magnitudes) {
    return maxExponentChange <= MAX_PLAIN_CHANGE
        && !magnitudes.hasTiny()
        && (magnitudes.largest() == 0
            || Math.abs(Math.getExponent(magnitudes.largest())) <= UNSCALED_ORDERS);
  }

  /** y = Mx for finite x of these magnitudes. */
  public void run(double[] x, double[] y, Magnitudes magnitudes, Team team) {
    if (stages.isEmpty()) {
      System.arraycopy(x, 0, y, 0, size);
    } else if (magnitudes.largest() == 0) {
      Arrays.fill(y, 0, outputSize, 0);
    } else if (!needsNoScaling(magnitudes)) {
      runExtended(x, y, team);
    } else if (outputSize >= size || stages.size() == 1) {
      runStages(x, y, team);
    } else {
      try (Scratch scratch = Scratch.open()) {
        double[] longer = scratch.array(size);
        runStages(x, longer, team);
        System.arraycopy(longer, 0, y, 0, outputSize);
      }
    }
  }

  /** The outputs from ≤ i < to that need not be zero. An FFT leaves rounding error in the rest. */
  private record Support(int from, int to) {}

  private Support support(double[] x) {
    int from = 0;
    int to = size;
    while (shape == Shape.UPPER && x[to - 1] == 0) {
      to--;
    }
    while (shape == Shape.LOWER && x[from] == 0) {
      from++;
    }
    return new Support(from, to);
  }

  private void runStages(double[] x, double[] y, Team team) {
    Support support = support(x);
    for (int k = 0; k < stages.size(); k++) {
      plainStage(k).apply(k == 0 ? x : y, y, team);
      Scratch.clear(y, 0, support.from);
      Scratch.clear(y, support.to, size - support.to);
    }
  }

  /** A stage of a pipeline for which some data {@link #needsNoScaling}. */
  public Stage plainStage(int k) {
    return (Stage) stages.get(k);
  }

  /** Replaces a vector by M times it, in the middle of a larger computation. */
  public void apply(ExtendedVector vector, Team team) {
    if (!takesOneScaling()) {
      runInTurn(vector, new Support(0, size), team);
    } else if (!stages.isEmpty() && vector.length() > 0) {
      runScaled(vector, team);
    }
  }

  private void runInTurn(ExtendedVector vector, Support support, Team team) {
    int length = size;
    for (ExtendedStage stage : stages) {
      stage.apply(vector.view(length), team);
      length = stage.outputSize(length);
      vector.clear(0, support.from);
      vector.clear(support.to, size);
    }
  }

  /** Only the data is extreme, and a conversion hides no entry, so one scaling serves all. */
  private boolean takesOneScaling() {
    return shape != Shape.FULL
        && maxExponentChange <= MAX_PLAIN_CHANGE
        && (stages.isEmpty() || !stages.get(0).isFinerWithExponents());
  }

  private void runScaled(ExtendedVector vector, Team team) {
    int power = UNSCALED_ORDERS - vector.largestExponent();
    vector.store(power, Kernels.TINY, vector.values);
    runStages(vector.values, vector.values, team);
    vector.load(vector.values, -power);
  }

  private void runExtended(double[] x, double[] y, Team team) {
    try (Scratch scratch = Scratch.open()) {
      ExtendedVector vector = ExtendedVector.in(scratch, room()).view(size);
      vector.load(x, 0);
      if (takesOneScaling()) {
        runScaled(vector, team);
      } else {
        runInTurn(vector, support(x), team);
      }
      ExtendedVector result = vector.view(outputSize);
      if (result.largestExponent() > Double.MAX_EXPONENT) {
        throw OutOfRange.overflow();
      }
      if (shape != Shape.FULL) {
        result.requireNoTotalUnderflow();
      }
      result.store(0, 0, y);
    }
  }

  /** One stage that grows or shrinks a value by at most about the square of the size. */
  public static Pipeline of(int size, Stage stage, int threads) {
    return new Pipeline(
        size,
        List.of(stage),
        Shape.FULL,
        2 * Math.getExponent((double) Math.max(size, stage.outputSize(size))) + 4,
        threads);
  }

  /** One stage of any range. */
  public static Pipeline ofExtended(int size, ExtendedStage stage, int threads) {
    return new Pipeline(size, List.of(stage), Shape.FULL, UNBOUNDED, threads);
  }

  /** The pipelines in turn; or last to first, which for their transposes gives the transpose. */
  public static Pipeline product(List<Pipeline> factors, boolean reversed) {
    List<ExtendedStage> stages = new ArrayList<>();
    int change = 0;
    for (Pipeline factor : factors) {
      stages.addAll(reversed ? 0 : stages.size(), factor.stages);
      change += factor.maxExponentChange;
    }
    Pipeline first = factors.get(reversed ? factors.size() - 1 : 0);
    return new Pipeline(first.size, stages, Shape.FULL, change, first.threads);
  }

  /** About how much memory the stages hold. */
  public long bytes() {
    long bytes = 0;
    for (ExtendedStage stage : stages) {
      bytes += stage.bytes();
    }
    return bytes;
  }

  @Override
  public String toString() {
    return stages.isEmpty()
        ? "copy"
        : stages.stream().map(ExtendedStage::toString).collect(Collectors.joining(", then "));
  }
}
