package io.polybasis.transforms.internal.rule;

import io.polybasis.transforms.internal.family.JacobiMatrix;
import io.polybasis.transforms.internal.precision.ExtendedVector;
import io.polybasis.transforms.internal.precision.Register;
import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * An eigenvector of a Jacobi matrix from a guess at its eigenvalue, in O(n) time. The matrix less
 * the guess is factored from both ends, and the two meet where the vector is largest (Dhillon and
 * Parlett, 2004). Each recurrence so runs the way it grows, and even the least entry has its
 * digits.
 */
final class TwistedFactors {
  /** Of a coupling. It stands for a pivot of 0. */
  private static final double LEAST_PIVOT = 1e-60;

  private final int size;
  private final double[] levels;

  /** Entry k is bₖ₋₁², with zeros at both ends. */
  private final double[] squares;

  /** Entry k is bₖ. The last repeats, to give its row a scale. */
  private final double[] couplings;

  /** What the rows above row k, and those below, take from its diagonal. */
  private final double[] fromAbove;

  private final double[] fromBelow;

  /** The eigenvector, with 1 where the factors meet. */
  final ExtendedVector vector;

  double squaredNorm;

  /** The Rayleigh quotient less the guess. */
  double correction;

  /** That of the eigenvalue towards which the correction goes, by Sylvester's law of inertia. */
  int index;

  /** The size of the entries in the row where the factors meet. */
  double scale;

  TwistedFactors(JacobiMatrix matrix) {
    size = matrix.size();
    levels = Register.table(size, matrix::level);
    squares =
        Register.table(
            size + 1, k -> k == 0 || k == size ? DD.ZERO : matrix.coupling(k - 1).square());
    couplings = new double[size];
    Arrays.setAll(couplings, k -> size == 1 ? 1 : matrix.coupling(Math.min(k, size - 2)).hi());
    fromAbove = new double[2 * size];
    fromBelow = new double[2 * size];
    vector = new ExtendedVector(size);
  }

  void factor(DD guess) {
    sweep(guess);
    Register x = new Register(guess);
    Register pivot = new Register();
    int twist = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < size; k++) {
      pivot.load(levels, k);
      pivot.subtract(x);
      pivot.add(-fromAbove[2 * k], -fromAbove[2 * k + 1]);
      pivot.add(-fromBelow[2 * k], -fromBelow[2 * k + 1]);
      if (Math.abs(pivot.high) < Math.abs(least)) {
        least = pivot.high;
        twist = k;
      }
    }
    vector.set(twist, 1, 0);
    squaredNorm = 1;
    index = 0;
    extend(twist, -1, fromAbove);
    extend(twist, 1, fromBelow);
    correction = least / squaredNorm;
    scale = Math.abs(levels[2 * twist]) + Math.abs(guess.hi()) + couplings[twist];
  }

  /** Each end waits on its divisions, so both share a loop. */
  private void sweep(DD guess) {
    Register x = new Register(guess);
    Register upper = new Register();
    Register lower = new Register();
    Register work = new Register();
    for (int k = 0, m = size - 1; k < size; k++, m--) {
      upper.store(fromAbove, k);
      lower.store(fromBelow, m);
      eliminate(k, k + 1, x, upper, work);
      eliminate(m, m, x, lower, work);
    }
  }

  private void eliminate(int row, int square, Register x, Register taken, Register work) {
    work.load(levels, row);
    work.subtract(x);
    work.subtract(taken);
    if (Math.abs(work.high) < LEAST_PIVOT * couplings[row]) {
      work.set(LEAST_PIVOT * couplings[row]);
    }
    work.setReciprocal(work);
    taken.load(squares, square);
    taken.setProduct(taken, work);
  }

  /** What a row takes is b²/pivot, and the next entry is −b/pivot times this one. */
  private void extend(int twist, int step, double[] taken) {
    double sum = 0;
    for (int k = twist; k + step >= 0 && k + step < size; k += step) {
      double ratio = -(taken[2 * k] + taken[2 * k + 1]) / couplings[Math.min(k, k + step)];
      vector.set(k + step, ratio * vector.values[k], vector.tiers[k]);
      double entry =
          vector.tiers[k + step] < 0
              ? 0
              : ExtendedVector.shifted(vector.values[k + step], vector.tiers[k + step]);
      sum += entry * entry;
      index += ratio > 0 ? 1 : 0;
    }
    squaredNorm += sum;
  }
}
