package io.polybasis.hankel;

import io.polybasis.hankel.internal.Pipeline;
import io.polybasis.hankel.internal.relative.RelativeFit;
import io.polybasis.hankel.internal.sample.SamplingPlan;
import io.polybasis.hankel.internal.sample.SparseRuler;
import java.util.Objects;
import java.util.SplittableRandom;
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
   * Approximates H from entries of B = H + E, where H is PSD Hankel and E is arbitrary. With high
   * probability ‖H − Ĥ‖ ≤ C‖E‖ + ε‖H‖ in the Frobenius norm, where C is about 1 or less. C can be
   * far larger if E is concentrated on entries that this seed reads.
   *
   * <p>If the noise is under a tenth of the tolerance, the rank is about the least that meets the
   * tolerance. Otherwise the result has every term that stands above the noise, and no other; a few
   * bad values are left out of the fit. It leaves rounding errors of up to 5e-15 at any tolerance.
   *
   * <p>It reads O(log n) entries and takes O(log³ n · log³(1/ε)) time for each rank that it tries.
   * It does not throw when the tolerance is out of reach: compare {@link
   * HankelApproximation#errorEstimate} with it.
   *
   * @param n the size, from 1 to 2^50
   * @param entries B
   * @return Ĥ, a Hankel matrix
   * @throws IllegalArgumentException if n is out of range, or an entry read is not finite
   */
  public HankelApproximation approximate(long n, EntryFunction entries) {
    Pipeline pipeline = pipeline(n, Pipeline.NOISY_READS_PER_ANTI_DIAGONAL);
    Objects.requireNonNull(entries, "entries");
    return new HankelApproximation(pipeline.run(entries::entry));
  }

  /**
   * Does as {@link #approximate} for the matrix h(i + j), with one reading of each anti-diagonal.
   *
   * @param n the size, from 1 to 2^50
   * @param symbol h, which is read only on [0, 2n − 2]
   * @return Ĥ
   * @throws IllegalArgumentException if n is out of range, or a value read is not finite
   */
  public HankelApproximation approximateSymbol(long n, LongToDoubleFunction symbol) {
    Objects.requireNonNull(symbol, "symbol");
    return new HankelApproximation(pipeline(n, 1).run((i, j) -> symbol.applyAsDouble(i + j)));
  }

  /**
   * Does as {@link #approximate} for the matrix symbol[i + j], and uses every value. So it averages
   * all the noise, and its error estimate is the true distance from the symbol. That takes O(n ·
   * rank) time. For a measured decay, the result's {@link HankelApproximation#terms} are its modes.
   *
   * <p>An even number of values leaves out the matrix's last corner entry, which the terms then
   * extrapolate.
   *
   * @param symbol the 2n − 1 anti-diagonals, or all but the last; not modified
   * @return Ĥ
   * @throws IllegalArgumentException if there is no value, or one is not finite
   */
  public HankelApproximation approximateSymbol(double[] symbol) {
    if (Objects.requireNonNull(symbol, "symbol").length == 0) {
      throw new IllegalArgumentException("symbol must have at least one value, but has length 0");
    }
    for (int s = 0; s < symbol.length; s++) {
      if (!Double.isFinite(symbol[s])) {
        throw new IllegalArgumentException(
            "symbol[%s], which is entry (%s, %s), must be finite, but is %s"
                .formatted(s, s / 2, s - s / 2, symbol[s]));
      }
    }
    return new HankelApproximation(pipeline(symbol.length / 2 + 1, 1).run(symbol));
  }

  /**
   * Shortens h(t) = Σ weights[k]·nodes[k]^t to O(log n log(1/ε)) terms, with ‖H − Ĥ‖ ≤ ε‖H‖ in the
   * Frobenius norm. This is the paper's Theorem 2, made constructive. It takes O(log n) time for
   * each node.
   *
   * @param n the size, from 1 to 2^50
   * @param nodes any real numbers; not modified
   * @param weights as many numbers, none negative; not modified
   * @return Ĥ
   * @throws IllegalArgumentException if an argument is out of range, or an entry of H overflows
   */
  public HankelApproximation sparsify(long n, double[] nodes, double[] weights) {
    Pipeline pipeline = pipeline(n, 1);
    return new HankelApproximation(pipeline.sparsify(KnownNodes.toMatrix(n, nodes, weights)));
  }

  /**
   * Prepares to estimate a Hankel covariance matrix from O(log n) coordinates of each sample.
   *
   * @param n the dimension, from 1 to 2^50
   * @return the estimator, which tells the coordinates to collect
   * @throws IllegalArgumentException if n is out of range
   */
  public CovarianceEstimator covariance(long n) {
    return new CovarianceEstimator(pipeline(n, Pipeline.NOISY_READS_PER_ANTI_DIAGONAL));
  }

  /**
   * Does as {@link #covariance(long)} within a budget of coordinates, which it shares between
   * anti-diagonals. The least budget grows as log n: it is 166 at n = 65,536.
   *
   * @param n the dimension, from 1 to 2^50
   * @param maxCoordinates the most coordinates that you can collect; it may ask for fewer
   * @return the estimator, which tells the coordinates to collect
   * @throws IllegalArgumentException if n is out of range, or the budget is too small; the message
   *     gives the least that works
   */
  public CovarianceEstimator covariance(long n, int maxCoordinates) {
    Arguments.requireInRange("n", n, 1, MAX_SIZE);
    int least = SparseRuler.leastCoordinates(n);
    if (maxCoordinates < least) {
      throw new IllegalArgumentException(
          "maxCoordinates must be at least "
              + least
              + " for n = "
              + n
              + ", but is "
              + maxCoordinates);
    }
    SparseRuler ruler = SparseRuler.within(n, maxCoordinates);
    return new CovarianceEstimator(
        new Pipeline(ruler.fitPlan(), ruler.checkPlan(new SplittableRandom(seed)), tolerance));
  }

  /**
   * Writes p(x) = Σ coefficients[s]·x^s as a sum of squares if one particular Hankel matrix is PSD.
   * <b>It refuses most sums of squares</b>, such as (1 − x²)², because theirs is not. It finds k =
   * O(log n log(1/ε)) squares, in O(nk) time.
   *
   * <p>p(x) = v(x)ᵀ H v(x) for v(x) = (1, x, …, x^(n−1)) and the Hankel matrix H that spreads each
   * coefficient evenly over its anti-diagonal. The squares are those of B's columns, where ‖BBᵀ −
   * H‖ ≤ ε‖H‖ is checked on every anti-diagonal. So on [−1, 1] the error is at most nε‖H‖.
   *
   * @param coefficients 2n − 1 values, degree 0 first; not modified
   * @return the n coefficients of each polynomial to square
   * @throws IllegalArgumentException if the length is even, a value is not finite, or H is not PSD
   *     to the tolerance; that can happen even where p is nowhere negative
   */
  public double[][] sumOfSquares(double[] coefficients) {
    return SumOfSquares.decompose(coefficients, this, tolerance);
  }

  private Pipeline pipeline(long n, int readsPerAntiDiagonal) {
    Arguments.requireInRange("n", n, 1, MAX_SIZE);
    SplittableRandom random = new SplittableRandom(seed);
    // Users hold samples taken at covariance(n).coordinates(), so these draws must not change.
    SamplingPlan fit = SamplingPlan.draw(n, readsPerAntiDiagonal, random);
    SamplingPlan check = SamplingPlan.draw(n, Math.min(readsPerAntiDiagonal, 2), random);
    return new Pipeline(fit, check, tolerance);
  }

  /**
   * Fits h(t) by a sum of exponentials with |ĥ(t) − h(t)| ≤ ε h(t) for from ≤ t ≤ to. Use this when
   * the matrix will be scaled by diagonals, so that its small entries matter as much as its large.
   *
   * <p>It suits the moments of any positive measure on [0, 1]: powers such as 1/(t + 1), ratios of
   * gamma functions, stretched exponentials and positive mixtures of exponentials. They may fall by
   * a factor of 1e300 across the range. One exponential takes at most two terms, and a power takes
   * O(log(to/from) log(1/ε)). The time and the entries read are polylogarithmic in {@code to}.
   *
   * <p>The weights are positive, unless no positive sum is found, as when h rises or ln h is not
   * convex. The last resort is then a longer sum with weights of both signs, which may cancel.
   *
   * <p>Every fit is checked on fresh samples, with a margin for the points between them. So ε
   * should be at least twice the symbol's own rounding error.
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
    Objects.requireNonNull(symbol, "symbol");
    return new ExponentialSum(from, to, new RelativeFit(from, to, symbol, tolerance, seed).run());
  }

  @Override
  public String toString() {
    return "HankelLra[tolerance " + tolerance + ", seed " + seed + "]";
  }
}
