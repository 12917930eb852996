package io.polybasis.transforms.internal.measure;

import io.polybasis.transforms.internal.family.JacobiMatrix;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.Register;
import io.polybasis.transforms.internal.precision.ScaledDoubleDouble;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * The Jacobi matrix of a discrete measure, in O(n) time for each point. A point enters by a chase
 * of Givens rotations, in the form with no square roots (Gragg and Harrod, 1984). That is stable
 * for any n, where the Stieltjes procedure is not, and in double-double a million points cost no
 * digit.
 */
final class Lanczos {
  /** Stands for a pivot of 0, which a repeated eigenvalue gives. */
  private static final double LEAST_PIVOT = 1e-70;

  private static final double LEAST_SQUARE = 1e-280;

  /** A rotation whose squared sine is so many binary orders under 1 changes nothing. */
  private static final int NEGLIGIBLE_ORDERS = 330;

  /** aₖ; and the mass, then bₖ₋₁². */
  private final double[] levels;

  private final double[] squares;
  private int filled;

  private Lanczos(int size) {
    levels = new double[2 * size];
    squares = new double[2 * size];
  }

  /** For ascending points. Empty if fewer than so many have a positive weight. */
  static Optional<JacobiMatrix> of(IntFunction<DD> points, ExtendedVector weights, int size) {
    int[] order = heaviestFirst(weights);
    if (order.length < size) {
      return Optional.empty();
    }
    DD origin = points.apply(order[0]);
    int scale =
        Math.getExponent(
            points.apply(weights.size - 1).subtract(points.apply(0)).hi() + Double.MIN_NORMAL);
    int heaviest = weights.exponent(order[0]);
    Lanczos matrix = new Lanczos(size);
    for (int j : order) {
      double weight = weights.values[j];
      matrix.insert(
          points.apply(j).subtract(origin).scalb(-scale),
          Math.scalb(weight, -Math.getExponent(weight)),
          weights.exponent(j) - heaviest);
    }
    return Optional.of(
        new JacobiMatrix(
            size,
            k -> Register.entry(matrix.levels, k).scalb(scale).add(origin),
            k -> Register.entry(matrix.squares, k + 1).sqrt().scalb(scale),
            new ScaledDoubleDouble(DD.ONE, heaviest).times(Register.entry(matrix.squares, 0))));
  }

  /** The points of positive weight. In this order the matrix so far always stays in range. */
  private static int[] heaviestFirst(ExtendedVector weights) {
    return IntStream.range(0, weights.size)
        .filter(j -> weights.values[j] > 0)
        .mapToLong(j -> ((long) -weights.exponent(j) << Integer.SIZE) + j)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  /** Adds a point of the weight mantissa·2^exponent. */
  private void insert(DD point, double mantissa, int exponent) {
    if (filled < levels.length / 2) {
      new Register(point).store(levels, filled++);
    }
    Register x = new Register(point);
    Register pending = new Register(DD.of(mantissa));
    Register inversePivot = new Register();
    int k = skipNegligible(x, pending, exponent, inversePivot);
    rotate(k, point, pending.value(), inversePivot.value());
  }

  /**
   * A point far out on an unbounded domain has a weight beyond doubles, and counts only from some
   * degree on. Returns that degree, with the pending weight as it is there.
   */
  private int skipNegligible(Register x, Register pending, int start, Register inversePivot) {
    Register pivot = new Register();
    Register square = new Register();
    int exponent = start;
    int k = 0;
    for (; k < filled; k++) {
      square.load(squares, k);
      if (square.high == 0 || exponent - Math.getExponent(square.high) > -NEGLIGIBLE_ORDERS) {
        break;
      }
      nextPivot(k, x, square, pivot, inversePivot);
      double growth = pivot.high * pivot.high;
      int shift = Math.getExponent(growth);
      square.setReciprocal(square);
      pivot.setProduct(pivot, pivot);
      pivot.scale(-shift);
      pending.setProduct(pending, pivot);
      pending.setProduct(pending, square);
      exponent += shift + Math.getExponent(pending.high);
      pending.scale(-Math.getExponent(pending.high));
    }
    pending.scale(Math.max(exponent, Math.getExponent(LEAST_SQUARE)));
    return k;
  }

  /** The pivots are those of the old matrix less x. */
  private void nextPivot(int k, Register x, Register square, Register pivot, Register inverse) {
    inverse.setProduct(inverse, square);
    pivot.load(levels, k);
    pivot.subtract(x);
    pivot.subtract(inverse);
    if (Math.abs(pivot.high) < LEAST_PIVOT) {
      pivot.set(LEAST_PIVOT);
    }
    inverse.setReciprocal(pivot);
  }

  private void rotate(int from, DD point, DD weight, DD lastInversePivot) {
    Register x = new Register(point);
    Register pending = new Register(weight);
    Register inversePivot = new Register(lastInversePivot);
    Register cosSquare = new Register(DD.ONE);
    Register shift = new Register();
    Register square = new Register();
    Register pivot = new Register();
    Register sum = new Register();
    Register entry = new Register();
    for (int k = from; k < filled; k++) {
      square.load(squares, k);
      nextPivot(k, x, square, pivot, inversePivot);
      sum.set(square);
      sum.add(pending);
      if (sum.high < LEAST_SQUARE) {
        sum.set(LEAST_SQUARE);
      }
      entry.setProduct(cosSquare, sum);
      entry.store(squares, k);
      sum.setReciprocal(sum);
      cosSquare.setProduct(square, sum);
      entry.load(levels, k);
      entry.add(shift);
      shift.setProduct(pending, sum);
      shift.setProduct(shift, pivot);
      entry.subtract(shift);
      entry.store(levels, k);
      pending.setProduct(shift, pivot);
    }
  }
}
