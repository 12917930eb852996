package io.polybasis.hankel;

import java.util.Objects;
import java.util.function.LongToDoubleFunction;

/**
 * Finds low-rank approximations of PSD Hankel matrices in time polylogarithmic in their size.
 *
 * <p>An instance holds a tolerance and a seed, and is immutable. Equal settings and input give
 * equal results. An exception from a function that you pass reaches you unchanged.
 */
public final class HankelLra {
  /** Up to here every i + j is exact as a double. */
  private static final long MAX_SIZE = 1L << 50;

  private static final double MIN_TOLERANCE = 1e-15;

  private final double tolerance;
  private final long seed;

  private HankelLra(double tolerance, long seed) {
    this.tolerance = tolerance;
    this.seed = seed;
  }

  /**
   * Starts from a tolerance, with seed 0.
   *
   * @param tolerance the relative error ε to aim for, in [1e-15, 1)
   * @return the settings
   * @throws IllegalArgumentException if the tolerance is out of range
   */
  public static HankelLra withTolerance(double tolerance) {
    if (!(tolerance >= MIN_TOLERANCE && tolerance < 1)) {
      throw new IllegalArgumentException("tolerance must be in [1e-15, 1), but is " + tolerance);
    }
    return new HankelLra(tolerance, 0);
  }

  /**
   * Chooses the random samples.
   *
   * @param seed any value
   * @return a copy of these settings with that seed
   */
  public HankelLra seed(long seed) {
    return new HankelLra(tolerance, seed);
  }

  /**
   * Fits h(t) by a sum of exponentials with |ĥ(t) − h(t)| ≤ ε h(t) for from ≤ t ≤ to. Use this when
   * the matrix will be scaled by diagonals, so that its small entries matter as much as its large.
   *
   * <p>It suits moments of a smooth measure on [0, 1], such as 1/(t + 1) or a ratio of gamma
   * functions. The rank is O(log(to/from) log(1/ε)), and the time is polylogarithmic in to/from.
   * The fit is checked on fresh samples, and refined if it misses.
   *
   * @param from the first t, at least 0
   * @param to the last t, from {@code from} to 2^51
   * @param symbol h, which is read only in that range
   * @return the sum
   * @throws IllegalArgumentException if the range is bad, or a value read is not positive and
   *     finite
   * @throws ArithmeticException if no fit meets the tolerance
   */
  public ExponentialSum fitRelative(long from, long to, LongToDoubleFunction symbol) {
    Arguments.requireInRange("from", from, 0, 2 * MAX_SIZE);
    Arguments.requireInRange("to", to, from, 2 * MAX_SIZE);
    return new RelativeFit(from, to, Objects.requireNonNull(symbol, "symbol"), seed).run(tolerance);
  }

  @Override
  public String toString() {
    return "HankelLra[tolerance " + tolerance + ", seed " + seed + "]";
  }
}
