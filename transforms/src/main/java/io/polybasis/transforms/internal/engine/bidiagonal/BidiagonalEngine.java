package io.polybasis.transforms.internal.engine.bidiagonal;

import static io.polybasis.transforms.internal.precision.ExtendedVector.TIER;

import io.polybasis.transforms.internal.math.Bidiagonal;
import io.polybasis.transforms.internal.math.GammaSequence;
import io.polybasis.transforms.internal.math.LinearRatios;
import io.polybasis.transforms.internal.precision.CompensatedVector;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.Rounding;
import io.polybasis.transforms.internal.run.ExtendedStage;
import io.polybasis.transforms.internal.work.Scratch;
import io.polybasis.transforms.internal.work.Team;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Applies a diagonal and then many bidiagonal matrices or their inverses, in double-double.
 *
 * <p>Their product is often nearly of rank one, so its result is a single sum that may happen to
 * cancel, and each matrix amplifies the rounding errors of those before it. The extra digits absorb
 * both. The entries are formed as they are needed, and a chunk of the vector goes through all the
 * matrices while it is in cache, so the matrices take no memory.
 *
 * <p>For a few inputs the result is so much smaller than the matrices could make it that no order
 * of them is safe. The sweep estimates its own error, and such an input is done again in as many
 * digits as it needs, or refused if that would take too long.
 */
public final class BidiagonalEngine implements ExtendedStage {
  /** What the formulas of one matrix take, generously. */
  private static final long BYTES_PER_MATRIX = 1024;

  /**
   * The binary orders that double-double gains over doubles, less some for the estimate's spread.
   */
  private static final int EXTRA_ORDERS = 50;

  /** An error this many binary orders under the result is about its rounding. */
  private static final int ACCURATE_ORDERS = 51;

  /** The most entries times matrices times digits to work through in decimal: some seconds. */
  private static final double MAX_DECIMAL_WORK = 4e8;

  /** The diagonal's square roots take as long as so many matrices. */
  private static final int DIAGONAL_WORK = 20;

  /** The binary exponents of the largest entry and the largest error, both weighted. */
  private record Sizes(int result, int error) {}

  private final List<Bidiagonal> matrices;
  private final List<LinearRatios> pivots;
  private final boolean transposed;

  private final GammaSequence diagonal;

  /** Its values, or null if it is the identity. */
  private final CompensatedVector scale;

  /** The binary exponent of each output's weight; null if they weigh the same. */
  private final int[] weights;

  /**
   * Takes the matrices in the order in which they, or else their transposes, are applied.
   *
   * @param weights how much each output matters in the end
   */
  public BidiagonalEngine(
      int size,
      GammaSequence diagonal,
      List<Bidiagonal> matrices,
      GammaSequence weights,
      boolean transposed) {
    this.matrices = List.copyOf(matrices);
    this.transposed = transposed;
    this.diagonal = diagonal;
    pivots =
        matrices.stream()
            .map(matrix -> matrix.inverted() ? matrix.diagonal().reciprocal() : matrix.diagonal())
            .toList();
    scale = diagonal.isOne() ? null : diagonal.precise(size);
    this.weights = weights.isOne() ? null : exponents(weights.extended(size));
  }

  private static int[] exponents(ExtendedVector vector) {
    return IntStream.range(0, vector.size).map(vector::exponent).toArray();
  }

  @Override
  public void apply(ExtendedVector vector, Team team) {
    try (Scratch scratch = Scratch.open()) {
      ExtendedVector result = ExtendedVector.in(scratch, vector.size);
      Sizes sizes = sweep(vector, result);
      // Each round's result, right or not, says how many orders the next needs at least.
      for (int gained = 0, largest = sizes.result;
          sizes.error - gained > largest - ACCURATE_ORDERS; ) {
        gained = Math.max(2 * gained, sizes.error - largest + 3 * ACCURATE_ORDERS);
        sweepInDecimal(vector, result, gained);
        largest =
            IntStream.range(0, vector.size)
                .map(i -> result.exponent(i) + weight(i))
                .max()
                .orElseThrow();
      }
      vector.copy(result);
    }
  }

  private int weight(int i) {
    return weights == null ? 0 : weights[i];
  }

  /** Works with so many binary orders more than double-double. */
  private void sweepInDecimal(ExtendedVector x, ExtendedVector y, int orders) {
    double digits = 32 + orders * Math.log10(2);
    if (digits * x.size * (matrices.size() + (scale == null ? 0 : DIAGONAL_WORK))
        > MAX_DECIMAL_WORK) {
      throw new ArithmeticException(
          "the result for this input cancels by over "
              + (int) Math.max(16, digits / 2 - 16)
              + " digits, which takes too long to make up for at this size");
    }
    DecimalSweep sweep = new DecimalSweep(x, diagonal, (int) digits);
    matrices.forEach(matrix -> sweep.apply(matrix, transposed));
    sweep.store(y);
  }

  private Sizes sweep(ExtendedVector vector, ExtendedVector result) {
    int largest = ExtendedVector.ZERO_TIER * TIER;
    int noise = 2 * largest;
    Chunk.Carry[] carries = new Chunk.Carry[2 * matrices.size()];
    Arrays.setAll(carries, k -> new Chunk.Carry());
    int step = transposed ? 1 : -1;
    try (Scratch scratch = Scratch.open()) {
      Chunk chunk = new Chunk(scratch);
      Coefficients pivot = new Coefficients(scratch);
      Coefficients neighbour = new Coefficients(scratch);
      double[] indices = scratch.rows(1)[0];
      // The chunks' length is even, so each starts with the same parity.
      for (int done = 0; done < vector.size; done += Scratch.ROW) {
        int start = transposed ? done : vector.size - 1 - done;
        chunk.count = Math.min(Scratch.ROW, vector.size - done);
        for (int c = 0; c < chunk.count; c++) {
          indices[c] = start + c * step;
          read(vector, start + c * step, chunk, c);
        }
        for (int m = 0; m < matrices.size(); m++) {
          evaluate(m, indices, chunk.count, pivot, neighbour);
          int stride = matrices.get(m).stride();
          for (int parity = 0; parity < stride; parity++) {
            if (matrices.get(m).inverted()) {
              chunk.solve(pivot, neighbour, parity, stride, carries[2 * m + parity]);
            } else {
              chunk.multiply(pivot, neighbour, parity, stride, carries[2 * m + parity]);
            }
          }
        }
        for (int c = 0; c < chunk.count; c++) {
          int i = start + c * step;
          result.set(i, chunk.high[c], chunk.tiers[c]);
          largest = Math.max(largest, result.exponent(i) + weight(i));
          if (chunk.noise[c] != 0) {
            noise =
                Math.max(
                    noise, Math.getExponent(chunk.noise[c]) + chunk.tiers[c] * TIER + weight(i));
          }
        }
      }
    }
    return new Sizes(largest, noise - EXTRA_ORDERS);
  }

  private void read(ExtendedVector vector, int i, Chunk chunk, int c) {
    double x = vector.values[i];
    if (scale == null) {
      chunk.set(c, x, 0, 0, vector.tiers[i]);
    } else {
      double product = x * scale.values[i];
      double error = Rounding.ofProduct(x, scale.values[i], product) + x * scale.errors[i];
      // The diagonal has a few rounding errors of its own.
      chunk.set(c, product, error, 4 * error, vector.tiers[i] + scale.tiers[i]);
    }
  }

  private void evaluate(
      int m, double[] indices, int count, Coefficients pivot, Coefficients neighbour) {
    Bidiagonal matrix = matrices.get(m);
    pivot.evaluate(pivots.get(m), indices, 0, count);
    neighbour.evaluate(matrix.above(), indices, transposed ? 0 : matrix.stride(), count);
    // At degree 0 the formulas may divide by zero.
    int lowest = transposed ? 0 : count - 1;
    if (indices[lowest] == 0) {
      pivot.high[lowest] = 1;
      pivot.low[lowest] = 0;
      if (transposed) {
        neighbour.high[lowest] = 0;
        neighbour.low[lowest] = 0;
      }
    }
  }

  @Override
  public long bytes() {
    return BYTES_PER_MATRIX * matrices.size()
        + (scale == null ? 0 : scale.bytes())
        + (weights == null ? 0 : 4L * weights.length);
  }

  @Override
  public String toString() {
    return matrices.size() + " banded in double-double";
  }
}
